package dev.loopwright.dialect.lodge;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.syntax.Expressions;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NamedTypeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeContext;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Rejection;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type that a name with dots stands for: one inside a class, or the class of an enum's
 * value.
 */
record TypePaths(Context context) {
  /** Null if the expression is no such name. */
  @Nullable TypeSymbol find(ExpressionContext node) {
    if (node instanceof AccessContext access) {
      return find(access.expression()) instanceof TypeSymbol.OfClass outer
          ? inside(outer, access.NAME().getText())
          : null;
    }
    String name = Expressions.name(node);
    return name == null || context.place().names().find(name) != null
        ? null
        : context.place().types().find(name);
  }

  /** Null for a built-in type, and for a value of an enum without bodies. */
  @Nullable TypeSymbol find(List<TerminalNode> path) {
    TypeSymbol symbol = context.place().types().find(path.get(0).getText());
    for (TerminalNode part : path.subList(1, path.size())) {
      if (symbol instanceof TypeSymbol.OfEnum values) {
        values.value(context.span(part));
        ClassInfo info = values.classes().get(part.getText());
        symbol = info == null ? null : new TypeSymbol.OfClass(info);
      } else if (symbol instanceof TypeSymbol.OfClass outer) {
        symbol = inside(outer, part.getText());
        if (symbol == null) {
          throw new Rejection(
              context.span(part), Message.NO_INNER_CLASS, outer.info().name(), part.getText());
        }
      } else {
        return null;
      }
    }
    return symbol;
  }

  /** The enum of which this type names one value, or null. */
  TypeSymbol.@Nullable OfEnum enumOf(@Nullable TypeContext node) {
    List<TerminalNode> path =
        node instanceof NamedTypeContext named ? named.TYPE_NAME() : List.of();
    return path.size() > 1
            && find(path.subList(0, path.size() - 1)) instanceof TypeSymbol.OfEnum values
        ? values
        : null;
  }

  private @Nullable TypeSymbol inside(TypeSymbol.OfClass outer, String name) {
    Scope<TypeSymbol> inner = context.project().innerTypes.get(outer.info());
    TypeSymbol symbol = inner == null ? null : inner.findHere(name);
    return symbol instanceof TypeSymbol.OfParameter ? null : symbol;
  }
}
