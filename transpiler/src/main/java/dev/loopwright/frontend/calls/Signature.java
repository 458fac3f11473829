package dev.loopwright.frontend.calls;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function, method or constructor of the program, with what its callers need to know. */
public final class Signature {
  /** Which arguments a parameter takes. */
  public enum Role {
    /** One, by position or by name. */
    PLAIN,
    /** One, by position only. */
    POSITIONAL,
    /** One, by name only. */
    KEYWORD,
    /** All that are left by position. */
    REST,
    /** All that are left by name. */
    KEYWORD_REST
  }

  /** One parameter. Its default value is known once the function's definition has been read. */
  public static final class Parameter {
    private final String label;
    private final Variable variable;
    private @Nullable String naming;
    private boolean optional;
    private Role role = Role.PLAIN;
    private @Nullable Expr defaultValue;

    public Parameter(Variable variable) {
      this(variable.name(), variable);
    }

    /** The label is what a call names it by. */
    public Parameter(String label, Variable variable) {
      this.label = label;
      this.variable = variable;
    }

    public String label() {
      return label;
    }

    public Variable variable() {
      return variable;
    }

    public Type type() {
      return variable.type();
    }

    public Role role() {
      return role;
    }

    public Parameter setRole(Role value) {
      role = value;
      return this;
    }

    public boolean isOptional() {
      return optional;
    }

    public Parameter setOptional(boolean value) {
      optional = value;
      return this;
    }

    /** Refuses an argument by position, showing how the dialect writes one by name. */
    public void requireName(String example) {
      naming = example;
    }

    public @Nullable Expr defaultValue() {
      return defaultValue;
    }

    public void setDefaultValue(Expr value) {
      defaultValue = value;
      optional = true;
      variable.setDefaultValue(value);
    }
  }

  private final String name;
  private final Function function;
  private final List<Parameter> parameters;

  private final List<Type.Parameter> typeParameters = new ArrayList<>();
  private boolean virtual;

  /** All that have its name where it is defined, itself among them. */
  private List<Signature> overloads = new ArrayList<>(List.of(this));

  public Signature(String name, Function function, List<Parameter> parameters) {
    this.name = name;
    this.function = function;
    this.parameters = parameters;

    function.setParameters(parameters.stream().map(Parameter::variable).toList());
  }

  public String name() {
    return name;
  }

  public Function function() {
    return function;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public boolean isVirtual() {
    return virtual;
  }

  public void makeVirtual() {
    virtual = true;
  }

  public List<Signature> overloads() {
    return overloads;
  }

  /** Makes it one more definition of an earlier one's name. */
  public void overload(Signature earlier) {
    for (Signature other : earlier.overloads) {
      if (other.parameterTypes().equals(parameterTypes())) {
        throw new Rejection(function.span(), CoreMessage.OVERLOAD_TWICE, name);
      }
    }
    overloads = earlier.overloads;
    overloads.add(this);
  }

  public List<Type> parameterTypes() {
    return function.parameters().stream().map(Variable::type).toList();
  }

  public int required() {
    return (int) parameters.stream().filter(each -> !each.optional).count();
  }

  public boolean takes(int count) {
    return count >= required() && count <= parameters.size();
  }

  /** The parameter that an argument is for, or null. */
  @Nullable Parameter parameter(int position, String label) {
    if (label.isEmpty()) {
      return position < parameters.size() ? parameters.get(position) : null;
    }
    return parameters.stream().filter(each -> each.label.equals(label)).findFirst().orElse(null);
  }

  /**
   * One value for each parameter, from untyped arguments. Those passed by position have an empty
   * label.
   */
  public List<Expr> bind(Site site, List<Expr> arguments, List<String> labels) {
    var matcher =
        new ArgumentMatcher(site, name, parameters.stream().map(Parameter::label).toList());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      boolean isNamed = !labels.get(i).isEmpty();
      matcher.give(isNamed ? matcher.positionOf(labels.get(i), argument.span()) : i, argument);
      String naming = isNamed ? null : parameters.get(i).naming;
      if (naming != null) {
        throw new Rejection(argument.span(), CoreMessage.ARGUMENT_NEEDS_NAME, naming);
      }
    }
    return matcher.complete(position -> parameters.get(position).defaultValue);
  }

  /** The overload that suits the untyped arguments best; of equals, the first. */
  public Signature choose(Site site, List<Expr> arguments, List<String> labels) {
    return Overloads.choose(site, overloads, arguments, labels);
  }

  /** The signature of a function whose result is declared. */
  public static Signature of(
      String name, Function function, List<Parameter> parameters, Type result) {
    return new Signature(name, function.setResult(result), parameters);
  }

  public Type result() {
    return function.result();
  }

  /** The position of the parameter with this label, or -1. */
  public int indexOf(String label) {
    return parameters.stream().map(Parameter::label).toList().indexOf(label);
  }

  public boolean hasTypesOf(Signature other) {
    return result().equals(other.result()) && parameterTypes().equals(other.parameterTypes());
  }

  /** The same signature for another function, with parameters of its own. */
  public Signature copyFor(Function other) {
    return copyFor(other, Map.of());
  }

  /** Likewise, with types in the place of type parameters. */
  public Signature copyFor(Function other, Map<Type, Type> bindings) {
    List<Parameter> copies = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Parameter copy = new Parameter(parameter.label, parameter.variable.copy());
      copy.variable.setType(Generics.substitute(parameter.type(), bindings));
      copy.naming = parameter.naming;
      copy.optional = parameter.optional;
      copy.defaultValue = parameter.defaultValue;
      copy.role = parameter.role;
      copies.add(copy);
    }
    Signature copy = of(name, other, copies, Generics.substitute(result(), bindings));
    copy.typeParameters.addAll(typeParameters);
    return copy;
  }

  /** What a call must find types for. The list may be changed. */
  public List<Type.Parameter> typeParameters() {
    return typeParameters;
  }
}
