package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.Comparisons;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.DictLiteral;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.References;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.rules.Unpacking;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PatternContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.VariablesContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the declarations of variables, with {@code V} or with a type. */
final class VariableBuilder {
  private final Context context;

  /** The top level's variables, made ahead of their declarations, by the tokens that name them. */
  private final Map<Token, Symbol.Local> announced = new HashMap<>();

  /** Where declarations go while their statement is inside a handler's try; otherwise null. */
  private @Nullable List<Stmt> outsideTry;

  VariableBuilder(Context context) {
    this.context = context;
  }

  /** Makes the variables that a top-level statement declares known to all functions. */
  void announce(StatementContext statement) {
    if (statement instanceof VariablesContext variables) {
      variables.binding().stream()
          .filter(binding -> !context.lambdas.isFunction(binding))
          .forEach(binding -> announce(binding.pattern()));
      variables.binding().stream()
          .flatMap(binding -> binding.chained().stream())
          .forEach(link -> announce(link.NAME(), Type.Special.UNTYPED));
    } else if (statement instanceof SimpleContext simple && !simple.declarator().isEmpty()) {
      Type type = context.typeReader().declared(simple.expression());
      simple.declarator().forEach(declarator -> announce(declarator.NAME(), type));
    }
  }

  static boolean isReference(BindingContext binding) {
    return binding.pattern().REFERENCE() != null
        || binding.mark().stream().anyMatch(mark -> mark.TYPE_REFERENCE() != null);
  }

  private void announce(PatternContext pattern) {
    if (pattern.NAME() != null) {
      announce(pattern.NAME(), Type.Special.UNTYPED);
    }
    pattern.pattern().forEach(this::announce);
  }

  private void announce(TerminalNode name, Type type) {
    Symbol.Local global = local(name, type);
    announced.put(name.getSymbol(), global);
    context.names.addGlobal(name.getText(), global);
  }

  private Symbol.Local local(TerminalNode name, Type type) {
    Symbol.Local known = announced.get(name.getSymbol());
    if (known != null && outsideTry == null) {
      return known;
    }
    Span span = context.span(name);
    boolean assignedLater = outsideTry != null && type == Type.Special.UNTYPED;
    return context.names.localFor(
        (assignedLater
                ? Variable.widening(span, name.getText())
                : Variable.declared(span, name.getText(), type))
            .setOwnsValue(true));
  }

  /** Builds a statement whose variables must be declared before it, in the given list. */
  List<Stmt> declaringInto(List<Stmt> declarations, Supplier<List<Stmt>> statement) {
    outsideTry = declarations;
    try {
      return statement.get();
    } finally {
      outsideTry = null;
    }
  }

  List<Stmt> variables(VariablesContext tree) {
    List<Stmt> statements = new ArrayList<>();
    for (BindingContext binding : tree.binding()) {
      statements.addAll(context.trivia.before(binding.getStart().getStartIndex()));
      if (context.lambdas.isFunction(binding)) {
        statements.addAll(context.lambdas.define(binding));
        continue;
      }
      Expr value = chain(binding, tree.MINUS() != null, statements);
      // What `find` gives is the dictionary's own value, not a copy.
      boolean found =
          !binding.mark().isEmpty()
              && LoweringRule.of(value) instanceof MethodCall call
              && call.name().equals("find");
      if ((isReference(binding) || found) && binding.pattern().NAME() != null) {
        statements.addAll(reference(binding.pattern().NAME(), value));
      } else {
        bind(binding.pattern(), value, tree.MINUS() != null, statements);
      }
      if (binding.block() != null && binding.pattern().NAME() != null) {
        Expr absent = Exprs.not(isPresent(binding.pattern().NAME()));
        Span span = context.span(binding);
        statements.add(new Stmt.If(span, absent, context.statements.block(binding.block())));
      }
    }
    return statements;
  }

  /** The binding's value. In {@code V a = V b = 0}, it declares {@code b} and is read from that. */
  private Expr chain(BindingContext binding, boolean constant, List<Stmt> into) {
    Expr value = valueOrPlaceholder(binding.expression());
    for (int i = binding.chained().size() - 1; i >= 0; i--) {
      TerminalNode name = binding.chained(i).NAME();
      into.addAll(declare(name, Type.Special.UNTYPED, value, false, constant));
      value = valueOf(name);
    }
    return value;
  }

  /** After an error the name is still declared, so that its uses are not reported as well. */
  Expr valueOrPlaceholder(ExpressionContext tree) {
    try {
      return context.expression(tree);
    } catch (Rejection rejection) {
      context.problems.add(rejection.problem());
      return Exprs.nullValue(context.span(tree));
    }
  }

  Expr isPresent(TerminalNode name) {
    Span span = context.span(name);
    return context.operation(
        span, "!=", new Comparisons("!="), valueOf(name), Exprs.nullValue(span));
  }

  private Expr valueOf(TerminalNode declared) {
    return context.names.read(
        context.span(declared),
        (Symbol.Local) Objects.requireNonNull(context.scope().find(declared.getText())));
  }

  private void bind(PatternContext pattern, Expr value, boolean constant, List<Stmt> into) {
    if (pattern.NAME() != null) {
      into.addAll(
          declare(pattern.NAME(), Type.Special.UNTYPED, value, pattern.COLON() != null, constant));
      return;
    }
    List<Expr> parts = context.unpackings.parts(value, pattern.pattern().size(), into);
    for (int i = 0; i < parts.size(); i++) {
      if (!pattern.pattern(i).getText().equals("_")
          || !(LoweringRule.of(parts.get(i)) instanceof Unpacking)) {
        bind(pattern.pattern(i), parts.get(i), constant, into);
      }
    }
  }

  List<Stmt> declare(TerminalNode name, Expr value) {
    return declare(name, Type.Special.UNTYPED, value, false, false);
  }

  List<Stmt> declare(TerminalNode name, Type type, Expr value, boolean isStatic, boolean constant) {
    boolean atFirstUse = isStatic && context.frame().function != null && !isClosed(value);
    Symbol.Local local =
        atFirstUse && type == Type.Special.UNTYPED
            ? context.names.localFor(
                Variable.widening(context.span(name), name.getText()).setOwnsValue(true))
            : local(name, type);
    if (constant) {
      local.makeConstant();
    }
    context.names.define(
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

  List<Stmt> typed(SimpleContext tree) {
    ExpressionContext typeTree = tree.expression();
    Type type = context.typeReader().declared(typeTree);
    List<Stmt> statements = new ArrayList<>();
    for (DeclaratorContext declarator : tree.declarator()) {
      if (isReference(declarator)) {
        statements.addAll(
            reference(declarator.NAME(), valueOrPlaceholder(declarator.expression())));
        continue;
      }
      if (declarator.expression() == null
          && declarator.COLON() == null
          && type instanceof Type.Primitive
          && outsideTry == null) {
        // It starts as Java's default, which then shows only if something can read it.
        Symbol.Local local = local(declarator.NAME(), type);
        context.names.define(declarator.NAME(), declarator.NAME().getText(), local);
        statements.add(new Stmt.Declare(context.span(declarator), local.variable(), null));
        continue;
      }
      Expr value =
          declarator.expression() == null
              ? context.typeReader().blank(typeTree)
              : valueOrPlaceholder(declarator.expression());
      if (type == Type.Special.UNTYPED && declarator.expression() != null) {
        value = context.typeReader().converted(typeTree, value);
      }
      statements.addAll(
          declare(
              declarator.NAME(),
              type,
              value,
              declarator.COLON() != null,
              typeTree instanceof PrefixContext));
    }
    return statements;
  }

  static boolean isReference(DeclaratorContext declarator) {
    return declarator.expression() != null
        && (declarator.REFERENCE() != null
            || isReference(((SimpleContext) declarator.getParent()).expression()));
  }

  static boolean isReference(ExpressionContext type) {
    return type instanceof PostfixContext postfix
        && (postfix.TYPE_REFERENCE() != null || isReference(postfix.expression()));
  }

  /** {@code V& name = place}. */
  List<Stmt> reference(TerminalNode name, Expr written) {
    Span span = context.span(name);
    Symbol.Local local =
        announced.getOrDefault(
            name.getSymbol(), context.names.localFor(Variable.inferred(span, name.getText())));
    context.names.define(name, name.getText(), local);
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
}
