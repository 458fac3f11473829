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
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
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

  private BoxSharedVariables(SharedVariables shared) {
    boxed = shared.boxed;
    copied = shared.copied;
  }

  public static void run(Program program) {
    BoxSharedVariables pass = new BoxSharedVariables(new SharedVariables(program));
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

  /** An element or field is copied into a box for the call, and back afterwards. */
  private Expr call(Expr.Call call) {
    Span span = call.span();
    Expr receiver = call.receiver() == null ? null : expr(call.receiver());
    List<Stmt> after = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Variable parameter = call.function().parameters().get(i);
      Expr argument = call.arguments().get(i);
      if (!parameter.isByReference()) {
        arguments.add(expr(argument));
      } else if (argument instanceof Expr.Read read) {
        arguments.add(Typed.read(argument.span(), boxOf(read.variable())));
      } else if (Indexing.isPart(argument)) {
        List<Stmt> before = new ArrayList<>();
        Expr place = pinned(expr(argument), before);
        Variable box = Variable.declared(span, parameter.name() + " ref", boxTypeFor(place.type()));
        before.add(new Stmt.Declare(span, box, newBox(place)));
        after.add(Indexing.store(place, valueIn(span, box, place.type())));
        arguments.add(Typed.sequence(before, Typed.read(span, box)));
      } else {
        arguments.add(newBox(expr(argument)));
      }
    }
    Expr made = new Expr.Call(span, call.function(), receiver, arguments, call.type());

    return after.isEmpty() ? made : followedBy(made, after);
  }

  private static Expr followedBy(Expr call, List<Stmt> after) {
    Span span = call.span();
    if (call.type() == Type.Primitive.VOID) {
      after.add(0, Stmt.evaluate(call));
      return Typed.sequence(after, Exprs.nothing(span));
    }
    Variable result = Variable.declared(span, MadeUpNames.forValue(call), call.type());
    after.add(0, new Stmt.Declare(span, result, call));
    return Typed.sequence(after, Typed.read(span, result));
  }

  /** The same place, named by operands that are evaluated once. */
  private static Expr pinned(Expr place, List<Stmt> before) {
    List<Expr> operands = Typed.operandsOf(place);
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      if (!isPlain(operand)) {
        Variable stored =
            Variable.declared(operand.span(), i == 0 ? "holder" : "index", operand.type());
        before.add(new Stmt.Declare(operand.span(), stored, operand));
        operands.set(i, Typed.read(operand.span(), stored));
      }
    }
    return Typed.withOperands(place, operands);
  }

  private static boolean isPlain(Expr operand) {
    return operand instanceof Expr.Read
        || operand instanceof Expr.Literal
        || operand instanceof Expr.This
        || (operand instanceof Expr.Field field && isPlain(field.receiver()));
  }
}
