package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.BindByDeclaration;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.nodes.MadeUpNames;
import dev.loopwright.passes.nodes.Typed;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.runtime.BooleanRef;
import dev.loopwright.runtime.ByteRef;
import dev.loopwright.runtime.DoubleRef;
import dev.loopwright.runtime.IntRef;
import dev.loopwright.runtime.LongRef;
import dev.loopwright.runtime.Ref;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps in a {@link Ref} each variable that is passed by reference, and each local that is both
 * assigned and captured. A lambda that is used up at once gets a copy instead.
 */
public final class BoxSharedVariables extends Rewriter {
  private final Set<Variable> boxed = new HashSet<>();
  private final Set<Variable> copied = new HashSet<>();
  private final Map<Variable, Variable> boxes = new HashMap<>();
  private boolean addedStatements;

  /** Returns whether it put statements inside expressions. */
  public static boolean run(Program program) {
    BoxSharedVariables pass = new BoxSharedVariables();
    pass.choose(program);
    if (pass.boxed.isEmpty() && pass.copied.isEmpty() && !pass.addedStatements) {
      return false;
    }
    for (Function function : program.allFunctions()) {
      BindByDeclaration.run(function, pass.boxed::contains);
    }
    for (Stmt.Declare field : program.globals()) {
      if (pass.boxed.contains(field.variable())) {
        pass.boxOf(field.variable()).setComments(field.variable().comments());
        pass.boxOf(field.variable())
            .setConstantValue(
                pass.newBox(Exprs.defaultValue(field.span(), field.variable().type())));
      }
    }
    program.globals().replaceAll(field -> (Stmt.Declare) pass.stmt(field));
    program.types().forEach(type -> type.fields().replaceAll(field -> field.map(pass)));
    program.allFunctions().forEach(function -> function.setBody(pass.block(function.body())));
    for (Function function : program.allFunctions()) {
      function.setParameters(
          function.parameters().stream()
              .map(parameter -> pass.boxed.contains(parameter) ? pass.boxOf(parameter) : parameter)
              .toList());
    }
    return pass.addedStatements;
  }

  private void choose(Program program) {
    Set<Variable> assigned = new HashSet<>();
    List<Stmt> code = new ArrayList<>(program.globals());
    program.types().forEach(type -> code.addAll(type.fields()));
    for (Function function : program.allFunctions()) {
      code.add(function.body());
      function.parameters().stream().filter(Variable::isByReference).forEach(boxed::add);
    }
    code.forEach(stmt -> assigned.addAll(Uses.of(stmt).assigned()));
    program.globals().forEach(field -> assigned.remove(field.variable()));
    Set<Expr> usedAtOnce = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Stmt stmt : code) {
      Trees.forEachExpr(
          stmt,
          expr -> {
            if (expr instanceof Expr.Call call) {
              passedByReference(call);
            } else if (expr instanceof Expr.LibraryCall call && usesUpLambdas(call)) {
              usedAtOnce.addAll(call.arguments());
            } else if (expr instanceof Expr.Lambda) {
              Uses uses = Uses.of(expr);
              for (Variable variable : uses.free()) {
                if (assigned.contains(variable)) {
                  (usedAtOnce.contains(expr) && !uses.assigned().contains(variable)
                          ? copied
                          : boxed)
                      .add(variable);
                }
              }
            }
          });
    }
    copied.removeAll(boxed);
  }

  private void passedByReference(Expr.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.function().parameters().get(i).isByReference()
          && call.arguments().get(i) instanceof Expr.Read read) {
        boxed.add(read.variable());
      }
    }
  }

  /** Whether a call returns something that cannot hold on to a function passed to it. */
  private static boolean usesUpLambdas(Expr.LibraryCall call) {
    Type result = call.type().underlying();
    LibraryTarget target = call.target();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.arguments().get(i) instanceof Expr.Lambda
          && (target == null
              || !target.parameterClass(i).isInterface()
              || !target.parameterClass(i).getName().startsWith("java."))) {
        return false;
      }
    }
    return !call.name().equals(Expr.LibraryCall.NEW)
        && !result.is(Iterable.class)
        && !result.is(Iterator.class)
        && !(result instanceof Type.Callable)
        && Supertypes.viewAs(result, Map.class) == null;
  }

  private static Type boxTypeFor(Type value) {
    if (value.representation() instanceof Type.Primitive primitive) {
      Class<?> unboxed =
          switch (primitive) {
            case INT -> IntRef.class;
            case LONG -> LongRef.class;
            case DOUBLE -> DoubleRef.class;
            case BYTE -> ByteRef.class;
            case BOOLEAN -> BooleanRef.class;
            default -> null;
          };
      if (unboxed != null) {
        return Type.of(unboxed);
      }
    }
    return Type.of(Ref.class, value);
  }

  private Variable boxOf(Variable variable) {
    return boxes.computeIfAbsent(
        variable, key -> Variable.declared(key.span(), key.name(), boxTypeFor(key.type())));
  }

  private Expr newBox(Expr value) {
    return Typed.callStatic(
        value.span(),
        ((Type.Library) boxTypeFor(value.type())).javaClass(),
        Expr.LibraryCall.NEW,
        boxTypeFor(value.type()),
        value);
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
      addedStatements = true;
      return new Stmt.Declare(
          stmt.span(), boxOf(variable), newBox(Typed.cast(value, variable.type())));
    }
    return stmt.map(this);
  }

  @Override
  public Expr place(Expr place) {
    return place instanceof Expr.Read ? expr(place) : place.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read && boxed.contains(read.variable())) {
      return valueIn(expr.span(), boxOf(read.variable()), expr.type());
    }
    if (expr instanceof Expr.Lambda) {
      return withCopies(expr);
    }
    return expr instanceof Expr.Call call ? call(call) : expr.map(this);
  }

  private Expr withCopies(Expr lambda) {
    Map<Variable, Variable> copies = new HashMap<>();
    List<Stmt> declarations = new ArrayList<>();
    for (Variable variable : Uses.of(lambda).free()) {
      if (copied.contains(variable)) {
        Variable copy =
            Variable.declared(variable.span(), "current " + variable.name(), variable.type());
        copies.put(variable, copy);
        declarations.add(
            new Stmt.Declare(lambda.span(), copy, Typed.read(lambda.span(), variable)));
      }
    }

    addedStatements |= !copies.isEmpty();
    return copies.isEmpty()
        ? lambda.map(this)
        : Typed.sequence(declarations, Typed.renamed(lambda, copies).map(this));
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
    if (after.isEmpty()) {
      return made;
    }
    addedStatements = true;
    if (call.type() == Type.Primitive.VOID) {
      after.add(0, Stmt.evaluate(made));
      return Typed.sequence(after, Exprs.nothing(span));
    }
    Variable result = Variable.declared(span, MadeUpNames.forValue(made), call.type());
    after.add(0, new Stmt.Declare(span, result, made));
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
