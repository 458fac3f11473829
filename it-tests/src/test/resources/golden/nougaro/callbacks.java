import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

public final class Callbacks {
  public static List<String> keep(Predicate<String> test, List<String> xs) {
    List<String> values = new ArrayList<>();
    for (String x : xs) {
      if (test.test(x)) {
        values.add(x);
      }
    }
    return values;
  }

  public static List<Long> keepOfLongPredicate(LongPredicate test, List<Long> xs) {
    List<Long> values = new LongList();
    for (long x : xs) {
      if (test.test(x)) {
        values.add(x);
      }
    }
    return values;
  }

  public static boolean isShort(String word) {
    return Strings.length(word) < 4;
  }

  public static void main(String[] args) {
    System.out.println(Values.str(keep(Callbacks::isShort, Strings.split("a fig and some pears"))));
    System.out.println(keepOfLongPredicate(n -> n % 2 == 0, LongList.of(1, 2, 3, 4)));
  }
}
