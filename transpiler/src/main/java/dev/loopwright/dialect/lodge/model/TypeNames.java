package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the built-in types, and the spelling of any type for a message. */
public final class TypeNames {
  /** Ends the Java name of the interface that stands for a class. */
  public static final String VIEW = " like";

  private static final Map<String, Type> BUILT_IN = builtIn();

  private static final Map<String, Type> WITH_BRACES =
      Map.of(
          "int",
          Types.LONG,
          "float",
          Types.DOUBLE,
          "char",
          Type.STRING,
          "String",
          Type.STRING,
          "Num",
          Types.NUMS,
          "Obj",
          Type.DYNAMIC,
          "Any",
          Type.DYNAMIC,
          "List",
          Types.ANY_LIST);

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
    define(types, Types.ANY_ITERABLE, "Iterable");
    return Map.copyOf(types);
  }

  private static void define(Map<String, Type> types, Type type, String... names) {
    for (String name : names) {
      types.put(name, type);
    }
  }

  public static @Nullable Type find(String name, Syntax syntax) {
    return (syntax == Syntax.BRACES && WITH_BRACES.containsKey(name) ? WITH_BRACES : BUILT_IN)
        .get(name);
  }

  public static Set<String> all(Syntax syntax) {
    Set<String> names = new HashSet<>(BUILT_IN.keySet());
    names.addAll(List.of("Generator", "Iterable"));
    if (syntax == Syntax.BRACES) {
      names.addAll(WITH_BRACES.keySet());
      names.add("Err");
    }
    return names;
  }

  public static String of(Type type) {
    return of(type, Syntax.SEMICOLONS);
  }

  public static String of(Type type, Syntax syntax) {
    Recursion recursion = Recursion.of(type);
    if (recursion != null) {
      return recursion.name();
    }
    boolean braces = syntax == Syntax.BRACES;
    List<String> parts = type.parts().stream().map(part -> of(part.current(), syntax)).toList();
    String all = String.join(", ", parts);
    return switch (Kind.of(type)) {
      case NUMBER, CHAR ->
          braces && (type == Types.LONG || type == Types.DOUBLE)
              ? (type == Types.LONG ? "Int" : "Float")
              : Objects.requireNonNull(NumberType.of(type)).spelling();
      case BOOL -> braces ? "Bool" : "bool";
      case STRING -> braces ? "Str" : "str";
      case NONE -> "None";
      case NOTHING -> "no value";
      case LIST ->
          type.equals(Types.ANY_LIST) ? "list" : braces ? "[" + all + "]" : "<" + all + ">";
      case ARRAY ->
          "[" + all + (Types.size(type) == Types.ANY_SIZE ? "" : ": " + Types.size(type)) + "]";
      case TUPLE -> "(" + all + (parts.size() == 1 ? ",)" : ")");
      case DICTIONARY, SET -> "{" + String.join(" : ", parts) + "}";
      case UNION ->
          type.equals(Types.NUMS)
              ? (braces ? "Num" : "nums")
              : "(" + String.join(" | ", parts) + ")";
      case GENERATOR -> (braces ? "<" : "Generator<") + all + ">";
      case ITERABLE -> "Iterable<" + all + ">";
      case FILE -> "File";
      case FUNCTION ->
          function(
              FunctionTypes.spelled(type, parts),
              parts.get(parts.size() - 1),
              FunctionTypes.result(type).current() != Types.NOTHING,
              braces);
      case CLASS ->
          ((Type.User) type).declaration().name().replace(VIEW, "")
              + (parts.isEmpty() ? "" : "<" + all + ">");
      case OBJECT -> type instanceof Type.Parameter parameter ? parameter.name() : "object";
    };
  }

  /** One word for the type, to be part of a name. */
  public static String word(Type type) {
    return switch (Kind.of(type)) {
      case NUMBER, CHAR, BOOL -> of(type);
      case CLASS -> of(type).replaceFirst("<.*", "");
      case STRING -> "text";
      case UNION -> Types.isMixedNumber(type) ? "number" : "value";
      default -> Kind.of(type).name().toLowerCase(Locale.ROOT);
    };
  }

  private static String function(
      String parameters, String result, boolean hasResult, boolean braces) {
    return braces
        ? parameters + "=>" + (hasResult ? result : "None")
        : "fun " + parameters + (hasResult ? " " + result : "");
  }
}
