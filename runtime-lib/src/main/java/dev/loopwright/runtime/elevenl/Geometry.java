package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple3;

/** Arithmetic on tuples of two or three floats, which 11l treats as vectors. */
@Effect(Effect.Kind.NONE)
public final class Geometry {
  private Geometry() {}

  /** Returns the sum. */
  public static Tuple2<Double, Double> add(Tuple2<Double, Double> a, Tuple2<Double, Double> b) {
    return Tuple.of(a.first() + b.first(), a.second() + b.second());
  }

  /** Returns the sum. */
  public static Tuple3<Double, Double, Double> add(
      Tuple3<Double, Double, Double> a, Tuple3<Double, Double, Double> b) {
    return Tuple.of(a.first() + b.first(), a.second() + b.second(), a.third() + b.third());
  }

  /** Returns the difference. */
  public static Tuple2<Double, Double> subtract(
      Tuple2<Double, Double> a, Tuple2<Double, Double> b) {
    return Tuple.of(a.first() - b.first(), a.second() - b.second());
  }

  /** Returns the difference. */
  public static Tuple3<Double, Double, Double> subtract(
      Tuple3<Double, Double, Double> a, Tuple3<Double, Double, Double> b) {
    return Tuple.of(a.first() - b.first(), a.second() - b.second(), a.third() - b.third());
  }

  /** Multiplies each item. */
  public static Tuple2<Double, Double> multiply(Tuple2<Double, Double> v, double factor) {
    return Tuple.of(v.first() * factor, v.second() * factor);
  }

  /** Multiplies each item. */
  public static Tuple3<Double, Double, Double> multiply(
      Tuple3<Double, Double, Double> v, double factor) {
    return Tuple.of(v.first() * factor, v.second() * factor, v.third() * factor);
  }

  /** Divides each item. */
  public static Tuple2<Double, Double> divide(Tuple2<Double, Double> v, double divisor) {
    return Tuple.of(v.first() / divisor, v.second() / divisor);
  }

  /** Divides each item. */
  public static Tuple3<Double, Double, Double> divide(
      Tuple3<Double, Double, Double> v, double divisor) {
    return Tuple.of(v.first() / divisor, v.second() / divisor, v.third() / divisor);
  }

  /** Returns the dot product. */
  public static double dot(Tuple2<Double, Double> a, Tuple2<Double, Double> b) {
    return a.first() * b.first() + a.second() * b.second();
  }

  /** Returns the dot product. */
  public static double dot(Tuple3<Double, Double, Double> a, Tuple3<Double, Double, Double> b) {
    return a.first() * b.first() + a.second() * b.second() + a.third() * b.third();
  }

  /** Returns the length. */
  public static double length(Tuple2<Double, Double> v) {
    return Math.sqrt(dot(v, v));
  }

  /** Returns the length. */
  public static double length(Tuple3<Double, Double, Double> v) {
    return Math.sqrt(dot(v, v));
  }

  /** Returns the vector of length 1 that has the same direction. */
  public static Tuple2<Double, Double> normalize(Tuple2<Double, Double> v) {
    return divide(v, length(v));
  }

  /** Returns the vector of length 1 that has the same direction. */
  public static Tuple3<Double, Double, Double> normalize(Tuple3<Double, Double, Double> v) {
    return divide(v, length(v));
  }

  /** Returns the cross product. */
  public static Tuple3<Double, Double, Double> cross(
      Tuple3<Double, Double, Double> a, Tuple3<Double, Double, Double> b) {
    return Tuple.of(
        a.second() * b.third() - a.third() * b.second(),
        a.third() * b.first() - a.first() * b.third(),
        a.first() * b.second() - a.second() * b.first());
  }
}
