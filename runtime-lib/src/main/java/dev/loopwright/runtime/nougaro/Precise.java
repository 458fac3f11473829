package dev.loopwright.runtime.nougaro;

/**
 * A number held as the sum of two doubles, for about twice their precision. One step of Newton's
 * method with it makes an inverse function round as the reference's C library does; Java's own
 * misses the nearest float about one time in twenty.
 */
record Precise(double high, double low) {
  private static final Precise LOG_OF_TWO = new Precise(0.6931471805599453, 2.3190468138462996e-17);
  private static final double NEGLIGIBLE = 0x1p-90;

  static double asin(double sine) {
    double angle = Math.asin(sine);
    return Math.abs(sine) < 1 && sine != 0
        ? angle - sin(angle).minus(sine) / Math.cos(angle)
        : angle;
  }

  static double acos(double cosine) {
    double angle = Math.acos(cosine);
    return Math.abs(cosine) < 1 ? angle + cos(angle).minus(cosine) / Math.sin(angle) : angle;
  }

  static double atan(double tangent) {
    double angle = Math.atan(tangent);
    if (tangent == 0 || !(Math.abs(tangent) < 0x1p26)) {
      return angle;
    }
    Precise miss = sin(angle).plus(cos(angle).times(of(-tangent)));
    return angle - miss.high * Math.cos(angle);
  }

  /** Returns {@code log2(number) + whole}, for a number near 1. */
  static double log2(double number, int whole) {
    double power = Math.log(number) / LOG_OF_TWO.high;
    Precise exponent = LOG_OF_TWO.times(of(power));
    double correction = -series(of(1), exponent, 0, 1).minus(number) / number / LOG_OF_TWO.high;
    return of(power).plus(of(correction)).plus(of(whole)).high;
  }

  private static Precise sin(double angle) {
    return series(of(angle), of(angle).times(of(-angle)), 1, 2);
  }

  private static Precise cos(double angle) {
    return series(of(1), of(angle).times(of(-angle)), 0, 2);
  }

  /** Sums a Taylor series whose terms grow by a factor, and by {@code stride} in degree. */
  private static Precise series(Precise first, Precise factor, int firstDegree, int stride) {
    Precise sum = first;
    Precise term = first;
    for (int degree = firstDegree + stride;
        Math.abs(term.high) > NEGLIGIBLE * Math.abs(first.high);
        degree += stride) {
      term = term.times(factor).dividedBy(stride == 1 ? degree : degree * (degree - 1));
      sum = sum.plus(term);
    }
    return sum;
  }

  private static Precise of(double number) {
    return new Precise(number, 0);
  }

  private static Precise sum(double large, double small) {
    double high = large + small;
    return new Precise(high, small - (high - large));
  }

  private double minus(double other) {
    return plus(of(-other)).high;
  }

  private Precise plus(Precise other) {
    double total = high + other.high;
    double theirs = total - high;
    return sum(total, (high - (total - theirs)) + (other.high - theirs) + low + other.low);
  }

  private Precise times(Precise other) {
    double product = high * other.high;
    return sum(product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
  }

  private Precise dividedBy(int divisor) {
    double quotient = high / divisor;
    return sum(quotient, (Math.fma(-quotient, divisor, high) + low) / divisor);
  }
}
