package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Moves code out of one method or lambda into parts. They go on using its variables as if they were
 * in scope, until {@link SharedLocals} and {@link PassLocals} make that true.
 */
final class Parts {
  private final @Nullable TypeDeclaration owner;
  private final Variable result;
  private final Map<Function, Part> parts = new LinkedHashMap<>();

  /**
   * @param owner the class of the method, if it has one
   */
  Parts(Span span, Type resultType, @Nullable TypeDeclaration owner) {
    this.owner = owner;
    this.result = Variable.declared(span, "result", resultType);
  }

  boolean contains(Function function) {
    return parts.containsKey(function);
  }

  /** Each part comes after those that it calls. */
  List<Part> all() {
    return List.copyOf(parts.values());
  }

  /** The body of the whole method, with what the parts need declared. */
  Stmt.Block complete(Stmt.Block body) {
    return parts.keySet().stream().anyMatch(part -> Uses.of(part).mentions(result))
        ? Typed.prepend(List.of(new Stmt.Declare(body.span(), result, null)), body)
        : body;
  }

  /**
   * Returns what stands for a value once a part computes it.
   *
   * @param role the word for the part in its name
   */
  Expr move(Expr value, String role) {
    Span span = value.span();
    Stmt.Block body = Stmt.block(span, new Stmt.Return(span, value));
    Type type = mayBeNullBox(value) ? value.type().orNull() : value.type();
    return Typed.cast(call(role, body, type, Part.Ending.WITH_RESULT, List.of()), value.type());
  }

  /** A generic method gives a number in a box, and its place may accept that the box is null. */
  private static boolean mayBeNullBox(Expr value) {
    return value.type().representation() instanceof Type.Primitive
        && value instanceof Expr.LibraryCall call
        && call.target() != null
        && call.target().executable() instanceof Method method
        && !method.getReturnType().isPrimitive();
  }

  /** Returns what stands for statements once a part runs them. */
  List<Stmt> move(List<Stmt> statements, String role) {
    Stmt.Block code = new Stmt.Block(extentOf(statements), statements);
    Span span = code.span();
    Exits exits = new Exits(code);
    boolean completes = Flow.completes(statements);
    List<String> comments = new ArrayList<>(List.of(linesOf(span)));
    if (!completes && exits.firstJumps().keySet().stream().allMatch(e -> e.target() == null)) {
      Expr call = call(role, code, result.type(), Part.Ending.LAST, comments);
      return result.type() == Type.Primitive.VOID
          ? List.of(Stmt.evaluate(call), new Stmt.Return(span, null))
          : List.of(new Stmt.Return(span, call));
    }
    ExitCodes codes = new ExitCodes(exits, completes, result);
    comments.addAll(codes.description());
    Part.Ending ending = exits.count() == 0 ? Part.Ending.PLAIN : Part.Ending.WITH_RESULT;
    return codes.callSite(call(role, codes.partBody(code), codes.type(), ending, comments));
  }

  private Expr call(
      String role, Stmt.Block body, Type type, Part.Ending ending, List<String> comments) {
    Span span = body.span();
    Function part = new Function(span, role).mark(Function.Trait.HELPER);
    part.setResult(type).setBody(body).setComments(comments);
    parts.put(part, new Part(part, ending));
    if (owner == null || !Trees.anyExpr(body, Expr.This.class::isInstance)) {
      return new Expr.Call(span, part, null, List.of(), type);
    }
    owner.addMethod(part);
    return new Expr.Call(span, part, new Expr.This(span, false, owner.type()), List.of(), type);
  }

  private static Span extentOf(List<Stmt> statements) {
    List<Stmt> code = statements.stream().filter(stmt -> !stmt.isTrivia()).toList();
    return code.get(0).span().to(code.get(code.size() - 1).span());
  }

  private static String linesOf(Span span) {
    int last = span.lastLine();
    String lines = last == span.line() ? "Line " + last : "Lines " + span.line() + " to " + last;
    return lines + " of the source, moved out of a method that was too large.";
  }
}
