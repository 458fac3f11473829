package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value in a JSON text, to be read as an 11l type. One that does not fit is a ValueError. */
@Effect(Effect.Kind.NONE)
public final class Json {
  /** How deep arrays and objects may lie inside each other. */
  static final int DEEPEST = 500;

  private static final int MOST_DIGITS = 10_000;

  /** A type of the program that can be written. */
  public interface Writable {
    /** Returns the name and the value of each field, in turn. */
    List<@Nullable Object> jsonMembers();
  }

  /** A type of the program that can be read. */
  public interface Fillable {
    /** Sets each field to the member of its name. */
    void readJson(Json json);
  }

  private final @Nullable Object value;
  private final @Nullable Json parent;
  private final Object key;

  private Json(@Nullable Object value, @Nullable Json parent, Object key) {
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  /** Returns the value that a text spells. */
  public static Json parse(String text) {
    return new Json(new JsonParser(text).whole(), null, "");
  }

  /** Returns the text of a value, with each element on a line and one indent for each level. */
  @Effect(Effect.Kind.CALLBACK)
  public static String text(@Nullable Object value, String indent) {
    return new JsonWriter(indent).text(value);
  }

  /** Returns what {@link Writable#jsonMembers} does. */
  public static List<@Nullable Object> members(@Nullable Object... namesAndValues) {
    return Arrays.asList(namesAndValues);
  }

  /** Returns a member of this object. One that is missing is like {@code null}. */
  public Json member(String name) {
    return new Json(as(Map.class, "an object").get(name), this, name);
  }

  /** Returns an element of this array, which must have the given size. */
  public Json item(int index, int size) {
    List<?> items = as(List.class, "an array");
    if (items.size() != size) {
      throw mismatch("an array of " + size);
    }
    return new Json(items.get(index), this, index);
  }

  /** Returns the elements of this array. */
  public List<Json> elements() {
    List<Json> elements = new ArrayList<>();
    for (Object element : as(List.class, "an array")) {
      elements.add(new Json(element, this, elements.size()));
    }
    return elements;
  }

  /** Returns this object's members, each as the function reads it. */
  public <V> Dict<String, V> asDict(Function<Json, V> read) {
    Dict<String, V> dict = new Dict<>();
    for (Object name : as(Map.class, "an object").keySet()) {
      dict.put((String) name, read.apply(member((String) name)));
    }
    return dict;
  }

  /** Fills an object from this one, and returns it. */
  @Effect(Effect.Kind.CALLBACK)
  public <T extends Fillable> T into(T object) {
    as(Map.class, "an object");
    object.readJson(this);
    return object;
  }

  /** Whether it is {@code null} or missing. */
  public boolean isNull() {
    return value == null;
  }

  /** Returns this string. */
  public String asString() {
    return as(String.class, "a string");
  }

  /** Returns this string of one character. */
  public char asChar() {
    if (asString().length() != 1) {
      throw mismatch("one character");
    }
    return asString().charAt(0);
  }

  /** Returns this truth value. */
  public boolean asBoolean() {
    return as(Boolean.class, "true or false");
  }

  /** Returns this number. */
  public double asDouble() {
    return as(BigDecimal.class, "a number").doubleValue();
  }

  /** Returns this whole number. */
  public BigInteger asBigInteger() {
    BigDecimal number = as(BigDecimal.class, "a whole number");
    if (Math.abs((long) number.scale()) > MOST_DIGITS || number.stripTrailingZeros().scale() > 0) {
      throw mismatch("a whole number");
    }
    return number.toBigInteger();
  }

  /** Returns this whole number of 32 bits. */
  public int asInt() {
    return (int) asSigned(Integer.SIZE);
  }

  /** Returns this whole number, which must fit in so many bits with a sign. */
  public long asSigned(int bits) {
    BigInteger number = asBigInteger();
    if (number.bitLength() >= bits) {
      throw mismatch("a whole number of " + bits + " bits");
    }
    return number.longValue();
  }

  /** Returns this whole number, which must fit in so many bits without a sign. */
  public long asUnsigned(int bits) {
    BigInteger number = asBigInteger();
    if (number.signum() < 0 || number.bitLength() > bits) {
      throw mismatch("an unsigned number of " + bits + " bits");
    }
    return number.longValue();
  }

  private <T> T as(Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw mismatch(expected);
    }
    return type.cast(value);
  }

  private ValueError mismatch(String expected) {
    return new ValueError(
        (parent == null ? "the JSON" : path() + " in the JSON")
            + " must be "
            + expected
            + (value == null ? ", but is null or missing" : ""));
  }

  private String path() {
    return parent == null
        ? ""
        : parent.path() + (key instanceof Integer ? "[" + key + "]" : "." + key);
  }
}
