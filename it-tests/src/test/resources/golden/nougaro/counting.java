public final class Counting {
  public static void main(String[] args) {
    long i = 0;
    for (long nextI = 0; nextI < 10; nextI += 4) {
      i = nextI;
      System.out.println(i);
    }
    for (long nextI = 3; nextI > 0; nextI--) {
      i = nextI;
      System.out.println(i);
    }

    rows:
    for (long nextY = 1; nextY < 5; nextY++) {
      long y = nextY;
      for (long nextX = 1; nextX < 5; nextX++) {
        long x = nextX;
        if (x > y) {
          continue rows;
        }
        System.out.println(10 * y + x);
      }
    }
  }
}
