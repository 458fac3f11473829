import dev.loopwright.runtime.lolcode.Cases;

public final class Jumps {
  public static void main(String[] args) {
    rows:
    for (long row = 0; ; row++) {
      for (long column = 0; column != 4; column++) {
        // Skip the odd columns.
        if (column % 2 != 0) {
          continue;
        }
        switch (Cases.numbr(row)) {
          case 0 -> System.out.println("TOP");
          case 2 -> {
            break rows;
          }
          default -> System.out.println(row + "/" + column);
        }
      }
    }
  }
}
