package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.BuiltinCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.runtime.elevenl.Builtins;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Builds the value that a name stands for. */
record NameValues(Context context, Names names, FunctionValues functionValues) {
  Expr value(NameContext tree) {
    Span span = context.span(tree);
    String name = tree.NAME().getText();
    Symbol symbol = names.find(tree);
    if (symbol instanceof Symbol.Local local && copies(tree)) {
      return snapshot(span, name, local);
    } else if (symbol != null) {
      return value(tree, symbol);
    } else if (tree.DOT() != null || isOwnField(tree)) {
      return context.member(span, names.self(tree), name);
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
    Expr function = functionValues.builtInAsValue(span, name);
    return function != null ? function : undefined(span, name);
  }

  /** An unknown name stays in the tree, so that the rest is still typed. */
  private Expr undefined(Span span, String name) {
    Rejection rejection = BuiltinCall.undefined(span, name, context.scope());
    context.problems.addRecovered(rejection.problem());
    return context.operation(span, name, new Undefined(rejection), Exprs.nullValue(span));
  }

  private record Undefined(Rejection rejection) implements Place {
    @Override
    public Expr read(ExprBuilder code, List<Expr> operands) {
      throw rejection;
    }

    @Override
    public Expr write(ExprBuilder code, List<Expr> operands, Expr value) {
      throw rejection;
    }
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
      return local.read(span);

    } else if (symbol instanceof Symbol.Named function) {
      return functionValues.asValue(span, function.signature());
    } else if (symbol instanceof Symbol.Defined defined && !defined.type().isEnum()) {
      return functionValues.asValue(span, defined.type().constructor(1));
    }
    throw new Rejection(span, Message.TYPE_AS_VALUE, span.text());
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
        context.localFor(
            Variable.inferred(span, "captured_" + name).setOwnsValue(true).markHoldsOperand());
    Expr value = original.read(span);
    frame.snapshots.add(new Stmt.Declare(span, copy.variable(), value));
    return copy.read(span);
  }

  private Expr builtInGlobal(Span span, String name) {
    if (Set.of("stdin", "stdout", "stderr").contains(name)) {
      return context.builtIn(span, ":" + name, List.of(), List.of());
    } else if (!name.equals("argv")) {
      throw new Rejection(span, Message.NO_GLOBAL, name).suggesting(name, names.globalNames());
    }
    Expr arguments = Exprs.read(span, context.program.main().parameters().get(0));
    String file = context.program.main().span().file().name();
    Expr program =
        Exprs.literal(span, file.substring(file.replace('\\', '/').lastIndexOf('/') + 1));
    Symbol.Local argv = context.localFor(Variable.inferred(span, name).setOwnsValue(true));
    Expr value = Exprs.callStatic(span, Builtins.class, "argv", program, arguments);
    context.statics.add(new Stmt.Declare(span, argv.variable(), value));
    names.addGlobal(name, argv);
    return argv.read(span);
  }
}
