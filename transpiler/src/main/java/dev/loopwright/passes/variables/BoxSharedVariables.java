package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.BindByDeclaration;
import dev.loopwright.passes.nodes.Relocator;
import dev.loopwright.runtime.BooleanRef;
import dev.loopwright.runtime.ByteRef;
import dev.loopwright.runtime.DoubleRef;
import dev.loopwright.runtime.IntRef;
import dev.loopwright.runtime.LongRef;
import dev.loopwright.runtime.Ref;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps in a {@link Ref} each variable that is passed by reference, and each local that is both
 * assigned and captured. A lambda that is used up at once gets a copy instead.
 */
public final class BoxSharedVariables extends Relocator {
  private static final Map<Type, Class<?>> UNBOXED_REFS =
      Map.of(
          Primitive.INT,
          IntRef.class,
          Primitive.LONG,
          LongRef.class,
          Primitive.DOUBLE,
          DoubleRef.class,
          Primitive.BYTE,
          ByteRef.class,
          Primitive.BOOLEAN,
          BooleanRef.class);

  private final Set<Variable> boxed;
  private final Set<Variable> copied;
  private final Map<Variable, Variable> boxes = new HashMap<>();

  private BoxSharedVariables(Set<Variable> boxed, Set<Variable> copied) {
    this.boxed = boxed;
    this.copied = copied;
  }

  public static void run(Program program) {
    SharedVariables shared = new SharedVariables(program);
    run(program, shared.boxed, shared.copied);
  }

  static void run(Program program, Set<Variable> boxed, Set<Variable> copied) {
    BoxSharedVariables pass = new BoxSharedVariables(boxed, copied);
    if (pass.boxed.isEmpty() && pass.copied.isEmpty()) {
      return;
    }
    for (Function function : program.allFunctions()) {
      BindByDeclaration.run(function, pass.boxed::contains);
    }
    for (Stmt.Declare field : program.globals()) {
      if (pass.boxed.contains(field.variable())) {
        Variable box = pass.boxOf(field.variable());
        box.setComments(field.variable().comments());
        box.setConstantValue(newBox(Exprs.defaultValue(field.span(), field.variable().type())));
      }
    }
    program.replaceFields(field -> (Stmt.Declare) pass.stmt(field));
    program.allFunctions().forEach(function -> function.setBody(pass.block(function.body())));
    for (Function function : program.allFunctions()) {
      function.setParameters(
          function.parameters().stream()
              .map(parameter -> pass.boxed.contains(parameter) ? pass.boxOf(parameter) : parameter)
              .toList());
    }
  }

  private static Type.Library boxTypeFor(Type value) {
    Class<?> unboxed = UNBOXED_REFS.get(value.representation());
    return unboxed == null ? Type.of(Ref.class, value) : new Type.Library(unboxed, List.of());
  }

  private Variable boxOf(Variable variable) {
    return boxes.computeIfAbsent(
        variable, key -> Variable.declared(key.span(), key.name(), boxTypeFor(key.type())));
  }

  private static Expr newBox(Expr value) {
    Type.Library type = boxTypeFor(value.type());
    return Typed.callStatic(value.span(), type.javaClass(), Expr.LibraryCall.NEW, type, value);
  }

  private static Expr valueIn(Span span, Variable box, Type type) {
    return new Expr.LibraryField(span, null, Typed.read(span, box), "value", type);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && boxed.contains(declare.variable())) {
      Variable variable = declare.variable();
      Expr value =
          declare.value() == null
              ? Exprs.defaultValue(stmt.span(), variable.type())
              : expr(declare.value());

      return new Stmt.Declare(
          stmt.span(), boxOf(variable), newBox(Typed.cast(value, variable.type())));
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read && boxed.contains(read.variable())) {
      return valueIn(expr.span(), boxOf(read.variable()), expr.type());
    }
    if (expr instanceof Expr.Lambda) {
      return afterCopies(expr, copied::contains);
    }
    return expr instanceof Expr.Call call ? call(call) : expr.map(this);
  }

  /** An argument that is no variable gets a box of its own. */
  private Expr call(Expr.Call call) {
    Expr receiver = call.receiver() == null ? null : expr(call.receiver());
    List<Expr> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      if (!call.function().parameters().get(arguments.size()).isByReference()) {
        arguments.add(expr(argument));
      } else {
        arguments.add(
            argument instanceof Expr.Read read
                ? Typed.read(argument.span(), boxOf(read.variable()))
                : newBox(expr(argument)));
      }
    }
    return new Expr.Call(call.span(), call.function(), receiver, arguments, call.type());
  }
}
