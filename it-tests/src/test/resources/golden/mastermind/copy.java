import dev.loopwright.runtime.mastermind.Cells;

public final class Copy {
  public static void main(String[] args) {
    byte size = 3;
    byte letter = 'a';
    byte[] marks = Cells.of("01");
    for (int pass = 0; pass < (size & 0xFF); pass++) {
      System.out.write(letter);
      System.out.writeBytes(marks);
      letter++;
      Cells.addToEach(marks, 1);
    }

    // The body may change the source without changing the number of passes.
    for (int pass = 0, end = size & 0xFF; pass < end; pass++) {
      size += 2;
    }
    System.out.flush();
  }
}
