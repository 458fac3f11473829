package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;

/** A complex number. */
@Effect(Effect.Kind.NONE)
public record Complex(double real, double imag) {
  /** Makes -0.0 into 0.0, so that equal numbers are equal records. */
  public Complex {
    real += 0.0;
    imag += 0.0;
  }

  /** Returns the sum. */
  public Complex add(Complex other) {
    return new Complex(real + other.real, imag + other.imag);
  }

  /** Returns the difference. */
  public Complex subtract(Complex other) {
    return new Complex(real - other.real, imag - other.imag);
  }

  /** Returns the product. */
  public Complex multiply(Complex other) {
    return new Complex(
        real * other.real - imag * other.imag, real * other.imag + imag * other.real);
  }

  /** Returns the quotient. */
  public Complex divide(Complex other) {
    Complex scaled = multiply(other.conjugate());
    double norm = other.real * other.real + other.imag * other.imag;
    return new Complex(scaled.real / norm, scaled.imag / norm);
  }

  /** Returns the number with the opposite sign. */
  public Complex negate() {
    return new Complex(-real, -imag);
  }

  /** Returns the number with the opposite imaginary part. */
  public Complex conjugate() {
    return new Complex(real, -imag);
  }

  /** Returns the distance from zero. */
  public double abs() {
    return Math.hypot(real, imag);
  }

  /** Returns e to the power of this number. */
  public Complex exp() {
    return new Complex(Math.exp(real) * Math.cos(imag), Math.exp(real) * Math.sin(imag));
  }

  /** Returns the principal natural logarithm. */
  public Complex log() {
    return new Complex(Math.log(abs()), Math.atan2(imag, real));
  }

  /** Returns the principal square root. */
  public Complex sqrt() {
    // The smaller part comes from the larger, since abs() - |real| would lose its digits.
    double larger = Math.sqrt((abs() + Math.abs(real)) / 2);
    double smaller = larger == 0 ? 0 : Math.abs(imag) / (2 * larger);
    return real >= 0
        ? new Complex(larger, Math.copySign(smaller, imag))
        : new Complex(smaller, Math.copySign(larger, imag));
  }

  /** Returns the principal power. */
  public Complex pow(Complex exponent) {
    if (exponent.imag == 0 && exponent.real == 2) {
      return multiply(this);
    } else if (exponent.imag == 0 && imag == 0 && real > 0) {
      return new Complex(Math.pow(real, exponent.real), 0);
    }
    return abs() == 0 ? this : log().multiply(exponent).exp();
  }

  @Override
  public String toString() {
    if (Math.abs(imag) < 1e-9) {
      return Values.text(real);
    }
    String realPart = Math.abs(real) < 1e-9 ? "" : Values.text(real) + (imag > 0 ? "+" : "");
    return realPart + Values.text(imag) + "i";
  }
}
