import dev.loopwright.runtime.nougaro.Convert;
import dev.loopwright.runtime.nougaro.MutableWhole;
import dev.loopwright.runtime.nougaro.Terminal;
import dev.loopwright.runtime.nougaro.Whole;

public final class Unbounded {
  public static long steps(long n) {
    MutableWhole currentN = new MutableWhole(n);
    long count = 0;
    while (!currentN.is(1)) {
      if (currentN.mod(2) == 0) {
        currentN.set(currentN.floorDiv(2));
      } else {
        currentN.set(currentN.times(3).plus(1));
      }
      count++;
    }
    return count;
  }

  public static void main(String[] args) {
    Whole limit = Convert.toInt(Terminal.input());
    Whole total = Whole.ZERO;
    for (long start = 1, end = limit.clamped(); start < end; start++) {
      total = total.plus(steps(start));
    }
    System.out.println(total);
  }
}
