import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.MutableWhole;
import dev.loopwright.runtime.nougaro.Numbers;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.runtime.nougaro.Whole;
import java.util.List;

public final class Bounds {
  public static Whole sumTo(long n) {
    MutableWhole total = new MutableWhole(0);
    for (long i = 1; i <= n; i++) {
      total.set(total.plus(i));
    }
    return total.get();
  }

  public static boolean isPrime(long n) {
    long d = 2;
    while (d <= n / d) {
      if (n % d == 0) {
        return false;
      }
      d++;
    }
    return n > 1;
  }

  public static long search(List<Long> xs, long wanted) {
    long low = 0;
    long high = xs.size() - 1;
    while (low <= high) {
      long middle = (low + high) / 2;
      if (Lists.getLong(xs, middle) == wanted) {
        return middle;
      }
      if (Lists.getLong(xs, middle) < wanted) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  public static Whole factorial(long n) {
    return n == 0 ? Whole.ONE : Whole.of(n).times(factorial(Math.subtractExact(n, 1L)));
  }

  public static double mean(List<Double> xs) {
    Number total = 0L;
    for (double x : xs) {
      total = total.doubleValue() + x;
    }
    return Numbers.divide(total, (long) xs.size());
  }

  public static void main(String[] args) {
    List<Long> primes = new LongList();
    for (long n = 0; n < 30; n++) {
      if (isPrime(n)) {
        primes.add(n);
      }
    }
    System.out.println(search(primes, 13));
    System.out.println(sumTo(100));
    System.out.println(factorial(25));
    System.out.println(Values.str(mean(DoubleList.of(1.5, 2.0))));
  }
}
