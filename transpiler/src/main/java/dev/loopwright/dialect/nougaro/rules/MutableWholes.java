package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.nougaro.MutableWhole;
import dev.loopwright.runtime.nougaro.Whole;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps in a {@link MutableWhole} each variable of a tight loop that turns out to be a {@link
 * Whole}. It stands around a function's code, after the declarations.
 */
public final class MutableWholes implements StatementRule {
  private static final Set<String> SHARED_METHODS =
      Set.of("plus", "minus", "times", "floorDiv", "mod", "compareTo", "is");

  private final List<Variable> parameters;
  private final Map<Variable, Set<Span>> updates;
  private final Map<Variable, Variable> holders = new LinkedHashMap<>();

  private MutableWholes(List<Variable> parameters, Map<Variable, Set<Span>> updates) {
    this.parameters = parameters;
    this.updates = updates;
    for (Variable variable : updates.keySet()) {
      String name = (parameters.contains(variable) ? "current_" : "") + variable.name();
      holders.put(variable, Variable.declared(variable.span(), name, Type.of(MutableWhole.class)));
    }
  }

  public static Stmt.Block around(Function function, Map<Variable, Set<Span>> updates) {
    List<Stmt> declarations = new ArrayList<>();
    List<Stmt> code = new ArrayList<>();
    for (Stmt statement : function.body().statements()) {
      (statement instanceof Stmt.Declare declare && declare.value() == null ? declarations : code)
          .add(statement);
    }
    MutableWholes rule = new MutableWholes(function.parameters(), updates);
    declarations.add(new Stmt.Deferred(function.span(), rule, function.body().with(code)));
    return function.body().with(declarations);
  }

  @Override
  public Stmt apply(Site site, Stmt shape) {
    Substitution substitution = new Substitution();
    List<Stmt> code = new ArrayList<>();
    holders.forEach(
        (variable, holder) -> {
          Span span = variable.span();
          Type stored = site.open("stored in variable " + substitution.types.size());
          substitution.types.put(variable, stored);
          Expr argument =
              parameters.contains(variable) ? site.typed(Exprs.read(span, variable)) : null;
          if (argument != null) {
            site.convert(argument, stored);
          }
          if (stored.current().equals(Types.WHOLE)) {
            substitution.held.put(variable, holder);
            code.add(new Stmt.Declare(span, holder, argument == null ? null : holding(argument)));
          }
        });
    code.addAll(substitution.stmts(((Stmt.Block) shape).statements()));
    return new Stmt.Block(shape.span(), code);
  }

  /** Calls a method of a typed {@link Whole}, or of its holder if that has the method too. */
  static Expr call(Span span, Expr whole, String method, Expr argument) {
    if (whole instanceof Expr.LibraryCall get
        && get.receiver() != null
        && get.receiver().type().is(MutableWhole.class)
        && get.name().equals("get")
        && SHARED_METHODS.contains(method)
        && !Trees.anyExpr(argument, Expr.Sequence.class::isInstance)) {
      return Exprs.callMethod(span, get.receiver(), method, argument);
    }
    return Exprs.callMethod(span, whole, method, argument);
  }

  private static Expr holding(Expr value) {
    return Exprs.construct(value.span(), MutableWhole.class, Coerce.integer(value));
  }

  private final class Substitution extends Rewriter {
    /** For each variable, the join of what is stored in it, learnt without widening it. */
    final Map<Variable, Type> types = new HashMap<>();

    final Map<Variable, Variable> held = new HashMap<>();

    @Override
    public Stmt stmt(Stmt stmt) {
      Stmt shape = stmt instanceof Stmt.Deferred deferred ? deferred.shape() : stmt;
      if (!(shape instanceof Stmt.Evaluate evaluate
          && evaluate.expr() instanceof Expr.Assign assign
          && assign.place() instanceof Expr.Read place
          && types.containsKey(place.variable()))) {
        return stmt.map(this);
      }
      // HotSpot would allocate the value of a conditional expression, so each branch stores its
      // own.
      if (held.containsKey(place.variable()) && assign.value() instanceof Expr.Conditional choice) {
        Span span = assign.span();
        Stmt then = Stmt.evaluate(Exprs.assign(span, place, choice.then()));
        Stmt otherwise = Stmt.evaluate(Exprs.assign(span, place, choice.otherwise()));
        return stmt(
            new Stmt.If(
                span, choice.condition(), Stmt.block(span, then), Stmt.block(span, otherwise)));
      }
      return shape.map(this);
    }

    @Override
    public Expr expr(Expr expr) {
      Span span = expr.span();
      if (expr instanceof Expr.Read read && held.containsKey(read.variable())) {
        return Exprs.callMethod(span, Exprs.read(span, held.get(read.variable())), "get");
      } else if (expr instanceof Expr.Assign assign
          && assign.place() instanceof Expr.Read place
          && types.containsKey(place.variable())) {
        return Exprs.operation(
            span, "=", site -> store(site, place.variable()), expr(assign.value()));
      }
      return expr.map(this);
    }

    private Expr store(Site site, Variable variable) {
      Span span = site.span();
      Expr value = site.operand(0);
      Type stored = Objects.requireNonNull(types.get(variable));
      site.convert(value, stored);
      if (!stored.current().equals(Types.WHOLE)) {
        return Exprs.assign(span, Exprs.read(span, variable), value);
      } else if (!held.containsKey(variable)) {
        // The type has just grown, so inference makes another round, and that one has the holder.
        return value;
      }
      Expr holder = Exprs.read(span, held.get(variable));
      boolean inPlace =
          parameters.contains(variable)
              || Objects.requireNonNull(updates.get(variable)).contains(span);
      Expr store =
          inPlace
              ? Exprs.callMethod(span, holder, "set", Coerce.integer(value))
              : Exprs.assign(span, holder, holding(value));
      return site.isUnused()
          ? store
          : Exprs.after(span, store, Exprs.callMethod(span, holder, "get"));
    }
  }
}
