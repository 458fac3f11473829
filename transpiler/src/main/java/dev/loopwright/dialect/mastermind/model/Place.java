package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A variable or a part of one. Indexes are constants, so which places overlap is always known.
 *
 * @param offset the number of cells from the start of the variable
 */
public record Place(Slot slot, List<Step> path, Shape shape, int offset, Span span)
    implements Sum.Operand {

  /** One step from a whole to a part. */
  public sealed interface Step {
    /** Returns the index or the field's name. */
    Object key();
  }

  /** An element of an array. */
  public record Element(int index, Shape shape) implements Step {
    @Override
    public Object key() {
      return index;
    }
  }

  /** A field of a struct. */
  public record Member(Struct owner, Struct.Field field) implements Step {
    @Override
    public Object key() {
      return field.name();
    }
  }

  public static Place of(Slot slot, Span span) {
    return new Place(slot, List.of(), slot.shape(), 0, span);
  }

  /** Returns the part of this place that {@code step} selects. */
  public Place then(Step step) {
    List<Step> longer = new ArrayList<>(path);
    longer.add(step);
    if (step instanceof Element element) {
      Shape part = element.shape();
      return new Place(slot, longer, part, offset + element.index() * part.size(), span);
    }
    Struct.Field field = ((Member) step).field();
    return new Place(slot, longer, field.shape(), offset + field.offset(), span);
  }

  /** Returns the same part of {@code whole} as this is of what its first steps select. */
  public Place movedTo(Place whole, int firstSteps) {
    Place moved = whole.at(span);
    for (Step step : path.subList(firstSteps, path.size())) {
      moved = moved.then(step);
    }
    return moved;
  }

  /** Returns it as Mastermind writes it. */
  public String spelling() {
    return path.stream()
        .map(step -> step instanceof Element ? "[" + step.key() + "]" : "." + step.key())
        .collect(Collectors.joining("", slot.name(), ""));
  }

  /** Returns the same place, as mentioned somewhere else. */
  public Place at(Span mention) {
    return new Place(slot, path, shape, offset, mention);
  }

  /** Returns whether {@code other} is this place or a part of it. */
  public boolean contains(Place other) {
    return slot == other.slot
        && path.size() <= other.path.size()
        && IntStream.range(0, path.size())
            .allMatch(i -> path.get(i).key().equals(other.path.get(i).key()));
  }
}
