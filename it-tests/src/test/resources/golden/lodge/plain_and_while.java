import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.TextFile;

/** The two loops that only a condition ends. */
public final class PlainAndWhile {
  public static void main(String[] args) {
    Console.useUtf8();
    CharList stack = new CharList();
    while (true) {
      char c = TextFile.stdin().read();
      stack.addChar(c);

      if (c == '.') {
        break;
      }
    }

    while (!stack.isEmpty()) {
      System.out.println(Lists.pop(stack));
    }

    // An assignment gives its value.
    int n = 20;
    while ((n /= 2) != 1) {
      if (n == 5) {
        continue;
      }
      System.out.println(n);
    }
  }
}
