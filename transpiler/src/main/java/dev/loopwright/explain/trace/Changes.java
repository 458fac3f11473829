package dev.loopwright.explain.trace;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Follows lists and arrays that are too long to show, to tell where each changed last. */
final class Changes {
  private static final int LONGEST_FOLLOWED = 10_000;
  private static final int MOST_FOLLOWED = 100;

  private record Sighting(IntBuffer hashes, int changedAt) {}

  private final IdentityHashMap<Object, Sighting> sightings = new IdentityHashMap<>();

  /** The first position of the latest change to a container with these elements, or -1. */
  int latestIn(Object container, List<?> elements) {
    if (elements.size() > LONGEST_FOLLOWED) {
      return -1;
    }
    IntBuffer hashes = IntBuffer.wrap(elements.stream().mapToInt(Changes::hashOf).toArray());
    Sighting last = sightings.get(container);
    int changedAt = last == null ? -1 : last.hashes.mismatch(hashes);
    if (changedAt < 0 && last != null) {
      return last.changedAt;
    }
    if (sightings.size() >= MOST_FOLLOWED && last == null) {
      sightings.clear();
    }
    changedAt = Math.min(changedAt, elements.size() - 1);
    sightings.put(container, new Sighting(hashes, changedAt));
    return changedAt;
  }

  private static int hashOf(Object element) {
    try {
      return Arrays.deepHashCode(new Object[] {element});
    } catch (RuntimeException | StackOverflowError unhashable) {
      return 0;
    }
  }
}
