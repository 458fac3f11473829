package dev.loopwright.passes.nodes;

import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.passes.types.Supertypes;
import java.util.List;

/** Reads and writes the elements of arrays and lists by position, unboxed where they allow it. */
public final class Indexing {
  private Indexing() {}

  /** Whether the elements are reached by position without boxing. */
  public static boolean isDirect(Expr source) {
    return source.type().underlying() instanceof Type.Array || !accessorSuffix(source).isEmpty();
  }

  /** The string itself, if the source is a copy of its characters; otherwise the source. */
  public static Expr withoutCopy(Expr source) {
    return source instanceof Expr.LibraryCall call
            && call.name().equals("toCharArray")
            && call.receiver() != null
            && isText(call.receiver())
        ? call.receiver()
        : source;
  }

  static boolean isText(Expr source) {
    return source.type().underlying().equals(Type.STRING);
  }

  public static boolean isPossible(Expr source) {
    return isDirect(source)
        || isText(source)
        || Supertypes.viewAs(source.type(), List.class) != null;
  }

  public static Expr length(Expr source) {
    return source.type().underlying() instanceof Type.Array
        ? new Expr.LibraryField(source.span(), null, source, "length", INT)
        : Typed.callMethod(source, isText(source) ? "length" : "size", INT);
  }

  public static Expr get(Expr source, Expr index, Type element) {
    if (source.type().underlying() instanceof Type.Array) {
      return new Expr.Element(source.span(), source, index, element);
    }
    String getter = isText(source) ? "charAt" : "get" + accessorSuffix(source);
    return Typed.callMethod(source, getter, element, index);
  }

  /** Whether an expression reads an element of a list, which {@link #store} can write back. */
  public static boolean isListElement(Expr expr) {
    return expr instanceof Expr.LibraryCall call
        && call.receiver() != null
        && call.arguments().size() == 1
        && isPossible(call.receiver())
        && (call.name().equals("get")
            || call.name().equals("get" + accessorSuffix(call.receiver())));
  }

  /** Whether an expression reads a field or an element, which {@link #store} can write back. */
  public static boolean isPart(Expr expr) {
    return expr instanceof Expr.Field || expr instanceof Expr.Element || isListElement(expr);
  }

  /** Stores into a place, or into the list element that an expression reads. */
  public static Stmt store(Expr place, Expr value) {
    if (place instanceof Expr.LibraryCall call && call.receiver() != null) {
      String setter = "s" + call.name().substring(1);
      return Stmt.evaluate(
          Typed.callMethod(
              call.receiver(), setter, Type.Primitive.VOID, call.arguments().get(0), value));
    }
    return Typed.assign(place, value);
  }

  private static String accessorSuffix(Expr source) {
    return RuntimeTypes.unboxedSuffix(source.type().underlying());
  }
}
