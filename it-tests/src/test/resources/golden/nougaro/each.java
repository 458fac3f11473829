import dev.loopwright.runtime.nougaro.Strings;

public final class Each {
  public static void main(String[] args) {
    for (String fruit : new String[] {"fig", "pear"}) {
      System.out.println(fruit);
    }

    for (String letter : Strings.characters("abc")) {
      if (letter.equals("b")) {
        continue;
      }
      System.out.println(letter);
    }
  }
}
