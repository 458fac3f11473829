import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import java.util.List;

public final class LoopJumps {
  public static void main(String[] args) {
    List<IntList> grid = Lists.of(IntList.of(0, 0), IntList.of(0, 1));
    yLoop:
    for (int y = 0; y <= 1; y++) {
      for (int x = 0; x <= 1; x++) {
        if (grid.get(y).getInt(x) == 1) {
          break yLoop;
        }
        if (x == y) {
          continue yLoop;
        }
        System.out.println(x);
      }
    }

    List<String> tests = Lists.of("ok", "ok");
    var testLoop = Loops.over(tests);
    for (String test : testLoop) {
      if (!test.equals("ok")) {
        break;
      }
    }
    if (testLoop.wasNoBreak()) {
      System.out.println("All tests are ok!");
    }

    IntList numbers = IntList.of(1, 2, 3, 4);
    try (var numberLoop = Loops.removingFrom(numbers)) {
      for (int number : numberLoop) {
        if (number % 2 == 0) {
          numberLoop.remove();
        }
      }
    }
  }
}
