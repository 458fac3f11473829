package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.LongRange;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.LongList;

/** 11l's ranges of what is not an Int, which become arrays, and the places that a slice takes. */
@Effect(Effect.Kind.NONE)
public final class Ranges {
  private Ranges() {}

  /** Returns the characters from {@code first} to {@code last}. */
  public static CharList chars(int first, int last) {
    return Lists.mapToChar(Range.closed(first, last), code -> (char) code.intValue());
  }

  /** Returns the numbers from {@code first} towards {@code last}, which may be among them. */
  public static LongList longs(long first, long last, long step) {
    return LongList.copyOf(LongRange.closed(first, last).step(step));
  }

  /**
   * Returns {@code first} and what adding {@code step} gives, as long as that is before the end.
   */
  public static DoubleList doubles(double first, double end, double step, boolean includesEnd) {
    if (step == 0) {
      throw new ValueError("the step of a range cannot be 0");
    }
    DoubleList numbers = new DoubleList();
    for (double x = first; (step > 0 ? x < end : x > end) || (includesEnd && x == end); x += step) {
      numbers.addDouble(x);
    }
    return numbers;
  }
}
