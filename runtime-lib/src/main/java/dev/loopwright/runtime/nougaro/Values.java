package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.common.FloatText;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What can be asked of any Nougaro value. An int is a {@code Long}, an {@code Integer}, a {@link
 * Whole} or a {@code Boolean}; a float is a {@code Double}; a str is a {@code String}; a list is a
 * {@code List}; and {@code None} is {@code null}.
 */
@Effect(Effect.Kind.NONE)
public final class Values {
  private Values() {}

  /** Returns the name of the value's type, as {@code type} does. */
  public static String typeName(@Nullable Object value) {
    if (value == null) {
      return "NoneValue";
    } else if (isInt(value)) {
      return "int";
    } else if (value instanceof Double) {
      return "float";
    } else if (value instanceof String) {
      return "str";
    } else if (value instanceof List) {
      return "list";
    } else if (value instanceof Func function) {
      return function.typeName();
    } else if (value instanceof Instance instance) {
      return instance.typeName();
    }
    return value instanceof Library ? "module" : "DefaultValue";
  }

  /** Returns the text that {@code print} shows for the value. */
  public static String str(@Nullable Object value) {
    if (value == null) {
      return "None";
    } else if (value instanceof Boolean flag) {
      return flag ? "1" : "0";
    } else if (value instanceof Double number) {
      return FloatText.of(number);
    } else if (value instanceof List<?> list) {
      StringJoiner text = new StringJoiner(", ", "[", "]");
      for (Object element : list) {
        text.add(element instanceof String ? "\"" + element + "\"" : str(element));
      }
      return text.toString();
    }
    return value.toString();
  }

  /** Tells whether a condition with this value holds. Objects and classes are false. */
  public static boolean isTrue(@Nullable Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    } else if (value instanceof Whole whole) {
      return whole.signum() != 0;
    } else if (value instanceof Number number) {
      return number.doubleValue() != 0;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof List<?> list) {
      return !list.isEmpty();
    }
    return isFunc(value) || isModule(value);
  }

  /** Tells whether the value is an int. */
  public static boolean isInt(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Whole
        || value instanceof Boolean
        || value instanceof Integer;
  }

  /** Tells whether the value is a float. */
  public static boolean isFloat(@Nullable Object value) {
    return value instanceof Double;
  }

  /** Tells whether the value is an int or a float. */
  public static boolean isNum(@Nullable Object value) {
    return isInt(value) || isFloat(value);
  }

  /** Tells whether the value is a str. */
  public static boolean isStr(@Nullable Object value) {
    return value instanceof String;
  }

  /** Tells whether the value is a list. */
  public static boolean isList(@Nullable Object value) {
    return value instanceof List;
  }

  /** Tells whether the value is {@code None}. */
  public static boolean isNone(@Nullable Object value) {
    return value == null;
  }

  /** Tells whether the value is a function or a method. */
  public static boolean isFunc(@Nullable Object value) {
    return value instanceof Func function && !function.isClass();
  }

  /** Tells whether the value is a class. */
  public static boolean isConstructor(@Nullable Object value) {
    return value instanceof Func function && function.isClass();
  }

  /** Tells whether the value is an instance of one of the program's classes. */
  public static boolean isObject(@Nullable Object value) {
    return value instanceof Instance;
  }

  /** Tells whether the value is a module. */
  public static boolean isModule(@Nullable Object value) {
    return value instanceof Library;
  }

  /** Returns the number of elements of a list, or of characters of a str. */
  public static long length(@Nullable Object value) {
    if (value instanceof String text) {
      return Strings.length(text);
    } else if (value instanceof List<?> list) {
      return list.size();
    }
    throw Errors.expected("a list or a str", value);
  }

  /** Returns what {@code for x in value} runs over. */
  public static List<@Nullable Object> elements(@Nullable Object value) {
    if (value instanceof String text) {
      return Lists.copyOf(Strings.characters(text));
    } else if (value instanceof List) {
      return Expect.list(value);
    }
    throw Errors.expected("a list or a str after `in`", value);
  }

  /** Reverses a list in place and returns it, or returns a str backwards. */
  @Effect(Effect.Kind.MEMORY)
  public static Object reverse(@Nullable Object value) {
    if (value instanceof String text) {
      return Text.reversed(text);
    } else if (value instanceof List<?> list) {
      return Lists.reverse(list);
    }
    throw Errors.expected("a list or a str", value);
  }

  /** Calls a function or a class, or indexes a list or a str: all four are written alike. */
  @Effect(Effect.Kind.CALLBACK)
  public static @Nullable Object call(@Nullable Object callee, @Nullable Object... arguments) {
    return callWith(callee, Arrays.asList(arguments));
  }

  /** As {@link #call}, with the elements of a list. */
  @Effect(Effect.Kind.CALLBACK)
  public static @Nullable Object callWith(@Nullable Object callee, List<?> arguments) {
    if (callee instanceof Func function) {
      return function.callWith(arguments);
    } else if (!isList(callee) && !isStr(callee)) {
      throw new ProgramError(typeName(callee) + " cannot be called");
    } else if (arguments.isEmpty()) {
      throw new ProgramError("give at least one index");
    }
    long[] indexes = arguments.stream().mapToLong(Expect::index).toArray();
    if (callee instanceof String text) {
      return Strings.pick(text, indexes);
    }
    List<@Nullable Object> list = Expect.list(callee);
    return indexes.length == 1 ? Lists.get(list, indexes[0]) : Lists.pick(list, indexes);
  }

  /** Returns a new object's own copy of an attribute's initial value. It is one level deep. */
  public static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return Lists.copyOf(list);
    }
    return value instanceof Instance instance ? Instance.copyOf(instance) : value;
  }
}
