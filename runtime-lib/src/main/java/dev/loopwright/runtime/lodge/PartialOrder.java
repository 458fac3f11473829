package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.UnsignedLongs;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.common.Sequences;
import java.util.List;

/** Compares tuples and lists as the operators compare the values in them. */
@FunctionalInterface
@Effect(Effect.Kind.NONE)
public interface PartialOrder {
  /** For values without a {@code ulong}. */
  PartialOrder NATURAL = PartialOrder::natural;

  /** For two {@code ulong}s. */
  PartialOrder UNSIGNED = (left, right) -> Long.compareUnsigned((Long) left, (Long) right);

  /** For a {@code ulong} and another kind of number. */
  PartialOrder UNSIGNED_LEFT = (left, right) -> unsignedWith((Long) left, (Number) right);

  /** For another kind of number and a {@code ulong}. */
  PartialOrder UNSIGNED_RIGHT = (left, right) -> -unsignedWith((Long) right, (Number) left);

  /** Returns a number below, at or above zero, or NaN if that stands in the way. */
  double compare(Object left, Object right);

  /** Compares sequences with one order for each place, of which the last serves for the rest. */
  static PartialOrder byPlace(PartialOrder... places) {
    return (left, right) -> {
      List<?> first = elements(left);
      List<?> second = elements(right);
      for (int i = 0; i < first.size() && i < second.size(); i++) {
        double order = places[Math.min(i, places.length - 1)].compare(first.get(i), second.get(i));
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(first.size(), second.size());
    };
  }

  private static double natural(Object left, Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      return Nums.equal(a, b) ? 0 : Nums.less(a, b) ? -1 : Nums.less(b, a) ? 1 : Double.NaN;
    }
    return left instanceof Comparable<?> && !(left instanceof Tuple)
        ? Order.compare(left, right)
        : Sequences.comparePartially(elements(left), elements(right), NATURAL::compare);
  }

  private static double unsignedWith(long left, Number right) {
    if (right instanceof Double || right instanceof Float) {
      return natural(UnsignedLongs.toDouble(left), right);
    }
    return left < 0 ? 1 : Long.compare(left, right.longValue());
  }

  private static List<?> elements(Object sequence) {
    if (sequence instanceof Tuple tuple) {
      return tuple.values();
    } else if (sequence instanceof UniformTuple<?> tuple) {
      return tuple.values();
    }
    return sequence instanceof List<?> list ? list : FixedArrays.asList(sequence);
  }
}
