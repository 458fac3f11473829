package dev.loopwright.passes.nodes;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.types.Supertypes;

/** Names for what the passes store, which say what it is. */
public final class MadeUpNames {
  private MadeUpNames() {}

  /** For the collection that gives a loop's variable its values. */
  public static String forElements(Variable element, Expr elements) {
    String name = element.name();
    if (!isWord(name) || name.endsWith("s") || Indexing.isText(elements)) {
      return forValue(elements);
    }
    if (name.matches(".*[^aeiou]y")) {
      return name.substring(0, name.length() - 1) + "ies";
    }
    return name + (name.matches(".*(x|ch|sh)") ? "es" : "s");
  }

  /** For the cursor of a loop. */
  public static String forCursor(Variable element, Expr elements) {
    if (isWord(element.name())) {
      return element.name() + " loop";
    }
    return elements instanceof Expr.Read read ? read.variable().name() + " loop" : "loop";
  }

  private static boolean isWord(String name) {
    return name.length() > 2;
  }

  /** For a value that is stored because it must be computed early. */
  public static String forValue(Expr value) {
    if (value instanceof Expr.Read read) {
      return "earlier " + read.variable().name();
    } else if (value instanceof Expr.Field field) {
      return "earlier " + field.field().name();
    } else if (value instanceof Expr.Call call) {
      return call.function().name()
          + (call.function().is(Function.Trait.CONSTRUCTOR) ? " object" : " result");
    } else if (value instanceof Expr.Cast cast) {
      return forValue(cast.operand());
    } else if (value instanceof Expr.Element || Indexing.isListElement(value)) {
      return "element";
    }
    Type type = value.type().underlying();
    if (type.equals(Type.STRING)) {
      return "text";
    }
    if (type instanceof Type.Primitive) {
      return type == Type.Primitive.BOOLEAN ? "holds" : "number";
    }
    return Supertypes.elementOf(type) == null ? "value" : "values";
  }
}
