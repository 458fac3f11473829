package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.messages.Vocabulary;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Builtins;
import dev.loopwright.dialect.lodge.rules.FunctionValues;
import dev.loopwright.dialect.lodge.rules.Members;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BlockContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BranchContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SwitchCaseContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.TextFile;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Reads and assigns what a bare name stands for. */
final class Names {
  private final Context context;

  Names(Context context) {
    this.context = context;
  }

  /**
   * A variable without a written type. One that starts as a plain integer may have to be a long.
   */
  static Variable inferred(Span name, @Nullable ExpressionContext value) {
    return value != null
            && value.getStart() == value.getStop()
            && value.getStart().getType() == LodgeLexer.INTEGER
        ? Variable.widening(name, name.text())
        : Variable.inferred(name, name.text());
  }

  /** Refuses {@code module.name} where a variable has the module's name, and so may be meant. */
  void requireModule(Span span, String name) {
    String first = name.split("\\.", -1)[0];
    if (!first.equals(name) && find(first) != null && !(find(first) instanceof Symbol.Named)) {
      throw new Rejection(span, Message.VARIABLE_AND_MODULE, first);
    }
  }

  @Nullable Symbol find(String name) {
    return context.place().names().find(name);
  }

  Expr read(Span span, String name) {
    Symbol symbol = find(name);
    if (symbol == null) {
      return builtIn(span, name);
    }
    Expr value = read(span, name, symbol);
    Signature known = symbol instanceof Symbol.Local ? context.signatures().of(symbol) : null;
    return known == null ? value : Exprs.operation(span, name, FunctionValues.known(known), value);
  }

  /** The object that has the member, which is that of a struct further out for an inner one. */
  Expr owner(Span span, Symbol.Member member) {
    return member.owner() == context.place().owner()
        ? Exprs.self(span)
        : new Expr.This(span, false, member.owner().type());
  }

  Expr read(Span span, String name, Symbol symbol) {
    requireModule(span, name);
    if (symbol instanceof Symbol.Local local) {
      return Exprs.read(span, local.variable());
    } else if (symbol instanceof Symbol.Named named) {
      return Exprs.operation(
          span, name, FunctionValues.named(context.classes(), named.signature()));
    } else if (symbol instanceof Narrowing narrowing) {
      return narrowing.read(span, read(span, name, narrowing.outer()), context.frame());
    }
    return Exprs.operation(
        span, name, context.member(name)::read, owner(span, (Symbol.Member) symbol));
  }

  /** What makes the assignment of a value to the name. */
  UnaryOperator<Expr> writer(Span span, ExpressionContext target, Symbol symbol) {
    Span nameSpan = context.span(target);
    String name = nameSpan.text();
    requireModule(nameSpan, name);
    if (symbol instanceof Symbol.Local local) {
      if (local.frame() != context.frame()) {
        context.assignedElsewhere().add(local.variable());
      }
      Expr place = Exprs.read(nameSpan, local.variable());
      return value ->
          Exprs.assign(
              span,
              place,
              local.variable().widens()
                  ? Exprs.operation(value.span(), ":=", Names::widenedAtMostToLong, value, place)
                  : value);
    } else if (symbol instanceof Symbol.Named) {
      throw new Rejection(nameSpan, Message.FUNCTION_ASSIGNED, name);
    } else if (symbol instanceof Narrowing narrowing) {
      Expr outer = read(nameSpan, name, narrowing.outer());
      return narrowing.writer(
          span,
          outer,
          writer(span, target, narrowing.outer()),
          context.frame(),
          otherBranches(target));
    }
    Members member = context.member(name);
    Expr object = owner(nameSpan, (Symbol.Member) symbol);
    return value -> Exprs.operation(span, name, member::write, object, value);
  }

  /** The branches that follow the node's own, in each {@code if} and switch around it. */
  private List<Span> otherBranches(ParseTree node) {
    List<Span> others = new ArrayList<>();
    for (ParseTree part = node; part != null; part = part.getParent()) {
      if (part instanceof BlockContext block
          && (block.getParent() instanceof BranchContext
              || block.getParent() instanceof SwitchCaseContext)) {
        Span whole = context.span(block.getParent().getParent());
        others.add(
            whole.file().span(Math.min(context.span(block).end(), whole.end()), whole.end()));
      }
    }
    return others;
  }

  private static Expr widenedAtMostToLong(Site site) {
    Type current = site.type(1);
    Expr value = site.operand(0, current);
    boolean widens =
        current == Types.INT && value.type() == Types.LONG && !site.converts(value, current);
    return widens ? value : site.convert(value, current);
  }

  Rejection unknown(Span span, String name) {
    Rejection notInModule = context.imports().missing(span);
    if (notInModule != null) {
      return notInModule;
    }
    boolean isBuiltIn = TypeNames.find(name, context.classes().syntax()) != null;
    if (context.place().types().find(name) != null || isBuiltIn) {
      return new Rejection(
          span,
          Message.TYPE_AS_VALUE,
          name,
          isBuiltIn
              ? "to convert a value, write `value"
                  + (context.usesBraces() ? "->" : ":")
                  + name
                  + "`"
              : "to make an object, write `new " + name + "()`");
    }

    return context.topLevelNames().contains(name)
        ? new Rejection(span, Message.DECLARED_LATER, name)
        : new Rejection(span, Message.NOT_DECLARED, name)
            .suggesting(name, context.place().names().visibleNames(Vocabulary.GLOBALS));
  }

  private Expr builtIn(Span span, String name) {
    Rule function = Builtins.find(name, context.classes());
    if (context.usesBraces() && constructor(name) != null) {
      return Exprs.operation(
          span,
          name,
          FunctionValues.named(context.classes(), Objects.requireNonNull(constructor(name))));
    } else if (function != null) {
      return Exprs.operation(span, name, Builtins.asValue(name, function));
    } else if ((name.equals("this") || name.equals("self")) && context.place().owner() != null) {
      return Exprs.self(span);
    }
    return switch (name) {
      case "stdin" -> Exprs.callStatic(span, TextFile.class, "stdin");
      case "pi" -> Exprs.staticField(span, Math.class, "PI");
      case "args" ->
          context.usesBraces()
              ? Exprs.cast(
                  Exprs.callStatic(
                      span,
                      Lists.class,
                      "copyOf",
                      Exprs.callStatic(span, Arrays.class, "asList", context.arguments(span))
                          .withTypeArguments(Type.STRING)),
                  Types.list(Type.STRING))
              : Exprs.cast(context.arguments(span), Types.array(Type.STRING, Types.ANY_SIZE));
      default -> missing(unknown(span, name));
    };
  }

  /** An unknown name stays in the tree, so that the rest is still typed. */
  private Expr missing(Rejection rejection) {
    context.problems().addRecovered(rejection.problem());
    return Exprs.operation(
        rejection.problem().span(),
        "name",
        site -> {
          throw rejection;
        });
  }

  /** The constructor of the struct of this name, if there is one. */
  @Nullable Signature constructor(String name) {
    return context.place().types().find(name) instanceof TypeSymbol.OfClass found
        ? found.info().methods().get(ClassInfo.CONSTRUCTOR)
        : null;
  }

  /** Warns of a name that {@code :=} declares, that is never used, and that is nearly another's. */
  void checkNamesake(Span declared) {
    String name = declared.text();
    if (declared.file().text().indexOf(name, declared.end()) >= 0
        || Character.isDigit(name.charAt(name.length() - 1))) {
      return;
    }
    List<String> variables =
        context.place().names().visibleNames().stream()
            .filter(each -> find(each) instanceof Symbol.Local)
            .toList();
    Problem guess =
        Problem.error(declared, Message.UNREAD_NAMESAKE, name).suggesting(name, variables);
    if (guess.edit() != null) {
      context.problems().add(guess.asWarning());
    }
  }
}
