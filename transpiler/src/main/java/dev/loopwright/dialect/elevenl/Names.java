package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Resolves names, with their prefixes, to values. */
final class Names {

  private final Context context;

  /** The top level's variables, which a function may use above their declaration. */
  private final Map<String, Symbol.Local> globals = new HashMap<>();

  /** What other files may name, apart from functions and types. */
  private final Set<Symbol> exported = new HashSet<>();

  /** What a leading dot means inside {@code object.} blocks, innermost first. */
  private final ArrayDeque<Expr> subjects = new ArrayDeque<>();

  Names(Context context) {
    this.context = context;
  }

  Symbol.Local localFor(Variable variable) {
    return context.project.locals.computeIfAbsent(variable, Symbol.Local::new);
  }

  Symbol.@Nullable Local localOf(Expr expr) {
    return expr instanceof Expr.Read read ? context.project.locals.get(read.variable()) : null;
  }

  void addGlobal(String name, Symbol.Local global) {
    globals.putIfAbsent(name, global);
  }

  void define(TerminalNode name, String key, Symbol symbol) {
    if (context.scope().findHere(key) != null && !key.equals("_")) {
      context.problems.error(context.span(name), Message.ALREADY_DEFINED, name.getText());
    }
    context.scope().define(key, symbol);
  }

  /** What a name, or a member of a type's name, is declared as; null for anything else. */
  @Nullable Symbol find(ExpressionContext tree) {
    if (tree instanceof MemberContext member) {
      return find(member.expression()) instanceof Symbol.Defined owner
          ? owner.type().findStatic(member.NAME().getText())
          : null;
    }
    if (tree instanceof ModuleContext mention) {
      Context module = context.project.moduleAt(mention);
      return module == null ? null : inModule(mention, module);
    }
    if (!(tree instanceof NameContext name)) {
      return null;
    }
    String text = name.NAME().getText();
    UserType self = context.frame().self;
    if (name.DOT() != null || name.STATIC_DOT() != null) {
      UserType owner =
          name.DOT() == null ? context.types.around(name) : subjects.isEmpty() ? self : null;
      return owner == null ? null : owner.findStatic(text);
    }
    Symbol symbol = context.scope().find(name.COLON() == null ? text : ":" + text);
    if (symbol == null && (name.COLON() != null || context.frame() != context.top)) {
      symbol = globals.containsKey(text) ? globals.get(text) : context.scope().find(":" + text);
    }
    return symbol == null && name.COLON() != null ? context.scope().find(text) : symbol;
  }

  /** Lets other files name the variables that the top level has declared so far. */
  void noteExports() {
    exported.addAll(context.scope().own());
  }

  private Symbol inModule(ModuleContext mention, Context module) {
    String name = "`" + CallBuilder.moduleName(mention) + "`";
    if (mention.NAME() == null) {
      throw context.reject(mention, Message.MODULE_MEMBER_EXPECTED, name);
    }
    String thing = mention.NAME().getText();
    Symbol symbol = module.scope().findHere(thing);
    if (symbol == null
        || (symbol instanceof Symbol.Local && !module.names.exported.contains(symbol))) {
      throw new Rejection(context.span(mention), Message.NO_MODULE_MEMBER, name, thing)
          .suggesting(thing, module.scope().visibleNames());
    }
    return symbol;
  }

  Expr value(NameContext tree) {
    Span span = context.span(tree);
    String name = tree.NAME().getText();
    Symbol symbol = find(tree);
    if (symbol instanceof Symbol.Local local && copies(tree)) {
      return snapshot(span, name, local);
    } else if (symbol != null) {
      return value(tree, symbol);
    } else if (tree.DOT() != null || isOwnField(tree)) {
      return context.expressions.member(span, self(tree), name);
    } else if (tree.COLON() != null && !FunctionValues.isBuiltIn(name)) {
      return builtInGlobal(span, name);
    }
    List<Expr> constants =
        context.users.all().stream()
            .map(type -> Enums.constant(span, type, name))
            .filter(Objects::nonNull)
            .toList();
    if (!constants.isEmpty()) {
      return constants.size() == 1
          ? constants.get(0)
          : context.operation(span, name, new Enums.SharedName(name));
    }
    Expr function = context.functionValues.builtInAsValue(span, name);
    return function != null ? function : undefined(tree, span, name);
  }

  /** An unknown name that is only read stays in the tree, so that the rest is still typed. */
  private Expr undefined(NameContext tree, Span span, String name) {
    Rejection rejection = BuiltinCall.undefined(span, name, context.scope());
    if (tree.getParent() instanceof AssignmentContext assignment
        && assignment.getStart() == tree.getStart()) {
      throw rejection;
    }
    context.problems.addRecovered(rejection.problem());
    return context.operation(
        span,
        name,
        code -> {
          throw rejection;
        });
  }

  private boolean isOwnField(NameContext tree) {
    UserType self = context.frame().self;
    return tree.sigil == null && self != null && self.field(tree.NAME().getText()) != null;
  }

  private static boolean copies(NameContext tree) {
    return tree.CAPTURE() != null && tree.CAPTURE().getText().endsWith("=");
  }

  Expr value(ExpressionContext tree, Symbol symbol) {
    Span span = context.span(tree);
    if (symbol instanceof Symbol.Local local) {
      return read(span, local);

    } else if (symbol instanceof Symbol.Named function) {
      return context.functionValues.asValue(span, function.signature());
    } else if (symbol instanceof Symbol.Defined defined && !defined.type().isEnum()) {
      return context.functionValues.asValue(span, defined.type().constructor(1));
    }
    throw new Rejection(span, Message.TYPE_AS_VALUE, span.text());
  }

  Expr read(Span span, Symbol.Local local) {

    return Exprs.read(span, local.variable());
  }

  /** Builds something in which a leading dot means a value, after adding what must run first. */
  <T> T withSubject(Expr value, List<Stmt> before, Supplier<T> build) {
    Expr subject = value;
    if (!(value instanceof Expr.Read
            || value instanceof Expr.This
            || LoweringRule.of(value) instanceof Place)
        || !ExpressionBuilder.isRepeatable(value)) {
      Variable held = Variable.inferred(value.span(), "subject");
      before.add(new Stmt.Declare(value.span(), held, value));
      subject = Exprs.read(value.span(), held);
    }
    subjects.push(subject);
    try {
      return build.get();
    } finally {
      subjects.pop();
    }
  }

  /** The object that a leading dot means. */
  Expr self(ExpressionContext tree) {
    if (!subjects.isEmpty()) {
      return subjects.peek();
    } else if (context.frame().self == null) {
      throw context.reject(tree, Message.MEMBER_WITHOUT_OBJECT);
    }
    return Exprs.self(context.span(tree.getStart()));
  }

  /** {@code @=x}: the value that a variable had when the function around this use was made. */
  private Expr snapshot(Span span, String name, Symbol.Local original) {
    Frame frame = context.frame();
    for (Stmt earlier : frame.snapshots) {
      Variable variable = ((Stmt.Declare) earlier).variable();
      if (variable.name().equals("captured_" + name)) {
        return Exprs.read(span, variable);
      }
    }
    Symbol.Local copy =
        localFor(Variable.inferred(span, "captured_" + name).setOwnsValue(true).markHoldsOperand());
    Expr value = read(span, original);
    frame.snapshots.add(new Stmt.Declare(span, copy.variable(), value));
    return read(span, copy);
  }

  private Expr builtInGlobal(Span span, String name) {
    if (Set.of("stdin", "stdout", "stderr").contains(name)) {
      return context.calls.builtIn(span, ":" + name, List.of(), List.of());
    } else if (!name.equals("argv")) {
      throw new Rejection(span, Message.NO_GLOBAL, name).suggesting(name, globals.keySet());
    }
    Expr arguments = Exprs.read(span, context.program.main().parameters().get(0));
    String file = context.program.main().span().file().name();
    Expr program =
        Exprs.literal(span, file.substring(file.replace('\\', '/').lastIndexOf('/') + 1));
    Symbol.Local argv = localFor(Variable.inferred(span, name).setOwnsValue(true));
    Expr value = Exprs.callStatic(span, Builtins.class, "argv", program, arguments);
    context.statics.add(new Stmt.Declare(span, argv.variable(), value));
    globals.put(name, argv);
    return read(span, argv);
  }
}
