package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.Assignments;
import dev.loopwright.dialect.elevenl.rules.Comparisons;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.DictLiteral;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.References;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Declares variables, and stores values that are already built in them and in other places. */
public final class Variables {

  private final Context context;
  private final Names names;

  /** The top level's variables, made ahead of their declarations, by the tokens that name them. */
  private final Map<Token, Symbol.Local> announced = new HashMap<>();

  /** Where declarations go while their statement is inside a handler's try; otherwise null. */
  private @Nullable List<Stmt> outsideTry;

  public Variables(Context context, Names names) {
    this.context = context;
    this.names = names;
  }

  /** Makes a variable of the top level known to all functions. */
  public void announce(TerminalNode name, Type type) {
    Symbol.Local global = local(name, type);
    announced.put(name.getSymbol(), global);
    names.addGlobal(name.getText(), global);
  }

  private Symbol.Local local(TerminalNode name, Type type) {
    Symbol.Local known = announced.get(name.getSymbol());
    if (known != null && outsideTry == null) {
      return known;
    }
    Span span = context.span(name);
    boolean assignedLater = outsideTry != null && type == Type.Special.UNTYPED;
    return context.localFor(
        (assignedLater
                ? Variable.widening(span, name.getText())
                : Variable.declared(span, name.getText(), type))
            .setOwnsValue(true));
  }

  /** Builds a statement whose variables must be declared before it, in the given list. */
  public List<Stmt> declaringInto(List<Stmt> declarations, Supplier<List<Stmt>> statement) {
    outsideTry = declarations;
    try {
      return statement.get();
    } finally {
      outsideTry = null;
    }
  }

  public Expr isPresent(TerminalNode name) {
    Span span = context.span(name);
    return context.operation(
        span, "!=", new Comparisons("!="), valueOf(name), Exprs.nullValue(span));
  }

  public Expr valueOf(TerminalNode declared) {
    Symbol symbol = Objects.requireNonNull(context.scope().find(declared.getText()));
    return ((Symbol.Local) symbol).read(context.span(declared));
  }

  public List<Stmt> declare(TerminalNode name, Expr value) {
    return declare(name, Type.Special.UNTYPED, value, false, false);
  }

  public List<Stmt> declare(
      TerminalNode name, Type type, Expr value, boolean isStatic, boolean constant) {
    boolean atFirstUse = isStatic && context.frame().function != null && !isClosed(value);
    Symbol.Local local =
        atFirstUse && type == Type.Special.UNTYPED
            ? context.localFor(
                Variable.widening(context.span(name), name.getText()).setOwnsValue(true))
            : local(name, type);
    if (constant) {
      local.makeConstant();
    }
    context.define(
        name,
        isStatic && context.frame().function != null ? ":" + name.getText() : name.getText(),
        local);
    Span span = context.span(name).to(value.span());
    if (atFirstUse) {
      return List.of(setUpOnce(span, local.variable(), value));
    } else if (isStatic) {
      context.statics.add(new Stmt.Declare(span, local.variable(), value));
      return List.of();
    } else if (outsideTry == null) {
      return List.of(new Stmt.Declare(span, local.variable(), value));
    }
    outsideTry.add(new Stmt.Declare(span, local.variable(), null));
    return List.of(Stmt.assign(span, local.variable(), value));
  }

  /** Declares a number that starts as Java's default, which then shows only if it can be read. */
  public @Nullable Stmt declareBlank(DeclaratorContext declarator, Type type) {
    if (declarator.expression() != null
        || declarator.COLON() != null
        || !(type instanceof Type.Primitive)
        || outsideTry != null) {
      return null;
    }
    Symbol.Local local = local(declarator.NAME(), type);
    context.define(declarator.NAME(), declarator.NAME().getText(), local);
    return new Stmt.Declare(context.span(declarator), local.variable(), null);
  }

  /** Declares a variable that takes the type of what is assigned to it afterwards. */
  public Stmt declareAhead(TerminalNode name) {
    Symbol.Local local =
        context.localFor(Variable.widening(context.span(name), name.getText()).setOwnsValue(true));
    context.define(name, name.getText(), local);
    return new Stmt.Declare(context.span(name), local.variable(), null);
  }

  /** Whether a value is the same whenever it is computed, and computing it does nothing else. */
  private static boolean isClosed(Expr value) {
    return !Trees.anyExpr(
        value,
        part ->
            !(part instanceof Expr.Literal
                || LoweringRule.of(part) instanceof ArrayLiteral
                || LoweringRule.of(part) instanceof TupleLiteral
                || LoweringRule.of(part) instanceof DictLiteral
                || (LoweringRule.of(part) instanceof Defaults blank
                    && !(blank.type() instanceof Type.User))));
  }

  private Stmt setUpOnce(Span span, Variable variable, Expr value) {
    Variable ready = Variable.declared(span, variable.name() + " is set", Type.Primitive.BOOLEAN);
    context.statics.add(new Stmt.Declare(span, variable, null));
    context.statics.add(new Stmt.Declare(span, ready, null));
    return Stmt.ifThen(
        span,
        Exprs.not(Exprs.read(span, ready)),
        Stmt.assign(span, variable, value),
        Stmt.assign(span, ready, Exprs.literal(span, true)));
  }

  /** {@code V& name = place}. */
  public List<Stmt> reference(TerminalNode name, Expr written) {
    Span span = context.span(name);
    Symbol.Local local =
        announced.getOrDefault(
            name.getSymbol(), context.localFor(Variable.inferred(span, name.getText())));
    context.define(name, name.getText(), local);
    return List.of(
        referring(
            span.to(written.span()),
            local.variable(),
            ReturnedPlaces.placeOf(written, context.users)));
  }

  Stmt referring(Span span, Variable reference, Expr place) {
    return new Stmt.Declare(
        span,
        reference.setOwnsValue(false).setByReference(true),
        context.operation(place.span(), "&", new References(), place));
  }

  public Expr assign(Span span, Expr target, Expr value) {
    noteWrite(span, target);

    return target instanceof Expr.Read
        ? Exprs.assign(span, target, value)
        : context.operation(span, "=", new Assignments("", false), target, value);
  }

  public void noteWrite(Span span, Expr target) {
    Symbol.Local local = context.localOf(target);
    if (local != null) {
      String advice = local.readOnlyAdvice();
      if (advice != null) {
        throw new Rejection(span, Message.READ_ONLY, local.variable().name(), advice);
      }
      local.markAssigned();
    } else if (!(target instanceof Expr.Read) && !(LoweringRule.of(target) instanceof Place)) {
      boolean call =
          LoweringRule.of(target) instanceof FunctionCall
              || LoweringRule.of(target) instanceof MethodCall;
      throw call
          ? new Rejection(target.span(), Message.ASSIGNED_CALL)
          : new Rejection(target.span(), CoreMessage.NOT_ASSIGNABLE);
    }
  }
}
