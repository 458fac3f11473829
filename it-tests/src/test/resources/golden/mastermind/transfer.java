import dev.loopwright.runtime.mastermind.Cells;

/** Without a body there is no loop. */
public final class Transfer {
  public static void main(String[] args) {
    byte source = 3;
    byte total = 0;
    byte[] digits = Cells.of("012");
    total += source;
    byte amount = (byte) (source + 1);
    total += amount;
    Cells.addToEach(digits, amount);
    total += source;
    source = 0;
    System.out.write(total);

    // Clearing a cell and filling it is one assignment.
    source = total;
    total = 0;
    System.out.write(source);
    System.out.flush();
  }
}
