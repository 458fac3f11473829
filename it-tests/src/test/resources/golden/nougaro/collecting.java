import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.runtime.nougaro.Whole;
import java.util.ArrayList;
import java.util.List;

public final class Collecting {
  public static void main(String[] args) {
    List<Long> squares = new LongList();
    for (long i = 1; i < 5; i++) {
      squares.add(i * i);
    }
    System.out.println(squares);

    List<Long> odd = new LongList();
    for (long n : squares) {
      if (n % 2 == 0) {
        continue;
      }
      odd.add(n);
    }
    System.out.println(odd);

    // The value is an int or, if there is no break, a list.
    List<Object> values = new ArrayList<>();
    Object found = values;
    for (long n : squares) {
      if (n > 5) {
        found = n;
        break;
      }
      values.add(n);
    }
    System.out.println(Values.str(found));

    // This one can end in no other way, so it needs no list.
    Whole power = Whole.ONE;
    Whole firstOver = null;
    while (true) {
      power = power.times(2);
      if (power.compareTo(1000) > 0) {
        firstOver = power;
        break;
      }
    }
    System.out.println(firstOver);
  }
}
