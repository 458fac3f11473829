package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each inner class a field for what it captures, which its constructor takes. It works in two
 * steps, since the nested functions that are lifted in between pass captured variables on.
 */
final class InnerClasses {
  private final Program program;
  private final Map<TypeDeclaration, Map<Variable, Variable>> fields = new LinkedHashMap<>();
  private final Map<Type, Variable> objects = new HashMap<>();

  private InnerClasses(Program program) {
    this.program = program;
  }

  /** The first step: each call of a constructor passes what the class captures. */
  static InnerClasses passingCaptured(Program program) {
    InnerClasses classes = new InnerClasses(program);
    if (program.types().stream().noneMatch(TypeDeclaration::isInner)) {
      return classes;
    }
    InnerCaptures captures = new InnerCaptures(program);
    Set<Variable> assigned = new HashSet<>();
    program.types().stream().map(captures::of).forEach(assigned::addAll);
    assigned.retainAll(Uses.of(program.allCode()).assigned());
    if (!assigned.isEmpty()) {
      BoxSharedVariables.run(program, assigned, Set.of());
      captures = new InnerCaptures(program);
    }
    classes.pass(captures);
    return classes;
  }

  private void pass(InnerCaptures captures) {
    for (TypeDeclaration type : program.types()) {
      objects.put(type.type(), captures.objectOf(type));
      if (!captures.of(type).isEmpty()) {
        takeInConstructor(type, captures.of(type));
      }
    }
    for (Function function : program.allFunctions()) {
      function.setBody(passing(captures, InnerCaptures.homeOf(function)).block(function.body()));
    }
    for (TypeDeclaration type : program.types()) {
      type.fields().replaceAll(field -> field.map(passing(captures, type)));
    }
  }

  /**
   * The initial values of the other fields move into the constructor, since they may use the new
   * ones.
   */
  private void takeInConstructor(TypeDeclaration type, Set<Variable> captured) {
    Function constructor = type.constructors().get(0);
    List<Variable> parameters = new ArrayList<>(constructor.parameters());
    List<Stmt> opening = new ArrayList<>();
    Map<Variable, Variable> own = new LinkedHashMap<>();
    for (Variable variable : captured) {
      Variable field = Variable.declared(variable.span(), variable.name(), variable.type());
      Variable parameter = field.copy();
      own.put(variable, field.setPrivate(true));
      parameters.add(parameter);
      opening.add(
          Typed.assign(field(type, field, field.span()), Typed.read(field.span(), parameter)));
    }
    type.fields()
        .replaceAll(
            field -> {
              if (field.value() != null) {
                opening.add(
                    Typed.assign(field(type, field.variable(), field.span()), field.value()));
              }
              return new Stmt.Declare(field.span(), field.variable(), null);
            });
    own.values().forEach(field -> type.fields().add(new Stmt.Declare(field.span(), field, null)));
    constructor.setParameters(parameters).setBody(Typed.prepend(opening, constructor.body()));
    fields.put(type, own);
  }

  private static Rewriter passing(InnerCaptures captures, @Nullable TypeDeclaration home) {
    return new Rewriter() {
      @Override
      public Expr expr(Expr expr) {
        Expr mapped = expr.map(this);
        if (!(mapped instanceof Expr.Call call)
            || !call.function().is(Function.Trait.CONSTRUCTOR)) {
          return mapped;
        }
        TypeDeclaration made = Objects.requireNonNull(call.function().owner());
        List<Expr> arguments = new ArrayList<>(call.arguments());
        for (Variable variable : captures.of(made)) {
          boolean isObject = captures.isObject(variable);
          if (isObject
              && (home == null || (captures.objectOf(home) != variable && !home.isInner()))) {
            throw new Rejection(
                call.span(),
                CoreMessage.OUTER_OBJECT_NEEDED,
                made.name(),
                ((Type.User) variable.type()).declaration().name());
          }
          arguments.add(
              isObject
                  ? new Expr.This(call.span(), false, variable.type())
                  : Typed.read(call.span(), variable));
        }
        return new Expr.Call(call.span(), call.function(), call.receiver(), arguments, call.type());
      }
    };
  }

  /** The second step: the methods find it in the fields. */
  void readFromFields() {
    fields.forEach(
        (type, own) -> {
          Rewriter reading =
              new Rewriter() {
                @Override
                public Expr expr(Expr expr) {
                  Variable field =
                      own.get(
                          expr instanceof Expr.Read read
                              ? read.variable()
                              : expr instanceof Expr.This ? objects.get(expr.type()) : null);
                  return field == null
                      ? expr.map(this)
                      : Typed.cast(field(type, field, expr.span()), expr.type());
                }
              };
          type.methods().forEach(method -> method.setBody(reading.block(method.body())));
        });
  }

  private static Expr field(TypeDeclaration type, Variable field, Span span) {
    return new Expr.Field(span, new Expr.This(span, false, type.type()), field, field.type());
  }
}
