package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Builtins;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.frontend.names.DefiniteAssignment.Assigned;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.runtime.nougaro.Library;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in one frame stand for. */
public final class Names {
  private static final String THIS = "this";

  private final Context context;
  private final Frame frame;

  public Names(Context context, Frame frame) {
    this.context = context;
    this.frame = frame;
  }

  /** What the node is certain to stand for, if it is a name or a module's attribute. */
  public @Nullable Symbol symbol(Node node) {
    if (node instanceof Node.Attribute attribute) {
      return symbol(attribute.receiver()) instanceof Symbol.Importable module
          ? module.export(attribute.name())
          : null;
    } else if (node instanceof Node.Name name) {
      return isOwn(name) ? frame.fixed.get(name.text()) : outerSymbol(name.text());
    }
    return null;
  }

  private @Nullable Symbol outerSymbol(String name) {
    Frame owner = frame.outerBinderOf(name);
    return owner == null ? Builtins.find(name) : owner.fixed.get(name);
  }

  /** Whether the name may stand for this frame's own variable at its place. */
  public boolean isOwn(Node.Name name) {
    return context.sources.assigned.get(name) != Assigned.NEVER;
  }

  public Expr read(Node.Name name) {
    Span span = name.span();
    Expr value = perhapsUndefined(name);
    if (value == null && Builtins.isLeftOut(name.text())) {
      context.problems.error(span, Message.INTERPRETER_ONLY, name.text());
      return Exprs.nullValue(span);
    } else if (value == null) {
      return LateFaults.at(
          context.problems,
          Problem.error(span, Message.NOT_DEFINED, name.text())
              .suggesting(name.text(), frame.visibleNames()));
    } else if (value instanceof Expr.Read && context.doubtful.contains(name.text())) {
      boolean certain = context.sources.assigned.get(name) == Assigned.ALWAYS;
      return Exprs.operation(span, name.text(), new Presence(name.text(), certain), value);
    }
    return value;
  }

  /** The value of this frame's variable, just after it was assigned. */
  public Expr assigned(Node.Name name) {
    Expr value = Exprs.read(name.span(), frame.variable(name.text()));
    return context.doubtful.contains(name.text())
        ? Exprs.operation(name.span(), name.text(), new Presence(name.text(), true), value)
        : value;
  }

  /** The value, which if it is a variable's may be undefined; null if it certainly is. */
  public @Nullable Expr perhapsUndefined(Node.Name name) {
    if (!isOwn(name)) {
      return outside(name.span(), name.text());
    }
    Symbol fixed = frame.fixed.get(name.text());
    return fixed != null
        ? value(name.span(), fixed)
        : Exprs.read(name.span(), frame.variable(name.text()));
  }

  /** What the name stands for when this frame's own variable has no value. */
  public Expr initial(Span span, String name) {
    Expr outside = outside(span, name);
    return outside == null ? Presence.noValue(span) : outside;
  }

  private @Nullable Expr outside(Span span, String name) {
    Symbol symbol = outerSymbol(name);
    if (symbol != null) {
      return value(span, symbol);
    } else if (frame.outerBinderOf(name) != null) {
      return Exprs.read(span, outerVariable(span, name));
    } else if (name.equals(THIS) && isInMethod()) {
      return Exprs.self(span);
    } else if (name.equals("__args__") && frame != context.main) {
      return Exprs.read(span, context.main.variable(name));
    } else if (name.equals("__args__")) {
      return Exprs.read(span, frame.variable(name));
    }
    Expr literal = frame.namedLiteral(name, span);
    if (literal == null
        && frame.parent != null
        && (context.sources.boundInFunctions.contains(name) || name.equals(THIS))
        && mayComeFromCaller(name)) {
      return Exprs.read(span, outerVariable(span, name));
    }
    return literal;
  }

  private boolean mayComeFromCaller(String name) {
    return name.equals(THIS)
        || context.sources.frames.stream()
            .anyMatch(other -> other != frame && other.parent != null && other.binds(name));
  }

  private boolean isInMethod() {
    Frame around = frame;
    while (around != null && around.routine == null) {
      around = around.parent;
    }
    return around != null && around.isMethod();
  }

  /** The variable that a function defined or called here finds under a name. */
  Variable visible(String name) {
    boolean own = frame.hasVariable(name) || (name.equals(THIS) && frame.isMethod());
    return own ? frame.variable(name) : outerVariable(frame.node.span(), name);
  }

  /** Like {@link #visible}, at a call before which some variables have no value. */
  public CallerVariables.Place atCall(Node callee) {
    Set<String> unassigned = context.sources.unassignedAtCall.getOrDefault(callee, Set.of());
    return name -> unassigned.contains(name) ? outerVariable(callee.span(), name) : visible(name);
  }

  private Variable outerVariable(Span span, String name) {
    Frame outer = frame.outer();
    if (outer == null) {
      return frame.variable(name);
    } else if (frame.isMethod()) {
      Frame owner = frame.outerBinderOf(name);
      if (owner != null && owner.isFunction()) {
        context.problems.error(span, Message.METHOD_READS_OUTER_VARIABLE, name);
      }
      return frame.file().variable(name);
    } else if (frame.routine != null
        && (context.sources.boundInFunctions.contains(name) || name.equals(THIS))) {
      return context.callers.outer(frame.routine.function, name);
    }
    return new Names(context, outer).visible(name);
  }

  public Expr value(Span span, Symbol symbol) {
    if (symbol instanceof Builtin builtin) {
      return builtin.isConstant()
          ? builtin.call(span, List.of())
          : FunctionValues.of(span, builtin);
    } else if (symbol instanceof Routine routine && routine.frame.isMethod()) {
      context.problems.error(span, Message.METHOD_IN_CLASS_BODY);
      return Exprs.nullValue(span);
    } else if (symbol instanceof Routine routine) {
      return routine.asValue(span);
    } else if (symbol instanceof UserClass userClass) {
      if (userClass.runsCode()
          && userClass.frame.parent != null
          && userClass.frame.parent.isFunction()) {
        context.problems.error(span, Message.LOCAL_CLASS_AS_VALUE);
      }
      return userClass.asValue(span);
    } else if (symbol instanceof Symbol.Exported exported) {
      return Exprs.read(span, exported.variable());
    }
    Symbol.Importable module = (Symbol.Importable) symbol;
    context.hasModuleValues = true;
    Expr value = Exprs.construct(span, Library.class, Exprs.literal(span, module.name()));
    for (String attribute : context.sources.attributes) {
      Symbol export = module.export(attribute);
      if (export != null) {
        value =
            Exprs.callMethod(
                span,
                value,
                "with",
                Exprs.literal(span, attribute),
                Operations.dynamic(value(span, export)));
      }
    }
    return value;
  }
}
