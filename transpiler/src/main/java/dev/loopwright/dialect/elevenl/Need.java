package dev.loopwright.dialect.elevenl;

import dev.loopwright.dialect.elevenl.model.Holder;
import java.util.List;

/**
 * To what depth a value must be unshared, in order to go where it is going.
 *
 * @param place the holders that it will lie inside
 * @param levels how far below the place it will lie
 * @param spreads whether its elements may be stored instead of the value itself
 */
record Need(List<Holder.Step> place, int levels, boolean spreads) {
  static Need of(Holder holder) {
    return of(List.of(new Holder.Step(holder, 0)), 0);
  }

  static Need of(List<Holder.Step> place, int levels) {
    return new Need(place, levels, false);
  }

  /** The need of the value's elements. */
  Need inner() {
    return of(place, spreads ? levels : levels + 1);
  }

  int depth() {
    int depth = 0;
    for (Holder.Step step : place) {
      depth = Math.max(depth, step.holder().need() - step.depth() - levels);
    }
    return depth;
  }
}
