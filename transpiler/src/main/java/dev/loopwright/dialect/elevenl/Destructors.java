package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BracketsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ValueBlockContext;
import dev.loopwright.dialect.elevenl.syntax.FieldSyntax;
import dev.loopwright.dialect.elevenl.syntax.Headings;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * Runs a destructor where the block of its object's variable ends. That is right only while the
 * object has one owner, so whatever would give it another is refused.
 */
record Destructors(Context context, Names names, Mortals mortals, ExpressionBuilder expressions) {
  /** The methods that store an argument in their receiver. */
  private static final Set<String> STORING =
      Set.of(
          "add",
          "append",
          "append_left",
          "extend",
          "extend_left",
          "insert",
          "set_default",
          "update");

  /** The variables of one block that own such an object. */
  final class Owners {
    /** What ends each, by the number of statements before the code that it lives for. */
    private final NavigableMap<Integer, List<Stmt>> endings = new TreeMap<>();

    /** Takes note of a statement, which has just been added to the others. */
    void note(StatementContext tree, List<Stmt> statements) {
      for (FieldSyntax.Field declared : mortals.owners(tree)) {
        if (context.scope().findHere(declared.name().getText()) instanceof Symbol.Local local) {
          Span span = context.span(declared.name());
          endings
              .computeIfAbsent(statements.size(), size -> new ArrayList<>())
              .add(0, Stmt.evaluate(destruction(local.read(span))));
        }
      }
    }

    List<Stmt> guard(List<Stmt> statements) {
      endings
          .descendingMap()
          .forEach(
              (start, ending) -> {
                Span span = ending.get(0).span();
                List<Stmt> rest = statements.subList(start, statements.size());
                Stmt.Block body = new Stmt.Block(span, List.copyOf(rest));
                rest.clear();
                if (body.code().isEmpty()) {
                  statements.addAll(body.statements());
                  statements.addAll(ending);
                } else {
                  statements.add(
                      new Stmt.Try(span, null, body, List.of(), new Stmt.Block(span, ending)));
                }
              });
      return statements;
    }
  }

  /** Gives a destructor to a type that has none of its own, but a field that needs one. */
  void announce(UserType type, TypeDefinitionContext tree) {
    Signature found = type.method(Headings.DESTRUCTOR, 0);
    if ((found == null || found.function().owner() != type.declaration())
        && tree.block().statements().statement().stream()
            .anyMatch(member -> !mortals.owners(member).isEmpty())) {
      Span span = type.declaration().span();
      Function function = new Function(span, Headings.DESTRUCTOR).setBody(Stmt.block(span));
      type.addMethod(new Signature(Headings.DESTRUCTOR, function, List.of()));
    }
  }

  /** Lets a type's destructor go on to its fields, the last first, and then to its base. */
  void complete(UserType type, TypeDefinitionContext tree) {
    List<Stmt> rest = new ArrayList<>();
    for (StatementContext member : tree.block().statements().statement()) {
      if (context.prescan.hasDestructor()) {
        mortals.checkDeclarations(member);
      }
      for (FieldSyntax.Field field : mortals.owners(member)) {
        Span span = context.span(field.name());
        rest.add(
            0,
            Stmt.evaluate(
                destruction(
                    Exprs.field(
                        span,
                        Exprs.self(span),
                        Objects.requireNonNull(type.field(field.name().getText()))))));
      }
    }
    Signature own = type.method(Headings.DESTRUCTOR, 0);
    UserType base = type.base();
    Signature inherited = base == null ? null : base.method(Headings.DESTRUCTOR, 0);
    if (!mortals.isMortal(type) || own == null || own == inherited) {
      return;
    }
    Span span = type.declaration().span();
    Function function = own.function();
    if (inherited != null) {
      function.setOverridden(inherited.function());
      rest.add(
          Stmt.evaluate(Exprs.call(span, Exprs.superOf(span), inherited.function(), List.of())));
    }
    Stmt.Block body = function.body();
    if (Trees.anyStmt(body, Stmt.Return.class::isInstance) && !rest.isEmpty()) {
      function.setBody(
          Stmt.block(span, new Stmt.Try(span, null, body, List.of(), new Stmt.Block(span, rest))));
    } else {
      rest.addAll(0, body.statements());
      function.setBody(body.with(rest));
    }
  }

  /** The value of a statement, which ends at once if it is a new object. */
  Expr dropped(SimpleContext tree, Expr value) {
    return tree.getChildCount() == 1 && mortals.isMortal(mortals.createdBy(tree.expression()))
        ? destruction(value)
        : value;
  }

  /** What makes inference refuse the copies that a statement would make. It leaves no code. */
  List<Stmt> checks(StatementContext tree) {
    List<Stmt> checks = new ArrayList<>();
    if (context.prescan.hasDestructor()) {
      findCopies(tree, checks);
      mortals.checkDeclarations(tree);
    }
    return checks;
  }

  private void findCopies(ParseTree node, List<Stmt> checks) {
    if (node instanceof ExpressionContext place && isKept(place) && isVariableOrField(place)) {
      checks.addAll(mortals.refuseCopy(expressions.visit(place)));
    }
    for (int i = 0;
        i < node.getChildCount()
            && !(node instanceof BlockContext || node instanceof LambdaContext);
        i++) {
      findCopies(node.getChild(i), checks);
    }
  }

  private static boolean isKept(ExpressionContext value) {
    ParserRuleContext parent = value.getParent();
    ParserRuleContext list = parent instanceof ItemContext ? parent.getParent().getParent() : null;
    return (parent instanceof BindingContext binding && !Syntax.isReference(binding))
        || (parent instanceof DeclaratorContext declarator && !Syntax.isReference(declarator))
        || parent instanceof AssignmentContext
        || parent instanceof ReturnStatementContext
        || parent instanceof ValueBlockContext
        || list instanceof BracketsContext
        || list instanceof ParenthesesContext
        || (list instanceof CallContext call
            && call.expression() instanceof MemberContext method
            && STORING.contains(method.NAME().getText()));
  }

  private boolean isVariableOrField(ExpressionContext tree) {
    if (tree instanceof MemberContext member) {
      return isVariableOrField(member.expression());
    }
    return tree instanceof NameContext name
        && (names.find(name) instanceof Symbol.Local
            || (name.DOT() != null
                && context.frame().self != null
                && context.frame().self.field(name.NAME().getText()) != null));
  }

  private Expr destruction(Expr object) {
    return context.operation(
        object.span(),
        Headings.DESTRUCTOR,
        new MethodCall(Headings.DESTRUCTOR, List.of("")),
        object);
  }
}
