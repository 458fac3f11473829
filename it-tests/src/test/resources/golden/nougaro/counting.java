public final class Counting {
  public static void main(String[] args) {
    for (long i = 0; i < 10; i += 4) {
      System.out.println(i);
    }
    for (long i = 3; i > 0; i--) {
      System.out.println(i);
    }

    rows:
    for (long y = 1; y < 5; y++) {
      for (long x = 1; x < 5; x++) {
        if (x > y) {
          continue rows;
        }
        System.out.println(10 * y + x);
      }
    }
  }
}
