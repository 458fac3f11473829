package dev.loopwright.pipeline;

import java.util.List;

/**
 * One step from the typed tree towards Java.
 *
 * @param needs what must be true before it
 * @param gives what it makes true
 * @param undoes what may no longer be true after it
 */
record Pass(
    String name,
    Runnable work,
    List<Invariant> needs,
    List<Invariant> gives,
    List<Invariant> undoes) {
  static Pass of(String name, Runnable work, Invariant... needs) {
    return new Pass(name, work, List.of(needs), List.of(), List.of());
  }

  Pass gives(Invariant... given) {
    return new Pass(name, work, needs, List.of(given), undoes);
  }

  Pass undoes(Invariant... undone) {
    return new Pass(name, work, needs, gives, List.of(undone));
  }
}
