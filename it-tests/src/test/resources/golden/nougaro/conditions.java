import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.nougaro.Terminal;

public final class Conditions {
  public static void main(String[] args) {
    Console.useUtf8();
    long n = 3;
    while (n > 0) {
      System.out.println(n);
      n--;
    }

    do {
      n++;
    } while (n < 3);

    while (true) {
      String line = Terminal.input();
      if (line.isEmpty()) {
        break;
      }
      System.out.println(line);
    }
  }
}
