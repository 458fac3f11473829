import dev.loopwright.runtime.mastermind.Cells;

public final class While {
  public static void main(String[] args) {
    // Echoes the input.
    byte next = Cells.read();
    while (next != 0) {
      System.out.write(next);
      next = Cells.read();
    }
    System.out.flush();
  }
}
