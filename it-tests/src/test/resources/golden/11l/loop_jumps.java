import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;

public final class LoopJumps {
  public static void main(String[] args) {
    int[][] grid = {{0, 0}, {0, 1}};
    yLoop:
    for (int y = 0; y <= 1; y++) {
      for (int x = 0; x <= 1; x++) {
        if (grid[y][x] == 1) {
          break yLoop;
        }
        if (x == y) {
          continue yLoop;
        }
        System.out.println(x);
      }
    }

    String[] tests = {"ok", "ok"};
    boolean wasNoBreak = true;
    for (String test : tests) {
      if (!test.equals("ok")) {
        wasNoBreak = false;
        break;
      }
    }
    if (wasNoBreak) {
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
