package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.Holder.Step;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where 11l's copying on assignment must show in the Java. Whatever is changed in place
 * owns its value alone; all else may share. So a value is copied only when it goes to a place that
 * changes it, or comes from one that may still do so.
 */
final class Ownership {
  static final Set<String> CHANGING_METHODS =
      Set.of(
          "add",
          "append",
          "append_left",
          "clear",
          "del",
          "discard",
          "drop",
          "extend",
          "extend_left",
          "insert",
          "next_permutation",
          "pop",
          "pop_fast",
          "pop_left",
          "remove",
          "resize",
          "reverse",
          "reverse_range",
          "set_default",
          "sort",
          "sort_range",
          "update");

  /** Built-ins whose result is one of the values that they are given, or lies inside one. */
  private static final Set<String> SELECTING =
      Set.of("get", "find", "set_default", "reduce", "min", "max", "random:choice", "sum");

  private final Context context;
  private final List<Holder> holders = new ArrayList<>();
  private final Map<Variable, Holder> variables = new HashMap<>();
  private final Map<String, Holder> named = new HashMap<>();
  private final Map<Span, Holder> lambdaResults = new HashMap<>();
  private final Set<String> referenceFields = new HashSet<>();

  Ownership(Context context) {
    this.context = context;
  }

  Holder newHolder(@Nullable Frame home, int position) {
    holders.add(new Holder(home, position));
    return holders.get(holders.size() - 1);
  }

  Symbol.Local local(Variable variable, @Nullable Frame home) {
    Holder holder = newHolder(home, variable.span().start());
    variables.put(variable, holder);
    return new Symbol.Local(variable, holder);
  }

  // Members are known only by name until the types are, so namesakes share a holder.

  Holder field(String name) {
    return named.computeIfAbsent("." + name, absent -> newHolder(null, 0));
  }

  Holder self(String method) {
    return named.computeIfAbsent("self of " + method, absent -> newHolder(null, 0));
  }

  Holder result(String method) {
    return named.computeIfAbsent("result of " + method, absent -> newHolder(null, 0));
  }

  /** Stands for whatever any function value is given at a position. */
  Holder passed(int position) {
    return named.computeIfAbsent("argument " + position, absent -> newHolder(null, 0));
  }

  List<Step> pathOfPassed(int position) {
    return List.of(new Step(passed(position), 0));
  }

  Holder lambdaResult(Span lambda) {
    return lambdaResults.computeIfAbsent(lambda, absent -> newHolder(null, 0));
  }

  void addReferenceField(String name) {
    referenceFields.add(name);
  }

  /** The holders that a place lies inside, outermost first; none for a value just computed. */
  List<Step> path(Expr place) {
    Meaning form = Form.of(place);
    if (place instanceof Expr.Read read && variables.containsKey(read.variable())) {
      return List.of(new Step(variables.get(read.variable()), 0));
    } else if (place instanceof Expr.This) {
      return List.of(new Step(context.frame().selfHolder, 0));
    } else if (form instanceof RoutineCall call && call.routine().result().borrows()) {
      return List.of(new Step(call.routine().result(), 0));
    } else if (!isPlace(place) || form == null) {
      return List.of();
    }
    List<Step> steps = deeper(path(Form.operands(place).get(0)), 1);
    if (form instanceof Member member) {
      if (steps.isEmpty()) {
        steps.addAll(origins(Form.operands(place).get(0)));
      }
      steps.add(new Step(field(member.name()), 0));
    }
    return steps;
  }

  private static boolean isPlace(Expr expr) {
    Meaning form = Form.of(expr);
    boolean slice =
        form instanceof Index && Form.of(Form.operands(expr).get(1)) instanceof RangeForm;
    return expr instanceof Expr.Read
        || expr instanceof Expr.This
        || (form instanceof Place && !slice);
  }

  static List<Step> deeper(List<Step> path, int levels) {
    List<Step> steps = new ArrayList<>();
    path.forEach(step -> steps.add(step.deeper(levels)));
    return steps;
  }

  /** The holders whose values an expression's elements may lie inside, at the elements' depth. */
  List<Step> elements(Expr collection) {
    List<Step> path = path(collection);
    if (collection instanceof Expr.Conditional choice) {
      List<Step> steps = elements(choice.then());
      steps.addAll(elements(choice.otherwise()));
      return steps;
    } else if (collection instanceof Expr.Sequence sequence) {
      return elements(sequence.value());
    } else if (!path.isEmpty() || !(collection instanceof Expr.Operation)) {
      return deeper(path, 1);
    }
    List<Step> steps = new ArrayList<>();
    Meaning form = Form.of(collection);
    for (Expr operand : form instanceof RoutineCall ? List.<Expr>of() : Form.operands(collection)) {
      steps.addAll(isLiteral(form) ? origins(operand) : elements(operand));
    }
    return steps;
  }

  /** The holders that a value, or a part of it, may lie inside. */
  List<Step> origins(Expr value) {
    return deeper(elements(value), -1);
  }

  private static boolean isLiteral(@Nullable Meaning form) {
    return form instanceof Sequences || form instanceof TupleValues || form instanceof Containers;
  }

  /** Notes that the places are changed one level deep, or as deep as another holder is. */
  void change(List<Step> path, @Nullable Holder through, Span at) {
    path.forEach(step -> step.holder().change(step.depth(), through, context.frame(), at.end()));
  }

  /** Makes a holder another name for what lies at the path. */
  void alias(Holder holder, List<Step> path, Span at) {
    holder.borrow(path);
    change(path, holder, at);
  }

  /** The value to store in a place, which it may then be changed through. */
  Expr keepIn(Expr place, Expr value) {
    boolean reference =
        Form.of(place) instanceof Member member && referenceFields.contains(member.name());
    return reference ? value : keep(value, Need.of(path(place), 0));
  }

  /** The value, inside an operation that copies it if that turns out to be necessary. */
  Expr keep(Expr value, Need need) {
    Meaning form = Form.of(value);
    if (value instanceof Expr.Conditional choice) {
      return Exprs.conditional(
          choice.span(),
          choice.condition(),
          keep(choice.then(), need),
          keep(choice.otherwise(), need));
    } else if (isLiteral(form)) {
      return Form.withOperands(
          value, Form.operands(value).stream().map(part -> keep(part, need.inner())).toList());
    } else if (form instanceof Widening) {
      return Form.withOperands(value, List.of(keep(Form.operands(value).get(0), need)));
    } else if (!path(value).isEmpty()) {
      return keepPlace(value, need);
    } else if (form instanceof RoutineCall call) {
      call.routine().result().demand(need::depth);
      return value;
    } else if (value instanceof Expr.Literal || value instanceof Expr.Lambda || isFresh(form)) {
      return value;
    }
    return keepComputed(value, form, need);
  }

  private static boolean isFresh(@Nullable Meaning form) {
    return form instanceof Defaults
        || form instanceof Texts
        || form instanceof RangeForm
        || form instanceof Comparisons
        || (form instanceof BuiltinCall call && call.name().equals("copy"));
  }

  /** The value to return, which a local variable can give away whatever follows in the text. */
  Expr keepResult(Expr value, Need need) {
    if (Form.of(value) instanceof TupleValues) {
      return Form.withOperands(
          value,
          Form.operands(value).stream().map(part -> keepResult(part, need.inner())).toList());
    }
    return value instanceof Expr.Read
        ? keepPlace(value, need, Integer.MAX_VALUE - 1)
        : keep(value, need);
  }

  private Expr keepPlace(Expr place, Need need) {
    return keepPlace(
        place, need, path(place).get(0).holder().horizon(context.frame(), place.span().start()));
  }

  private Expr keepPlace(Expr place, Need need, int horizon) {
    List<Step> path = path(place);
    if (path.isEmpty()) {
      return place;
    }
    Step root = path.get(0);
    boolean whole = place instanceof Expr.Read || Form.of(place) instanceof Unpacking;
    boolean local = root.holder().horizon(context.frame(), 1) > 0;
    BooleanSupplier moves = () -> whole && local && root.holder().isFinished(horizon);
    root.holder()
        .demand(() -> moves.getAsBoolean() && need.depth() > 0 ? need.depth() + root.depth() : 0);
    BooleanSupplier changes = mayChange(path, place.span());
    BooleanSupplier lasts = () -> !moves.getAsBoolean();
    Copies copies =
        new Copies(
            () -> lasts.getAsBoolean() && (need.depth() > 0 || changes.getAsBoolean()),
            () -> false,
            lasts);
    return context.operation(place.span(), "copy", copies, place);
  }

  private Expr keepComputed(Expr value, @Nullable Meaning form, Need need) {
    String name = value instanceof Expr.Operation operation ? operation.name() : "";
    if (form instanceof MethodCall || form instanceof Arithmetic || form instanceof Prefix) {
      result(name).demand(need::depth);
    }
    if (form instanceof Arithmetic && !name.endsWith("+") && !name.equals("[+]")) {
      return value;
    } else if (name.startsWith("pop") || name.endsWith("heap:pop") || name.equals("move")) {
      int levels = name.equals("move") ? 0 : 1;
      for (Step step :
          Form.operands(value).isEmpty() ? List.<Step>of() : path(Form.operands(value).get(0))) {
        step.holder().demand(() -> need.depth() > 0 ? need.depth() + step.depth() + levels : 0);
      }
      return value;
    } else if (mapsElements(form, name)
        && !Form.operands(value).isEmpty()
        && Form.operands(value).get(Form.operands(value).size() - 1)
            instanceof Expr.Lambda lambda) {
      // A dictionary's value lies in a pair, as deep as it will lie in the dictionary.
      lambdaResult(lambda.span()).demand((name.equals("Dict") ? need : need.inner())::depth);
      return value;
    }
    boolean ownName = form instanceof MethodCall || form instanceof BuiltinCall;
    boolean builds =
        ownName
            ? !SELECTING.contains(name)
            : form instanceof Arithmetic
                || (form instanceof Index && !isPlace(value))
                || form instanceof Constructors;
    List<Step> inside = elements(value);
    if (!builds && value instanceof Expr.Operation && !ownName) {
      Form.operands(value).forEach(operand -> inside.addAll(path(operand)));
    }
    BooleanSupplier changes = mayChange(inside, value.span());
    return builds
        ? copying(value, () -> false, () -> need.inner().depth() > 0 || changes.getAsBoolean())
        : copying(value, () -> need.depth() > 0 || changes.getAsBoolean(), () -> false);
  }

  /** Whether its elements are what its last operand gives, if that is a function. */
  private static boolean mapsElements(@Nullable Meaning form, String name) {
    return (form instanceof MethodCall && name.startsWith("map"))
        || (form instanceof BuiltinCall
            && Set.of("Dict", "multiloop", "multiloop_filtered").contains(name));
  }

  /** Whether what lies at a path may change after a use; to be asked once all is solved. */
  BooleanSupplier mayChange(List<Step> path, Span use) {
    int[] horizons =
        path.stream()
            .mapToInt(step -> step.holder().horizon(context.frame(), use.start()))
            .toArray();
    return () ->
        IntStream.range(0, horizons.length)
            .anyMatch(i -> path.get(i).holder().mayChange(path.get(i).depth(), horizons[i]));
  }

  private Expr copying(Expr value, BooleanSupplier whole, BooleanSupplier parts) {
    return context.operation(value.span(), "copy", new Copies(whole, parts, () -> false), value);
  }

  /** Works out every holder's depths, once the whole program has been read. */
  void solve() {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Holder holder : holders) {
        grew |= holder.grow();
      }
    }
  }
}
