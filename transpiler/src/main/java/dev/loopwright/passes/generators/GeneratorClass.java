package dev.loopwright.passes.generators;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.VOID;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.runtime.Generator;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The subclass of {@link Generator} that one generator function becomes. */
final class GeneratorClass {
  private final Function function;
  private final Effects effects;
  private final Span span;
  private final TypeDeclaration declaration;
  private final Function constructor;

  /** The fields that the constructor sets, and what the function passes for them. */
  private final Map<Variable, Expr> arguments = new LinkedHashMap<>();

  GeneratorClass(Function function, Effects effects) {
    this.function = function;
    this.effects = effects;
    span = function.span();
    TypeDeclaration owner = function.owner();
    String name = (owner == null ? "" : owner.name() + " ") + function.name() + " generator";
    declaration = new TypeDeclaration(span, TypeDeclaration.Kind.CLASS, name).markHelper();
    List<Type> held = new ArrayList<>(Generics.parametersIn(function));
    if (owner != null) {
      held.add(owner.type());
    }
    declaration.typeParameters().addAll(Generics.parametersIn(held));
    Type element = Objects.requireNonNull(Supertypes.elementOf(function.result()));
    declaration.supertypes().add(Type.of(Generator.class, element));
    constructor = new Function(span, name).setResult(VOID);
    constructor.mark(Function.Trait.CONSTRUCTOR).mark(Function.Trait.HELPER);
  }

  TypeDeclaration declaration() {
    return declaration;
  }

  /** Calls one of the tests that {@link Generator} has. */
  Expr ask(Span at, String question, int... pauses) {
    Expr[] numbers =
        Arrays.stream(pauses).mapToObj(pause -> Exprs.literal(at, pause)).toArray(Expr[]::new);
    return Typed.callMethod(self(at), question, BOOLEAN, numbers);
  }

  Stmt produce(Stmt.Yield handOut) {
    return Stmt.evaluate(Typed.callMethod(self(handOut.span()), "produce", VOID, handOut.value()));
  }

  List<Stmt> onlyIf(String question, List<Stmt> code) {
    int length = Yields.lengthWithoutHeading(code);
    if (code.stream().allMatch(Stmt::isTrivia)) {
      return List.copyOf(code);
    }
    List<Stmt> lowered = guarded(ask(code.get(0).span(), question), code.subList(0, length));
    lowered.addAll(code.subList(length, code.size()));
    return lowered;
  }

  /** An {@code if} around the code. The comments above the code stay above it. */
  static List<Stmt> guarded(Expr condition, List<Stmt> code) {
    List<Stmt> lowered = new ArrayList<>(code.stream().takeWhile(Stmt::isTrivia).toList());
    Stmt[] inside = code.subList(lowered.size(), code.size()).toArray(new Stmt[0]);
    lowered.add(Stmt.ifThen(inside[0].span(), condition, inside));
    return lowered;
  }

  /**
   * Adds the members.
   *
   * @param opening what runs once, before the first value
   */
  void define(List<Stmt> opening, List<Stmt> advance) {
    Stmt.Block start = new Stmt.Block(span, opening);
    Stmt.Block rest = new Stmt.Block(span, advance);
    Stmt.Block both = Stmt.block(span, start, rest);
    Variable object = objectField(both);
    Uses uses = Uses.of(both);
    for (Variable parameter : function.parameters()) {
      if (uses.mentions(parameter)) {
        arguments.put(parameter, Typed.read(span, parameter));
      }
    }
    MoveToFields moving = new MoveToFields(declaration, both, arguments.keySet(), object);
    addConstructor(moving);
    Map<Variable, Expr> initial = new LinkedHashMap<>();
    List<Stmt> starting = withoutConstants(opening, moving.variables(), initial);
    for (Variable variable : moving.variables()) {
      declaration
          .fields()
          .add(new Stmt.Declare(span, moving.field(variable), initial.get(variable)));
    }
    if (starting.stream().allMatch(Stmt::isTrivia)) {
      rest = Typed.prepend(starting.stream().filter(GeneratorClass::isHeading).toList(), rest);
    } else {
      override("start", moving.block(start.with(starting)));
    }
    override("advance", moving.block(rest));
  }

  private static boolean isHeading(Stmt trivia) {
    return trivia instanceof Stmt.Comment comment && !comment.trailing();
  }

  /** The variable for the object whose method the generator is. */
  private Variable objectField(Stmt code) {
    TypeDeclaration owner = Objects.requireNonNullElse(function.owner(), declaration);
    Variable object = Variable.declared(span, owner.name(), owner.type());
    if (owner != declaration
        && Trees.anyExpr(code, e -> e instanceof Expr.This && e.type().equals(owner.type()))) {
      arguments.put(object, new Expr.This(span, false, owner.type()));
    }
    return object;
  }

  /** Takes out the declarations whose values can just as well be those of their fields. */
  private List<Stmt> withoutConstants(
      List<Stmt> opening, Set<Variable> fields, Map<Variable, Expr> initial) {
    List<Stmt> rest = new ArrayList<>();
    for (Stmt stmt : opening) {
      if (stmt instanceof Stmt.Declare declare
          && fields.contains(declare.variable())
          && declare.value() != null
          && isConstant(declare.value())) {
        initial.put(declare.variable(), declare.value());
      } else {
        rest.add(stmt);
      }
    }
    return rest;
  }

  private boolean isConstant(Expr value) {
    Expr bare = value instanceof Expr.Cast cast ? cast.operand() : value;
    boolean isEmptyObject =
        bare instanceof Expr.LibraryCall call
            && call.name().equals(Expr.LibraryCall.NEW)
            && call.arguments().isEmpty();
    return isEmptyObject
        || (effects.of(value) == 0
            && !Trees.anyExpr(value, e -> e instanceof Expr.Read || e instanceof Expr.This));
  }

  private void addConstructor(MoveToFields moving) {
    List<Variable> parameters = new ArrayList<>();
    List<Stmt> body = new ArrayList<>();
    for (Variable variable : arguments.keySet()) {
      Variable parameter = variable.copy();
      parameters.add(parameter);
      body.add(Typed.assign(moving.expr(Typed.read(span, variable)), Typed.read(span, parameter)));
    }
    declaration.addMethod(
        constructor.setParameters(parameters).setBody(new Stmt.Block(span, body)));
    if (parameters.isEmpty()) {
      declaration.methods().remove(constructor);
    }
  }

  private void override(String name, Stmt.Block body) {
    Function method = new Function(span, name).setResult(VOID).setBody(body);
    declaration.addMethod(method.mark(Function.Trait.OVERRIDES_LIBRARY));
  }

  /** The body that is left to the function. */
  Stmt.Block creation() {
    List<Expr> values = List.copyOf(arguments.values());
    Expr made = new Expr.Call(span, constructor, null, values, declaration.type());
    return Stmt.block(span, new Stmt.Return(span, made));
  }

  private Expr self(Span at) {
    return new Expr.This(at, false, declaration.type());
  }
}
