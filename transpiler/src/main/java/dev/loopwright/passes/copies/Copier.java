package dev.loopwright.passes.copies;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes copies, and gives the program's classes the methods that make them. */
final class Copier {
  private final Program program;
  private final ValueSemantics values;
  private final Kinds kinds;
  private final Map<TypeDeclaration, Function> constructors = new HashMap<>();
  private final Set<TypeDeclaration> wanted = new HashSet<>();

  private @Nullable Effects effects;

  Copier(Program program, ValueSemantics values, Kinds kinds) {
    this.program = program;
    this.values = values;
    this.kinds = kinds;
  }

  /** A copy that shares no object of these kinds. */
  Expr copy(Expr value, BitSet unshared) {
    Type type = value.type();
    if (type.representation().is(List.class) && !unshared.intersects(kinds.inside(type))) {
      return Typed.callStatic(value.span(), Lists.class, "copyOf", type, value);
    }
    support(type);
    return values.deepCopy(value);
  }

  Expr copy(Expr value) {
    return kinds.matter(value.type()) ? copy(value, kinds.of(value.type())) : value;
  }

  /** Asks that the objects in a value of this type can be copied by the runtime. */
  void support(Type type) {
    wanted.addAll(kinds.classesIn(type));
  }

  /** Adds the methods that have been asked for. */
  void install() {
    program.types().stream()
        .filter(type -> wanted.contains(type) && values.isCopied(type))
        .forEach(this::constructorOf);
  }

  private Function constructorOf(TypeDeclaration type) {
    Function known = constructors.get(type);
    if (known != null) {
      return known;
    }
    Span span = type.span();
    Variable original = Variable.declared(span, "original", type.type());
    Function constructor =
        new Function(span, type.name())
            .mark(Function.Trait.CONSTRUCTOR)
            .mark(Function.Trait.HELPER)
            .setParameters(List.of(original))
            .setResult(Type.Primitive.VOID);
    constructors.put(type, constructor);
    List<Stmt> body = opening(type, Typed.read(span, original));
    moveEffectsOutOfFields(type);
    type.addMethod(constructor);
    Expr self = new Expr.This(span, false, type.type());
    Function method =
        new Function(span, "copy").mark(Function.Trait.OVERRIDES_LIBRARY).setResult(type.type());
    type.addMethod(
        method.setBody(
            Stmt.block(
                span,
                new Stmt.Return(
                    span, new Expr.Call(span, constructor, null, List.of(self), type.type())))));
    for (Stmt.Declare declare : type.fields()) {
      Variable field = declare.variable();
      Expr value = new Expr.Field(span, Typed.read(span, original), field, field.type());
      body.add(
          Typed.assign(
              new Expr.Field(span, self, field, field.type()),
              field.ownsValue() ? copy(value) : value));
    }
    return constructor.setBody(new Stmt.Block(span, body));
  }

  /**
   * The call of the base class's constructor: its copying one, or what the class's others call in
   * the library.
   */
  private List<Stmt> opening(TypeDeclaration type, Expr original) {
    Span span = type.span();
    List<Stmt> opening = new ArrayList<>();
    for (Type above : type.supertypes()) {
      if (above instanceof Type.User base) {
        opening.add(
            Stmt.evaluate(
                new Expr.Call(
                    span,
                    constructorOf(base.declaration()),
                    new Expr.This(span, true, type.type()),
                    List.of(original),
                    Type.Primitive.VOID)));
      }
    }
    if (opening.isEmpty()) {
      type.supertypes().add(Type.of(values.copyable(), type.type()));
      type.constructors().stream()
          .flatMap(other -> other.body().code().stream())
          .filter(Typed::opensConstructor)
          .limit(1)
          .forEach(opening::add);
    }
    return opening;
  }

  /** Java computes the fields' values for a copy too, which must not show. */
  private void moveEffectsOutOfFields(TypeDeclaration type) {
    effects = effects == null ? new Effects(program) : effects;
    Effects known = effects;
    if (type.fields().stream()
        .noneMatch(
            field ->
                field.value() != null
                    && (known.of(field.value()) & (Effects.WORLD | Effects.WRITES)) != 0)) {
      return;
    }
    Span span = type.span();
    Expr self = new Expr.This(span, false, type.type());
    List<Stmt> assignments = new ArrayList<>();
    type.fields()
        .replaceAll(
            field -> {
              if (field.value() != null) {
                assignments.add(
                    Typed.assign(
                        new Expr.Field(
                            field.span(), self, field.variable(), field.variable().type()),
                        field.value()));
              }
              return new Stmt.Declare(field.span(), field.variable(), null);
            });
    Function setUp =
        new Function(span, "set up fields")
            .mark(Function.Trait.PRIVATE)
            .setResult(Type.Primitive.VOID)
            .setBody(new Stmt.Block(span, assignments));
    type.constructors()
        .forEach(
            other ->
                other.setBody(
                    Typed.prepend(
                        List.of(
                            Stmt.evaluate(
                                new Expr.Call(span, setUp, self, List.of(), Type.Primitive.VOID))),
                        other.body())));
    type.addMethod(setUp);
  }
}
