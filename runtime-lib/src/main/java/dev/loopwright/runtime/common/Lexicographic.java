package dev.loopwright.runtime.common;

import java.util.Comparator;
import java.util.Iterator;

/** Orders sequences by their first difference; one that begins another comes first. */
public final class Lexicographic {
  private Lexicographic() {}

  /** Compares the two, given the order of their elements. */
  public static int compare(Iterable<?> left, Iterable<?> right, Comparator<Object> elements) {
    Iterator<?> others = right.iterator();
    for (Object element : left) {
      int order = others.hasNext() ? elements.compare(element, others.next()) : 1;
      if (order != 0) {
        return order;
      }
    }
    return others.hasNext() ? -1 : 0;
  }
}
