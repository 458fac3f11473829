package dev.loopwright.passes.callers;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a function that only reads a container of the runtime an overload that takes any List, Set
 * or Map.
 */
public final class ContainerOverloads {
  private final Program program;
  private final @Nullable ValueSemantics values;
  private final Map<Function, List<Boolean>> readOnly = new HashMap<>();

  public ContainerOverloads(Program program) {
    this.program = program;
    this.values = program.rules().values();
  }

  static boolean canOverload(Program program, Function function) {
    return program.exports(function)
        && function != program.main()
        && !function.is(Function.Trait.OVERRIDES_LIBRARY)
        && !function.is(Function.Trait.ABSTRACT)
        && function.overridden() == null
        && !function.is(Function.Trait.RETURNS_REFERENCE)
        && Generics.parametersIn(function).isEmpty()
        && (function.owner() == null
            || (function.owner().typeParameters().isEmpty()
                && function.owner().kind() == TypeDeclaration.Kind.CLASS));
  }

  /** An overload without parameters or a body as yet. */
  static Function convenience(Function original) {
    Function overload =
        original.emptyCopy().setResult(original.result()).mark(Function.Trait.CONVENIENCE);
    overload.unmark(Function.Trait.GENERATOR);
    return overload;
  }

  /** Finds the parameters that are only read, while the tree still says what the source does. */
  public void findReadOnlyParameters() {
    ReadOnlyParameters analysis = new ReadOnlyParameters(values != null);
    for (Function function : program.allFunctions()) {
      if (canOverload(program, function) && function.parent() == null) {
        readOnly.put(
            function,
            function.parameters().stream()
                .map(
                    each ->
                        !accepted(each.type()).equals(each.type()) && analysis.test(function, each))
                .toList());
      }
    }
  }

  public void add() {
    for (Function function : program.allFunctions()) {
      List<Boolean> widened = readOnly.getOrDefault(function, List.of());
      if (widened.contains(true) && widened.size() == function.parameters().size()) {
        List<Function> siblings = program.siblingsOf(function);
        siblings.add(siblings.indexOf(function) + 1, overload(function, widened));
      }
    }
  }

  private Function overload(Function function, List<Boolean> widened) {
    Span span = function.span();
    List<Variable> parameters = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (Variable original : function.parameters()) {
      Type type = widened.get(parameters.size()) ? accepted(original.type()) : original.type();
      // A list of lists would have the same erasure as before.
      boolean isNested = !type.equals(original.type()) && original.type().is(List.class);
      Variable parameter =
          Variable.declared(
                  span,
                  original.name(),
                  isNested ? new Type.Library(Collection.class, type.parts()) : type)
              .setVariadic(original.isVariadic());
      parameters.add(parameter);
      arguments.add(converted(Typed.read(span, parameter), original.type()));
    }
    TypeDeclaration owner = function.is(Function.Trait.STATIC) ? null : function.owner();
    boolean isVoid =
        function.is(Function.Trait.CONSTRUCTOR) || function.result() == Type.Primitive.VOID;
    Expr call =
        new Expr.Call(
            span,
            function,
            owner == null ? null : new Expr.This(span, false, owner.type()),
            arguments,
            isVoid ? Type.Primitive.VOID : function.result());
    return convenience(function)
        .setParameters(parameters)
        .setBody(Stmt.block(span, isVoid ? Stmt.evaluate(call) : new Stmt.Return(span, call)));
  }

  /** The type that Java code may pass for this one. */
  private Type accepted(Type type) {
    Type element = RuntimeTypes.unboxedElement(type.representation());
    if (type.isNullable()) {
      return type;
    } else if (element != null) {
      return Type.of(List.class, element);
    } else if (values != null && type.is(List.class) && type.parts().size() == 1) {
      Type inner = accepted(type.parts().get(0));
      return inner.equals(type.parts().get(0)) ? type : Type.of(List.class, inner);
    }
    Class<?> plain = values == null ? null : values.javaInterface(type);
    return plain == null ? type : new Type.Library(plain, type.parts());
  }

  private Expr converted(Expr value, Type wanted) {
    Span span = value.span();
    if (value.type().equals(wanted)) {
      return value;
    } else if (RuntimeTypes.unboxedElement(wanted.representation()) != null) {
      return Jdk.call(
          span, ((Type.Library) wanted.representation()).javaClass(), "copyOf", wanted, value);
    } else if (wanted.is(List.class)) {
      return Jdk.call(
          span,
          Lists.class,
          "map",
          wanted,
          value,
          Jdk.lambda(
              span,
              "row",
              value.type().parts().get(0),
              row -> converted(row, wanted.parts().get(0))));
    }
    Expr adopted = Objects.requireNonNull(values).adopt(value, wanted);
    return adopted instanceof Expr.LibraryCall call ? Jdk.resolved(call) : adopted;
  }
}
