package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function, method or constructor, as its callers see it. */
public record Signature(String name, Function function, List<Parameter> parameters, Type result) {
  /** A variadic parameter has the type of an array. */
  public static final class Parameter {
    private final Variable variable;

    private @Nullable Expr defaultValue;

    public Parameter(Variable variable) {
      this.variable = variable;
    }

    public Variable variable() {
      return variable;
    }

    public Type type() {
      return variable.type();
    }

    public boolean isVariadic() {
      return variable.isVariadic();
    }

    /** Reads no variable, so that it can stand at any call. */
    public @Nullable Expr defaultValue() {
      return defaultValue;
    }

    public void setDefaultValue(Expr value) {
      defaultValue = value;
    }

    private boolean isPassedLike(Parameter other) {
      return variable.name().equals(other.variable.name())
          && isVariadic() == other.isVariadic()
          && defaultValue == null
          && other.defaultValue == null;
    }
  }

  public static Signature of(
      String name, Function function, List<Parameter> parameters, Type result) {
    function.setParameters(parameters.stream().map(Parameter::variable).toList());
    function.setResult(result);
    return new Signature(name, function, parameters, result);
  }

  public List<Type> parameterTypes() {
    return parameters.stream().map(Parameter::type).toList();
  }

  public int indexOf(String parameter) {
    for (int index = 0; index < parameters.size(); index++) {
      if (parameters.get(index).variable().name().equals(parameter)) {
        return index;
      }
    }
    return -1;
  }

  boolean hasTypesOf(Signature other) {
    return result.equals(other.result) && parameterTypes().equals(other.parameterTypes());
  }

  /** Whether any call fits both alike, whichever arguments it names or gathers. */
  boolean isCalledLike(Signature other) {
    return hasTypesOf(other)
        && function.name().equals(other.function.name())
        && IntStream.range(0, parameters.size())
            .allMatch(index -> parameters.get(index).isPassedLike(other.parameters.get(index)));
  }

  /** The same signature for another function, with parameters of its own. */
  Signature copyFor(Function other) {
    List<Parameter> copies = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Parameter copy = new Parameter(parameter.variable.copy());
      copy.defaultValue = parameter.defaultValue;
      copies.add(copy);
    }
    return of(name, other, copies, result);
  }
}
