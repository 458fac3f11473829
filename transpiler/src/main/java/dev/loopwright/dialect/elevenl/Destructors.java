package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Lowering;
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
import dev.loopwright.dialect.elevenl.syntax.Headings;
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
import org.jspecify.annotations.Nullable;

/**
 * Runs a destructor where the block of its object's variable ends. That is right only while the
 * object has one owner, so whatever would give it another is refused.
 */
final class Destructors {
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

  private final Context context;

  Destructors(Context context) {
    this.context = context;
  }

  /** The variables of one block that own such an object. */
  final class Owners {
    /** What ends each, by the number of statements before the code that it lives for. */
    private final NavigableMap<Integer, List<Stmt>> endings = new TreeMap<>();

    /** Takes note of a statement, which has just been added to the others. */
    void note(StatementContext tree, List<Stmt> statements) {
      for (FieldSyntax.Field declared : owners(tree)) {
        if (context.scope().findHere(declared.name().getText()) instanceof Symbol.Local local) {
          Span span = context.span(declared.name());
          endings
              .computeIfAbsent(statements.size(), size -> new ArrayList<>())
              .add(0, Stmt.evaluate(destruction(context.names.read(span, local))));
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
            .anyMatch(member -> !owners(member).isEmpty())) {
      Span span = type.declaration().span();
      Function function = new Function(span, Headings.DESTRUCTOR).setBody(Stmt.block(span));
      type.addMethod(new Signature(Headings.DESTRUCTOR, function, List.of()));
    }
  }

  /** Lets a type's destructor go on to its fields, the last first, and then to its base. */
  void complete(UserType type, TypeDefinitionContext tree) {
    List<Stmt> rest = new ArrayList<>();
    for (StatementContext member : tree.block().statements().statement()) {
      if (context.survey.hasDestructor()) {
        checkDeclarations(member);
      }
      for (FieldSyntax.Field field : owners(member)) {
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
    if (!isMortal(type) || own == null || own == inherited) {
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
    return tree.getChildCount() == 1 && isMortal(createdBy(tree.expression()))
        ? destruction(value)
        : value;
  }

  void checkCreation(UserType type, ParserRuleContext call) {
    ParserRuleContext parent = call.getParent();
    boolean isDeclared =
        NamePrescan.around(call, StatementContext.class::isInstance)
                instanceof StatementContext line
            && owners(line).stream().anyMatch(owner -> owner.value() == call);
    if (isMortal(type)
        && !isDeclared
        && !(parent instanceof SimpleContext && parent.getChildCount() == 1)) {
      throw context.reject(
          call, Message.DESTRUCTOR_MISUSED, "making an object with a destructor here");
    }
  }

  /** What makes inference refuse the copies that a statement would make. It leaves no code. */
  List<Stmt> checks(StatementContext tree) {
    List<Stmt> checks = new ArrayList<>();
    if (context.survey.hasDestructor()) {
      findCopies(tree, checks);
      checkDeclarations(tree);
    }
    return checks;
  }

  private void checkDeclarations(StatementContext tree) {
    for (FieldSyntax.Field declared : FieldSyntax.of(tree)) {
      ExpressionContext type = declared.type();
      if (type != null
          && !declared.isReference()
          && holdsMortal(context.typeReader().declared(type))
          && !owners(tree).contains(declared)) {
        context.problems.error(
            context.span(declared.name()),
            Message.DESTRUCTOR_MISUSED,
            "keeping an object with a destructor in this way");
      }
    }
  }

  private void findCopies(ParseTree node, List<Stmt> checks) {
    if (node instanceof ExpressionContext place && isKept(place) && isVariableOrField(place)) {
      checks.addAll(refuseCopy(context.expression(place)));
    }
    for (int i = 0;
        i < node.getChildCount()
            && !(node instanceof BlockContext || node instanceof LambdaContext);
        i++) {
      findCopies(node.getChild(i), checks);
    }
  }

  List<Stmt> refuseCopy(Expr value) {
    Lowering check =
        code -> {
          if (holdsMortal(code.site().type(0))) {
            throw code.reject(Message.DESTRUCTOR_MISUSED, "copying an object with a destructor");
          }
          return code.nothing();
        };
    return context.survey.hasDestructor()
        ? List.of(Stmt.evaluate(context.operation(value.span(), "copy", check, value)))
        : List.of();
  }

  private static boolean isKept(ExpressionContext value) {
    ParserRuleContext parent = value.getParent();
    ParserRuleContext list = parent instanceof ItemContext ? parent.getParent().getParent() : null;
    return (parent instanceof BindingContext binding && !VariableBuilder.isReference(binding))
        || (parent instanceof DeclaratorContext declarator
            && !VariableBuilder.isReference(declarator))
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
        && (context.names.find(name) instanceof Symbol.Local
            || (name.DOT() != null
                && context.frame().self != null
                && context.frame().self.field(name.NAME().getText()) != null));
  }

  /** The variables or fields that a line declares with an object that has a destructor. */
  private List<FieldSyntax.Field> owners(StatementContext tree) {
    boolean assigns =
        tree instanceof SimpleContext simple
            && simple.declarator().isEmpty()
            && !(tree.getParent().getParent() instanceof BlockContext block
                && block.getParent() instanceof TypeDefinitionContext);
    if (!context.survey.hasDestructor() || assigns) {
      return List.of();
    }
    return FieldSyntax.of(tree).stream().filter(this::owns).toList();
  }

  private boolean owns(FieldSyntax.Field declared) {
    UserType written = declared.type() == null ? null : typeNamed(declared.type());
    UserType made = declared.value() == null ? written : createdBy(declared.value());
    return made != null
        && isMortal(made)
        && !declared.isStatic()
        && !declared.isReference()
        && (declared.type() == null || written == made)
        && (declared.value() != null || !made.isShared());
  }

  private @Nullable UserType createdBy(ExpressionContext tree) {
    return tree instanceof CallContext call ? typeNamed(call.expression()) : null;
  }

  private @Nullable UserType typeNamed(ExpressionContext tree) {
    return context.names.find(tree) instanceof Symbol.Defined defined ? defined.type() : null;
  }

  private boolean isMortal(@Nullable UserType type) {
    return type != null
        && context.survey.hasDestructor()
        && type.method(Headings.DESTRUCTOR, 0) != null;
  }

  private boolean holdsMortal(Type type) {
    return isMortal(context.users.of(type.withoutNull()))
        || Types.contents(type.withoutNull()).stream().anyMatch(this::holdsMortal);
  }

  private Expr destruction(Expr object) {
    return context.operation(
        object.span(),
        Headings.DESTRUCTOR,
        new MethodCall(Headings.DESTRUCTOR, List.of("")),
        object);
  }
}
