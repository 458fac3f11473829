package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Unpacking;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PatternContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.VariablesContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds the declarations of variables, with {@code V} or with a type. */
record DeclarationBuilder(
    Context context,
    Variables variables,
    NamedLambdas lambdas,
    ExpressionBuilder expressions,
    StatementBuilder statements) {
  /** Makes the variables that a top-level statement declares known to all functions. */
  void announce(StatementContext statement) {
    if (statement instanceof VariablesContext line) {
      line.binding().stream()
          .filter(binding -> !lambdas.isFunction(binding))
          .forEach(binding -> announce(binding.pattern()));
      line.binding().stream()
          .flatMap(binding -> binding.chained().stream())
          .forEach(link -> variables.announce(link.NAME(), Type.Special.UNTYPED));
    } else if (statement instanceof SimpleContext simple && !simple.declarator().isEmpty()) {
      Type type = TypeReader.at(context).declared(simple.expression());
      simple.declarator().forEach(declarator -> variables.announce(declarator.NAME(), type));
    }
  }

  private void announce(PatternContext pattern) {
    if (pattern.NAME() != null) {
      variables.announce(pattern.NAME(), Type.Special.UNTYPED);
    }
    pattern.pattern().forEach(this::announce);
  }

  List<Stmt> inferred(VariablesContext tree) {
    List<Stmt> built = new ArrayList<>();
    for (BindingContext binding : tree.binding()) {
      built.addAll(context.trivia.before(binding.getStart().getStartIndex()));
      if (lambdas.isFunction(binding)) {
        built.addAll(lambdas.define(binding));
        continue;
      }
      Expr value = chain(binding, tree.MINUS() != null, built);
      // What `find` gives is the dictionary's own value, not a copy.
      boolean found =
          !binding.mark().isEmpty()
              && LoweringRule.of(value) instanceof MethodCall call
              && call.name().equals("find");
      if ((Syntax.isReference(binding) || found) && binding.pattern().NAME() != null) {
        built.addAll(variables.reference(binding.pattern().NAME(), value));
      } else {
        bind(binding.pattern(), value, tree.MINUS() != null, built);
      }
      if (binding.block() != null && binding.pattern().NAME() != null) {
        Expr absent = Exprs.not(variables.isPresent(binding.pattern().NAME()));
        Span span = context.span(binding);
        built.add(new Stmt.If(span, absent, statements.block(binding.block())));
      }
    }
    return built;
  }

  /** The binding's value. In {@code V a = V b = 0}, it declares {@code b} and is read from that. */
  private Expr chain(BindingContext binding, boolean constant, List<Stmt> into) {
    Expr value = expressions.valueOrPlaceholder(binding.expression());
    for (int i = binding.chained().size() - 1; i >= 0; i--) {
      TerminalNode name = binding.chained(i).NAME();
      into.addAll(variables.declare(name, Type.Special.UNTYPED, value, false, constant));
      value = variables.valueOf(name);
    }
    return value;
  }

  private void bind(PatternContext pattern, Expr value, boolean constant, List<Stmt> into) {
    if (pattern.NAME() != null) {
      into.addAll(
          variables.declare(
              pattern.NAME(), Type.Special.UNTYPED, value, pattern.COLON() != null, constant));
      return;
    }
    List<Expr> parts = expressions.unpackings().parts(value, pattern.pattern().size(), into);
    for (int i = 0; i < parts.size(); i++) {
      if (!pattern.pattern(i).getText().equals("_")
          || !(LoweringRule.of(parts.get(i)) instanceof Unpacking)) {
        bind(pattern.pattern(i), parts.get(i), constant, into);
      }
    }
  }

  List<Stmt> typed(SimpleContext tree) {
    ExpressionContext typeTree = tree.expression();
    Type type = TypeReader.at(context).declared(typeTree);
    List<Stmt> built = new ArrayList<>();
    for (DeclaratorContext declarator : tree.declarator()) {
      if (Syntax.isReference(declarator)) {
        built.addAll(
            variables.reference(
                declarator.NAME(), expressions.valueOrPlaceholder(declarator.expression())));
        continue;
      }
      Stmt blank = variables.declareBlank(declarator, type);
      if (blank != null) {
        built.add(blank);
        continue;
      }
      Expr value =
          declarator.expression() == null
              ? expressions.typeValues().blank(typeTree)
              : expressions.valueOrPlaceholder(declarator.expression());
      if (type == Type.Special.UNTYPED && declarator.expression() != null) {
        value = expressions.typeValues().converted(typeTree, value);
      }
      built.addAll(
          variables.declare(
              declarator.NAME(),
              type,
              value,
              declarator.COLON() != null,
              typeTree instanceof PrefixContext));
    }
    return built;
  }
}
