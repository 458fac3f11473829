package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Holder;
import dev.loopwright.dialect.elevenl.model.Holder.Step;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.DictLiteral;
import dev.loopwright.dialect.elevenl.rules.Form;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Meaning;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.rules.RoutineCall;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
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
 * Follows which variables, fields and results are changed in place, and which share a value.
 * Whatever is changed must own its value alone; all else may share. {@link Copying} acts on that.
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

  // Fields are known only by name until the types are, so namesakes share a holder.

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

  boolean isReferenceField(String name) {
    return referenceFields.contains(name);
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

  static boolean isPlace(Expr expr) {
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

  static boolean isLiteral(@Nullable Meaning form) {
    return form instanceof ArrayLiteral
        || form instanceof TupleLiteral
        || form instanceof DictLiteral;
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

  /** Makes a holder a reference to a place, from here on. */
  void refer(Holder holder, Expr place, Span from) {
    List<Step> path = path(place);
    Span rest = from.file().span(from.start(), Integer.MAX_VALUE);
    alias(holder, path.isEmpty() ? elements(place) : path, rest);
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
