package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Widening;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.NamePrescan;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.dialect.elevenl.syntax.Unit;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** One file under translation, and the place in it that has been reached. */
public final class Context {
  /**
   * What all the files of a program share.
   *
   * @param modules the file that each mention of a module names
   * @param files the translation of each file, by its tree
   */
  public record Shared(
      Environment environment,
      Program program,
      UserTypes users,
      TypeNames typeNames,
      NamePrescan prescan,
      Map<ModuleContext, ParseTree> modules,
      Map<ParseTree, Context> files,
      Map<Variable, Symbol.Local> locals) {}

  public final Problems problems;
  public final Trivia trivia;
  public final NamePrescan prescan;
  public final boolean int64;
  public final TypeNames typeNames;
  public final UserTypes users;

  public final Program program;

  /** The declarations of static variables, which go to the top of the program. */
  public final List<Stmt> statics = new ArrayList<>();

  public final Frame top = new Frame(null, null);

  private final Shared shared;
  private final Parsing parsing;

  /** What other files may name, apart from functions and types. */
  private final Set<Symbol> exported = new HashSet<>();

  private Frame frame = top;

  /** The names that {@code name:*} brings, which the file's own hide. */
  private final Scope<Symbol> included = new Scope<>(null);

  private Scope<Symbol> scope = new Scope<>(included);

  public Context(Shared shared, Unit unit) {
    this.shared = shared;
    shared.files.put(unit.tree(), this);
    parsing = unit.parsing();
    trivia = unit.trivia();
    problems = shared.environment.problems();
    prescan = shared.prescan;
    int64 = shared.environment.int64();
    typeNames = shared.typeNames;
    users = shared.users;
    program = shared.program;
    unit.included().forEach(module -> include(fileOf(module.tree())));
  }

  private void include(Context module) {
    for (String name : module.scope.visibleNames()) {
      Symbol symbol = module.offered(name);
      if (symbol != null && !name.startsWith(":")) {
        included.define(name, symbol);
      }
    }
  }

  /** What other files see under this name, or null. */
  private @Nullable Symbol offered(String name) {
    Symbol symbol = scope.findHere(name);
    return symbol == null
        ? included.find(name)
        : symbol instanceof Symbol.Local && !exported.contains(symbol) ? null : symbol;
  }

  @Nullable Symbol included(String name) {
    return included.find(name);
  }

  public Frame frame() {
    return frame;
  }

  public Scope<Symbol> scope() {
    return scope;
  }

  public <T> T inScope(Supplier<T> work) {
    return within(frame, new Scope<>(scope), work);
  }

  public <T> T within(Frame inner, Scope<Symbol> innerScope, Supplier<T> work) {
    Frame outerFrame = frame;
    Scope<Symbol> outerScope = scope;
    frame = inner;
    scope = innerScope;
    try {
      return work.get();
    } finally {
      frame = outerFrame;
      scope = outerScope;
    }
  }

  public Expr operation(Span span, String name, Lowering meaning, Expr... operands) {
    return operation(span, name, meaning, List.of(operands));
  }

  public Expr operation(Span span, String name, Lowering meaning, List<Expr> operands) {
    return Exprs.operation(span, name, new LoweringRule(meaning, users), operands);
  }

  /** The result of a built-in, with its ints as wide as this program's Int. */
  public Expr widened(Expr value) {
    return int64 ? operation(value.span(), "Int", new Widening(), value) : value;
  }

  public Expr builtIn(Span span, String name, List<Expr> arguments, List<String> labels) {
    Expr call = operation(span, name, new BuiltinCall(name, labels, typeNames, scope), arguments);
    return name.equals("cmp_to_key") ? call : widened(call);
  }

  public Expr member(Span span, Expr owner, String name) {
    Expr member = operation(span, name, new Member(name), owner);
    return name.equals("len") || name.equals("code") ? widened(member) : member;
  }

  public Span span(Token token) {
    return parsing.span(token);
  }

  public Span span(TerminalNode node) {
    return parsing.span(node);
  }

  public Span span(ParserRuleContext tree) {
    return parsing.span(tree);
  }

  public Rejection reject(ParserRuleContext tree, MessageKind kind, Object... arguments) {
    return new Rejection(span(tree), kind, arguments);
  }

  /** Warns of a condition that is a bare assignment. Parentheses around it say that it is meant. */
  public void checkCondition(ExpressionContext tree) {
    if (tree instanceof AssignmentContext assignment && assignment.op.getText().equals("=")) {
      Span sign = span(assignment.op);
      problems.add(Problem.warning(sign, Message.CONDITION_ASSIGNS).withEdit(sign, "=="));
    }
  }

  public Symbol.Local localFor(Variable variable) {
    return shared.locals.computeIfAbsent(variable, Symbol.Local::new);
  }

  public Symbol.@Nullable Local localOf(Expr expr) {
    return expr instanceof Expr.Read read ? shared.locals.get(read.variable()) : null;
  }

  public void define(TerminalNode name, String key, Symbol symbol) {
    if (scope.findHere(key) != null && !key.equals("_")) {
      problems.error(span(name), Message.ALREADY_DEFINED, name.getText());
    }
    scope.define(key, symbol);
  }

  /** Lets other files name the variables that the top level has declared so far. */
  public void noteExports() {
    exported.addAll(scope.own());
  }

  /** What a module of the program has under the name; null for a built-in module. */
  @Nullable Symbol inModule(ModuleContext mention) {
    Context module = shared.files.get(shared.modules.get(mention));
    if (module == null) {
      return null;
    }
    String name = "`" + Syntax.moduleName(mention) + "`";
    if (mention.items() != null && module.offered(Syntax.MODULE_FUNCTION) != null) {
      return module.offered(Syntax.MODULE_FUNCTION);
    } else if (mention.NAME() == null) {
      throw reject(mention, Message.MODULE_MEMBER_EXPECTED, name);
    }
    String thing = mention.NAME().getText();
    Symbol symbol = module.offered(thing);
    if (symbol == null) {
      throw reject(mention, Message.NO_MODULE_MEMBER, name, thing)
          .suggesting(thing, module.scope.visibleNames());
    }
    return symbol;
  }

  /** The translation of the file in which a piece of syntax stands. */
  public Context fileOf(ParseTree tree) {
    return Objects.requireNonNull(shared.files.get(ParseTrees.root(tree)));
  }

  /** Does the work among the static members of a type. */
  public void inside(UserType type, Runnable work) {
    within(
        top,
        type.statics(),
        () -> {
          work.run();
          return type;
        });
  }
}
