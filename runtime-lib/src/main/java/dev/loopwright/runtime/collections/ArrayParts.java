package dev.loopwright.runtime.collections;

import java.lang.reflect.Array;

/** Puts together an array whose elements are too many to write in one method. */
public final class ArrayParts {
  private ArrayParts() {}

  /**
   * Returns a new array with the elements of all the parts, in order.
   *
   * @param <A> the type of the arrays, whose elements may be primitive
   * @param parts at least one array
   */
  @SafeVarargs
  @SuppressWarnings("unchecked")
  public static <A> A join(A... parts) {
    int length = 0;
    for (A part : parts) {
      length += Array.getLength(part);
    }
    Object whole = Array.newInstance(parts[0].getClass().getComponentType(), length);
    int filled = 0;
    for (A part : parts) {
      System.arraycopy(part, 0, whole, filled, Array.getLength(part));
      filled += Array.getLength(part);
    }
    return (A) whole;
  }
}
