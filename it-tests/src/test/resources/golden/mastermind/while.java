import dev.loopwright.runtime.mastermind.Cells;

/** Echoes the input. */
public final class While {
  public static void main(String[] args) {
    byte next = Cells.read();
    while (next != 0) {
      System.out.write(next);
      next = Cells.read();
    }
    System.out.flush();
  }
}
