public final class Counting {
  public static long leap(long n) {
    return n + 3;
  }

  public static void main(String[] args) {
    for (long n = 0; n != 3; n++) {
      System.out.println("LAP " + n);
    }

    for (long n = 0; n > -3; n--) {
      System.out.println(n);
    }

    for (long n = 0; n != 9; n = leap(n)) {
      System.out.println(n);
    }

    // Nothing reads this counter.
    long left = 40;
    while (left != 0) {
      left /= 2;
    }
  }
}
