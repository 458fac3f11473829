package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.rules.ArgumentMatcher;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, method or constructor of the program, with what its callers need to know. */
final class Routine {
  /** One parameter. Its default value is known once the function's definition has been read. */
  static final class Parameter {
    final String label;
    final Symbol.Local local;
    final boolean namedOnly;
    final boolean optional;

    /** Whether it is marked {@code =}. */
    final boolean copied;

    @Nullable Expr initial;

    Parameter(
        String label, Symbol.Local local, boolean namedOnly, boolean optional, boolean copied) {
      this.copied = copied;
      this.label = label;
      this.local = local;
      this.namedOnly = namedOnly;
      this.optional = optional;
    }
  }

  private final String name;
  private final Function function;
  private final List<Parameter> parameters;
  private final Holder result;
  private boolean virtual;

  /** All that have its name where it is defined, itself among them. */
  private List<Routine> namesakes = new ArrayList<>(List.of(this));

  Routine(String name, Function function, List<Parameter> parameters, Holder result) {
    this.name = name;
    this.function = function;
    this.parameters = parameters;
    this.result = result;
    function.setParameters(parameters.stream().map(each -> each.local.variable()).toList());
  }

  String name() {
    return name;
  }

  Function function() {
    return function;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  Holder result() {
    return result;
  }

  boolean isVirtual() {
    return virtual;
  }

  void makeVirtual() {
    virtual = true;
  }

  List<Routine> namesakes() {
    return namesakes;
  }

  /** Makes it one more definition of an earlier one's name. */
  void overload(Routine earlier) {
    for (Routine other : earlier.namesakes) {
      if (other.parameterTypes().equals(parameterTypes())) {
        throw new Rejection(
            function.span(), "`" + name + "` is already defined with these parameters");
      }
    }
    namesakes = earlier.namesakes;
    namesakes.add(this);
    // Which one a call reaches is known only with the types, so what one must give, all must.
    result.demand(earlier.result::need);
  }

  private List<Type> parameterTypes() {
    return function.parameters().stream().map(Variable::type).toList();
  }

  int required() {
    return (int) parameters.stream().filter(each -> !each.optional).count();
  }

  boolean takes(int count) {
    return count >= required() && count <= parameters.size();
  }

  /** The parameter that an argument is for, or null. */
  @Nullable Parameter parameter(int position, String label) {
    if (label.isEmpty()) {
      return position < parameters.size() ? parameters.get(position) : null;
    }
    return parameters.stream().filter(each -> each.label.equals(label)).findFirst().orElse(null);
  }

  /** Calls it with untyped arguments, of which those passed by position have an empty label. */
  Expr call(Code code, @Nullable Expr receiver, List<Expr> arguments, List<String> labels) {
    return Overloads.choose(code, namesakes, arguments, labels)
        .callExactly(code, receiver, arguments, labels);
  }

  private Expr callExactly(
      Code code, @Nullable Expr receiver, List<Expr> arguments, List<String> labels) {
    List<Expr> values = arrange(code, arguments, labels);
    List<Stmt> before = new ArrayList<>();
    List<Expr> after = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (needsWritingBack(code, parameters.get(i), values.get(i))) {
        Expr place = Assignments.pin(code, values.get(i));
        Expr value = code.site().typed(place);
        Variable held = Variable.declared(code.span(), parameters.get(i).label, value.type());
        before.add(new Stmt.Declare(code.span(), held, value));
        values.set(i, new Expr.Read(code.span(), held, value.type()));
        after.add(Assignments.store(code, place, values.get(i)));
      }
    }
    Expr call =
        receiver == null
            ? Exprs.call(code.span(), function, values)
            : Exprs.call(code.span(), receiver, function, values);
    if (before.isEmpty()) {
      return call;
    }
    Expr typed = code.site().typed(call);
    if (typed.type() == Types.VOID) {
      after.add(0, typed);
    }
    Expr whole =
        typed.type() == Types.VOID
            ? code.after(after, code.nothing())
            : code.let(typed, "result", held -> code.after(after, held));
    return new Expr.Sequence(code.span(), before, whole, whole.type());
  }

  /** Whether the argument is an element that the function may replace, not just change. */
  private static boolean needsWritingBack(Code code, Parameter parameter, Expr argument) {
    if (!parameter.local.variable().isByReference() || !(Form.of(argument) instanceof Place)) {
      return false;
    }
    if (Form.of(argument) instanceof Index
        && Types.isList(code.value(Form.operands(argument).get(0)).type())) {
      return false; // The shared passes write an array's element back.
    }
    Expr value = code.site().typed(argument);
    boolean changesInPlace = Copies.canChange(code, value.type()) && !Types.isTuple(value.type());
    return !(value instanceof Expr.Field) && (parameter.local.isAssigned() || !changesInPlace);
  }

  private List<Expr> arrange(Code code, List<Expr> arguments, List<String> labels) {
    var matcher =
        new ArgumentMatcher(
            code.site(), name, parameters.stream().map(each -> each.label).toList());
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      boolean isNamed = !labels.get(i).isEmpty();
      matcher.give(isNamed ? matcher.positionOf(labels.get(i), argument.span()) : i, argument);
      if (!isNamed && parameters.get(i).namedOnly) {
        throw new Rejection(
            argument.span(),
            "this argument must be named: write `" + parameters.get(i).label + "' …`");
      }
    }
    return matcher.complete(position -> parameters.get(position).initial);
  }
}
