package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, method or constructor of the program, with what its callers need to know. */
public final class Routine {
  /** One parameter. Its default value is known once the function's definition has been read. */
  public static final class Parameter {
    public final String label;
    public final Symbol.Local local;
    public final boolean namedOnly;
    public final boolean optional;

    public @Nullable Expr initial;

    public Parameter(String label, Symbol.Local local, boolean namedOnly, boolean optional) {
      this.label = label;
      this.local = local;
      this.namedOnly = namedOnly;
      this.optional = optional;
    }
  }

  private final String name;
  private final Function function;
  private final List<Parameter> parameters;

  private boolean virtual;

  /** All that have its name where it is defined, itself among them. */
  private List<Routine> namesakes = new ArrayList<>(List.of(this));

  public Routine(String name, Function function, List<Parameter> parameters) {
    this.name = name;
    this.function = function;
    this.parameters = parameters;

    function.setParameters(parameters.stream().map(each -> each.local.variable()).toList());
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

  public List<Routine> namesakes() {
    return namesakes;
  }

  /** Makes it one more definition of an earlier one's name. */
  public void overload(Routine earlier) {
    for (Routine other : earlier.namesakes) {
      if (other.parameterTypes().equals(parameterTypes())) {
        throw new Rejection(
            function.span(), "`" + name + "` is already defined with these parameters");
      }
    }
    namesakes = earlier.namesakes;
    namesakes.add(this);
  }

  private List<Type> parameterTypes() {
    return function.parameters().stream().map(Variable::type).toList();
  }

  public int required() {
    return (int) parameters.stream().filter(each -> !each.optional).count();
  }

  public boolean takes(int count) {
    return count >= required() && count <= parameters.size();
  }

  /** The parameter that an argument is for, or null. */
  public @Nullable Parameter parameter(int position, String label) {
    if (label.isEmpty()) {
      return position < parameters.size() ? parameters.get(position) : null;
    }
    return parameters.stream().filter(each -> each.label.equals(label)).findFirst().orElse(null);
  }
}
