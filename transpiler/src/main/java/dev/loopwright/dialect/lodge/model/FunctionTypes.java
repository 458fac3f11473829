package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Type;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The types of functions. One with optional, keyword or gathering parameters is kept in a plain
 * function of them all, to which null stands for an argument that is left out.
 */
public final class FunctionTypes {
  /**
   * One parameter. Only a keyword has a label. An optional value is wrapped in a tuple where it may
   * itself be None.
   */
  public record Slot(
      Signature.Role role, String label, Type type, boolean isOptional, boolean isWrapped) {
    public static Slot of(Signature.Role role, String label, Type type, boolean isOptional) {
      return new Slot(
          role,
          label,
          type,
          isOptional,
          isOptional
              && Types.members(type).stream()
                  .anyMatch(each -> each == Types.NONE || Kind.OBJECT.has(each)));
    }

    /** The type of an argument that is given, as it is passed. */
    public Type given(Span span) {
      return isWrapped ? Types.tuple(span, List.of(type)) : type;
    }

    public Type passed(Span span) {
      return isOptional ? Types.union(List.of(given(span), Types.NONE)) : type;
    }

    private String key() {
      return role + "," + label + "," + isOptional + "," + isWrapped;
    }
  }

  private FunctionTypes() {}

  public static Type of(Span span, List<Slot> slots, Type result) {
    Type.Callable keptIn =
        new Type.Callable(slots.stream().map(each -> each.passed(span)).toList(), result);
    if (slots.stream()
        .allMatch(each -> each.role() == Signature.Role.POSITIONAL && !each.isOptional())) {
      return keptIn;
    }
    return new Type.Alias(
        Kind.FUNCTION + " " + slots.stream().map(Slot::key).collect(Collectors.joining(" ")),
        Stream.concat(slots.stream().map(Slot::type), Stream.of(result)).toList(),
        keptIn);
  }

  public static List<Slot> slots(Type function) {
    if (!(function instanceof Type.Alias alias)) {
      return ((Type.Callable) function)
          .parameters().stream()
              .map(each -> Slot.of(Signature.Role.POSITIONAL, "", each.current(), false))
              .toList();
    }
    List<Slot> slots = new ArrayList<>();
    for (String key : alias.name().substring(alias.name().indexOf(' ') + 1).split(" ", -1)) {
      String[] words = key.split(",", -1);
      slots.add(
          new Slot(
              Signature.Role.valueOf(words[0]),
              words[1],
              alias.parts().get(slots.size()),
              Boolean.parseBoolean(words[2]),
              Boolean.parseBoolean(words[3])));
    }
    return slots;
  }

  public static Type result(Type function) {
    return function.parts().get(function.parts().size() - 1);
  }

  /** The parameters in their brackets, given how the function's parts are spelled. */
  static String spelled(Type function, List<String> parts) {
    List<String> positional = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Slot slot : slots(function)) {
      String type = parts.get(positional.size() + others.size());
      String word =
          slot.role() == Signature.Role.KEYWORD_REST
              ? type.replaceFirst("\\w+ : ", "")
              : (type + " " + slot.label()).strip() + (slot.isOptional() ? "=" : "");
      (slot.role() == Signature.Role.POSITIONAL ? positional : others).add(word);
    }
    return "("
        + (String.join(", ", positional)
                + (others.isEmpty() ? "" : " | " + String.join(", ", others)))
            .strip()
        + ")";
  }
}
