package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Builds the values that take a written type, in which there may be a {@code T(value)}.
 *
 * @param elsewhere builds an expression in its own file, which for an alias may be a module
 */
public record TypeValues(Context context, Function<ExpressionContext, Expr> elsewhere) {

  /** A meaning that depends on a type. */
  interface TypedMeaning {
    Lowering of(Type type);
  }

  /** The value converted to the type. */
  public Expr converted(ExpressionContext type, Expr value) {
    return withType(type, List.of(value), wanted -> code -> code.site().operandAs(0, wanted));
  }

  Expr withType(ExpressionContext tree, List<Expr> operands, TypedMeaning meaning) {
    return withType(TypeReader.at(context), tree, operands, meaning);
  }

  private Expr withType(
      TypeReader reader, ExpressionContext tree, List<Expr> operands, TypedMeaning meaning) {
    Span span = reader.context().span(tree);
    List<ExpressionContext> samples = reader.samples(tree);
    if (samples.isEmpty()) {
      return context.operation(span, span.text(), meaning.of(reader.read(tree)), operands);
    }
    List<Expr> all = new ArrayList<>(operands);
    samples.forEach(sample -> all.add(elsewhere.apply(sample)));
    Lowering later =
        code -> {
          Map<ExpressionContext, Type> types = new HashMap<>();
          for (ExpressionContext sample : samples) {
            types.put(sample, code.site().type(operands.size() + samples.indexOf(sample)));
          }
          Lowering known =
              meaning.of(new TypeReader(reader.context(), reader.scope(), types).read(tree));
          List<Expr> own = code.site().untypedFrom(0).subList(0, operands.size());
          return context.operation(span, span.text(), known, own);
        };
    return context.operation(span, span.text(), later, all);
  }

  /** The value that a variable of the type starts with. {@code [Int, len' 3]} has three zeros. */
  public Expr blank(ExpressionContext tree) {
    return blank(TypeReader.at(context), tree);
  }

  private Expr blank(TypeReader reader, ExpressionContext tree) {
    if (reader.symbolOf(tree) instanceof Symbol.Alias alias && alias.parameters().isEmpty()) {
      return blank(reader.readerOf(alias, alias.scope()), alias.meaning());
    }
    ItemsContext items = tree.getChild(ItemsContext.class, 0);
    if (items == null || items.item().size() != 2 || !Syntax.label(items.item(1)).equals("len")) {
      return withType(reader, tree, List.of(), Defaults::new);
    }
    Span span = reader.context().span(tree);
    Expr one =
        context.operation(
            span, "array", new ArrayLiteral(), blank(reader, items.item(0).expression()));
    return context.operation(
        span, "*", new Arithmetic("*", false), one, elsewhere.apply(items.item(1).expression()));
  }
}
