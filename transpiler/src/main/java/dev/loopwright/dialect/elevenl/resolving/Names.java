package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Finds what names mean, with their prefixes. */
public final class Names {

  private final Context context;

  /** The top level's variables, which a function may use above their declaration. */
  private final Map<String, Symbol.Local> globals = new HashMap<>();

  /** What a leading dot means inside {@code object.} blocks, innermost first. */
  private final ArrayDeque<Expr> subjects = new ArrayDeque<>();

  /** The type to which a definition, or a method outside its type, belongs. */
  private final Map<ParseTree, UserType> owners = new HashMap<>();

  public Names(Context context) {
    this.context = context;
  }

  public void addGlobal(String name, Symbol.Local global) {
    globals.putIfAbsent(name, global);
  }

  public Set<String> globalNames() {
    return globals.keySet();
  }

  public void noteOwner(ParseTree code, UserType type) {
    owners.put(code, type);
  }

  /** The innermost type that some code belongs to, or null. */
  private @Nullable UserType typeAround(ParseTree code) {
    return owners.get(ParseTrees.around(code, owners::containsKey));
  }

  /** What a name, or a member of a type's name, is declared as; null for anything else. */
  public @Nullable Symbol find(ExpressionContext tree) {
    if (tree instanceof MemberContext member) {
      return find(member.expression()) instanceof Symbol.Defined owner
          ? owner.type().findStatic(member.NAME().getText())
          : null;
    }
    if (tree instanceof ModuleContext mention) {
      return context.inModule(mention);
    }
    if (!(tree instanceof NameContext name)) {
      return null;
    }
    String text = name.NAME().getText();
    UserType self = context.frame().self;
    if (name.DOT() != null || name.STATIC_DOT() != null) {
      UserType owner = name.DOT() == null ? typeAround(name) : subjects.isEmpty() ? self : null;
      return owner == null ? null : owner.findStatic(text);
    }
    Symbol symbol = context.scope().find(name.COLON() == null ? text : ":" + text);
    if (symbol == null && (name.COLON() != null || context.frame() != context.top)) {
      symbol = globals.containsKey(text) ? globals.get(text) : context.scope().find(":" + text);
    }
    if (symbol != null || name.COLON() == null) {
      return symbol;
    }
    Symbol outer = context.scope().find(text);
    return outer instanceof Symbol.Local && context.included(text) != null
        ? context.included(text)
        : outer;
  }

  /** Builds something in which a leading dot means a value, after adding what must run first. */
  public <T> T withSubject(Expr value, List<Stmt> before, Supplier<T> build) {
    Expr subject = value;
    if (!(value instanceof Expr.Read
            || value instanceof Expr.This
            || LoweringRule.of(value) instanceof Place)
        || !Repeatable.is(value)) {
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
  public Expr self(ExpressionContext tree) {
    if (!subjects.isEmpty()) {
      return subjects.peek();
    } else if (context.frame().self == null) {
      throw context.reject(tree, Message.MEMBER_WITHOUT_OBJECT);
    }
    return Exprs.self(context.span(tree.getStart()));
  }
}
