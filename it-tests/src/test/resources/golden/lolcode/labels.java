import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.lolcode.Lol;

/** A new name */
public final class Labels {
  /** A call */
  public static String ask() {
    String answer = Lol.gimmeh();
    return answer;
  }

  public static void main(String[] args) {
    Console.useUtf8();
    long n = 3;
    while (n != 0) {
      n--;
    }

    // A variable
    String line = Lol.gimmeh();
    while (!line.isEmpty() && !line.equals("BAI")) {
      System.out.println("U SED " + line);
      line = Lol.gimmeh();
    }

    // An operation
    for (n += 2; n != 8; n += 2) {
      System.out.println(n);
    }

    for (String word = ask(); !word.isEmpty(); word = ask()) {
      System.out.println(word);
    }
  }
}
