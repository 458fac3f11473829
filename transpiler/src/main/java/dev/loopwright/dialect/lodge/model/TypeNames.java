package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The names of the built-in types, and the spelling of any type for a message. */
public final class TypeNames {
  private static final Map<String, Type> BUILT_IN = builtIn();

  private TypeNames() {}

  private static Map<String, Type> builtIn() {
    Map<String, Type> types = new HashMap<>();
    for (NumberType number : NumberType.values()) {
      types.put(number.spelling(), number.type());
    }
    define(types, Types.LONG, "Int", "ints");
    define(types, Types.DOUBLE, "Float", "floats");
    define(types, Types.NUMS, "nums");
    define(types, Types.BOOL, "bool", "Bool", "Boolean");
    define(types, Type.STRING, "str", "Str", "string");
    define(types, Types.NONE, "None", "null", "void");
    define(types, Type.DYNAMIC, "object", "Object");
    define(types, Types.ANY_LIST, "list");
    define(types, Types.FILE, "File");
    return Map.copyOf(types);
  }

  private static void define(Map<String, Type> types, Type type, String... names) {
    for (String name : names) {
      types.put(name, type);
    }
  }

  public static @Nullable Type find(String name) {
    return BUILT_IN.get(name);
  }

  public static Set<String> all() {
    Set<String> names = new HashSet<>(BUILT_IN.keySet());
    names.add("Generator");
    return names;
  }

  public static String of(Type type) {
    List<Type> parts = type.parts();
    return switch (Kind.of(type)) {
      case NUMBER, CHAR -> Objects.requireNonNull(NumberType.of(type)).spelling();
      case BOOL -> "bool";
      case STRING -> "str";
      case NONE -> "None";
      case NOTHING -> "no value";
      case LIST -> type.equals(Types.ANY_LIST) ? "list" : join("<", parts, "", ">");
      case ARRAY -> {
        int size = Types.size(type);
        yield join("[", parts, "", size == Types.ANY_SIZE ? "]" : ": " + size + "]");
      }
      case TUPLE -> join("(", parts, ", ", parts.size() == 1 ? ",)" : ")");
      case DICTIONARY, SET -> join("{", parts, " : ", "}");
      case UNION -> type.equals(Types.NUMS) ? "nums" : join("(", parts, " | ", ")");
      case GENERATOR -> join("Generator<", parts, "", ">");
      case FILE -> "File";
      case FUNCTION -> of((Type.Callable) type);
      case CLASS -> ((Type.User) type).declaration().name().replace(ClassInfo.VIEW, "");
      case OBJECT -> "object";
    };
  }

  /** One word for the type, to be part of a name. */
  public static String word(Type type) {
    return switch (Kind.of(type)) {
      case NUMBER, CHAR, BOOL, CLASS -> of(type);
      case STRING -> "text";
      case UNION -> Types.isMixedNumber(type) ? "number" : "value";
      default -> Kind.of(type).name().toLowerCase(Locale.ROOT);
    };
  }

  private static String of(Type.Callable function) {
    Type result = function.result().current();
    return join("fun (", function.parameters(), ", ", ")")
        + (result == Types.NOTHING ? "" : " " + of(result));
  }

  private static String join(String open, List<Type> types, String separator, String close) {
    StringJoiner text = new StringJoiner(separator, open, close);
    types.forEach(type -> text.add(of(type.current())));
    return text.toString();
  }
}
