package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.library.Constructors;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.model.Holder.Step;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Comparisons;
import dev.loopwright.dialect.elevenl.rules.Concatenation;
import dev.loopwright.dialect.elevenl.rules.Copies;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.Form;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Meaning;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Prefix;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.rules.RoutineCall;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.rules.Unpacking;
import dev.loopwright.dialect.elevenl.rules.Widening;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides where 11l's copying on assignment must show in the Java: only where a value goes to a
 * place that changes it, or comes from one that may still do so.
 */
final class Copying {
  /** Built-ins whose result is one of the values that they are given, or lies inside one. */
  private static final Set<String> SELECTING =
      Set.of("get", "find", "set_default", "reduce", "min", "max", "random:choice", "sum");

  private final Context context;
  private final Ownership ownership;

  Copying(Context context, Ownership ownership) {
    this.context = context;
    this.ownership = ownership;
  }

  /** The value to store in a place, which it may then be changed through. */
  Expr keepIn(Expr place, Expr value) {
    boolean reference =
        Form.of(place) instanceof Member member && ownership.isReferenceField(member.name());
    return reference ? value : keep(value, Need.of(ownership.path(place), 0));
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
    } else if (Ownership.isLiteral(form)) {
      return Form.withOperands(
          value, Form.operands(value).stream().map(part -> keep(part, need.inner())).toList());
    } else if (form instanceof Widening) {
      return Form.withOperands(value, List.of(keep(Form.operands(value).get(0), need)));
    } else if (!ownership.path(value).isEmpty()) {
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
        || form instanceof Concatenation
        || form instanceof RangeForm
        || form instanceof Comparisons
        || (form instanceof BuiltinCall call && call.name().equals("copy"));
  }

  /** The value to return, which a local variable can give away whatever follows in the text. */
  Expr keepResult(Expr value, Need need) {
    if (Form.of(value) instanceof TupleLiteral) {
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
        place,
        need,
        ownership.path(place).get(0).holder().horizon(context.frame(), place.span().start()));
  }

  private Expr keepPlace(Expr place, Need need, int horizon) {
    List<Step> path = ownership.path(place);
    if (path.isEmpty()) {
      return place;
    }
    Step root = path.get(0);
    boolean whole = place instanceof Expr.Read || Form.of(place) instanceof Unpacking;
    boolean local = root.holder().horizon(context.frame(), 1) > 0;
    BooleanSupplier moves = () -> whole && local && root.holder().isFinished(horizon);
    root.holder()
        .demand(() -> moves.getAsBoolean() && need.depth() > 0 ? need.depth() + root.depth() : 0);
    BooleanSupplier changes = ownership.mayChange(path, place.span());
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
      ownership.result(name).demand(need::depth);
    }
    if (form instanceof Arithmetic && !name.endsWith("+") && !name.equals("[+]")) {
      return value;
    } else if (name.startsWith("pop") || name.endsWith("heap:pop") || name.equals("move")) {
      int levels = name.equals("move") ? 0 : 1;
      for (Step step :
          Form.operands(value).isEmpty()
              ? List.<Step>of()
              : ownership.path(Form.operands(value).get(0))) {
        step.holder().demand(() -> need.depth() > 0 ? need.depth() + step.depth() + levels : 0);
      }
      return value;
    } else if (mapsElements(form, name)
        && !Form.operands(value).isEmpty()
        && Form.operands(value).get(Form.operands(value).size() - 1)
            instanceof Expr.Lambda lambda) {
      // A dictionary's value lies in a pair, as deep as it will lie in the dictionary.
      ownership
          .lambdaResult(lambda.span())
          .demand((name.equals("Dict") ? need : need.inner())::depth);
      return value;
    }
    boolean ownName = form instanceof MethodCall || form instanceof BuiltinCall;
    boolean builds =
        ownName
            ? !SELECTING.contains(name)
            : form instanceof Arithmetic
                || (form instanceof Index && !Ownership.isPlace(value))
                || form instanceof Constructors;
    List<Step> inside = ownership.elements(value);
    if (!builds && value instanceof Expr.Operation && !ownName) {
      Form.operands(value).forEach(operand -> inside.addAll(ownership.path(operand)));
    }
    BooleanSupplier changes = ownership.mayChange(inside, value.span());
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

  private Expr copying(Expr value, BooleanSupplier whole, BooleanSupplier parts) {
    return context.operation(value.span(), "copy", new Copies(whole, parts, () -> false), value);
  }
}
