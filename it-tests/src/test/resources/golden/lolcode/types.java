import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.lolcode.Lol;

public final class Types {
  public static void main(String[] args) {
    Console.useUtf8();
    String guess = Lol.gimmeh();
    System.out.println("U SED " + guess);
    long guessNumbr = Lol.numbr(guess);
    if (guessNumbr < 42) {
      System.out.println("MOAR");
    } else if (guessNumbr == 42) {
      System.out.println("YAY");
    } else {
      System.out.println(Lol.text(guessNumbr / 2.0f));
    }

    // Only this one really changes type.
    Object prize = "NOTHING";
    if (guessNumbr != 0) {
      prize = guessNumbr;
    }
    System.out.println(Lol.text(prize));
  }
}
