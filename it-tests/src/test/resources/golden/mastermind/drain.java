public final class Drain {
  public static void main(String[] args) {
    byte i = 0;
    for (int pass = 0; pass < 10; pass++) {
      System.out.write('0' + i);
      i++;
    }

    // A variable is counted down; any other value is worked out once.
    while (i != 0) {
      for (int pass = 0; pass < ((i - 1) & 0xFF); pass++) {
        System.out.write('*');
      }
      System.out.write('\n');
      i--;
    }
    System.out.flush();
  }
}
