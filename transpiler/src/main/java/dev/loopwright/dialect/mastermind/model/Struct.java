package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** A struct type, with the place of each field. */
public final class Struct implements Shape {
  /** A field, {@code offset} cells from the start; {@code location} is what its author wrote. */
  public record Field(String name, Shape shape, OptionalInt location, int offset, Span span) {}

  private final String name;
  private final Span span;
  private final List<String> comments;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final int size;
  private Struct standIn = this;

  public Struct(String name, List<Field> fields, List<String> comments, Span span) {
    this.comments = comments;
    this.name = name;
    this.span = span;
    fields.forEach(field -> this.fields.put(field.name(), field));
    size = fields.stream().mapToInt(f -> f.offset() + f.shape().size()).max().orElse(1);
  }

  /**
   * Makes two shapes that are alike one Java type. Mastermind lets either stand for the other, but
   * they keep their own classes until a program really does that.
   */
  public static void unite(Shape first, Shape second) {
    if (first instanceof Array array && second instanceof Array other) {
      unite(array.element(), other.element());
    } else if (first instanceof Struct struct
        && second instanceof Struct other
        && struct.representative() != other.representative()) {
      other.representative().standIn = struct.representative();
      for (Field field : struct.fields()) {
        unite(field.shape(), other.field(field.name()).orElseThrow().shape());
      }
    }
  }

  /** Returns the struct whose Java class this one uses. */
  public Struct representative() {
    return standIn == this ? this : standIn.representative();
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public List<String> comments() {
    return comments;
  }

  public List<Field> fields() {
    return List.copyOf(fields.values());
  }

  public Optional<Field> field(String fieldName) {
    return Optional.ofNullable(fields.get(fieldName));
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isLike(Shape shape) {
    if (shape == this) {
      return true;
    }
    if (!(shape instanceof Struct other) || fields.size() != other.fields.size()) {
      return false;
    }
    var theirs = other.fields.values().iterator();
    for (Field mine : fields.values()) {
      Field their = theirs.next();
      if (!mine.name().equals(their.name())
          || !mine.location().equals(their.location())
          || !mine.shape().isLike(their.shape())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return "struct " + name;
  }
}
