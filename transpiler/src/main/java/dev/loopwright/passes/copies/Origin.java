package dev.loopwright.passes.copies;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the objects of a value may come from.
 *
 * @param item the one item or field of its only holder that it lies in, or null
 * @param movable false if some of it may be shared even though its holders own it, as a set's
 *     elements are
 */
record Origin(List<Holder> holders, @Nullable Object item, boolean movable) {
  static final Origin NOWHERE = new Origin(List.of(), null, true);

  static Origin of(Holder holder) {
    return new Origin(List.of(holder), null, true);
  }

  Origin or(Origin other) {
    if (holders.isEmpty() || other.holders.isEmpty()) {
      return holders.isEmpty() ? other : this;
    }
    return new Origin(
        Stream.concat(holders.stream(), other.holders.stream()).distinct().toList(),
        null,
        movable && other.movable);
  }

  /** For something inside a container of this type. */
  Origin inside(Type container) {
    return ContainerKind.isKeyed(container) ? immovable() : this;
  }

  Origin immovable() {
    return new Origin(holders, item, false);
  }

  Origin item(Object name) {
    return new Origin(holders, name, movable);
  }
}
