package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DisabledContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionNameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LiteralContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PlainLoopContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** What a piece of the parse tree is, as far as its shape alone says. */
public final class Syntax {
  /**
   * What a function without a name at the top level is known as. Other files call it as {@code
   * module:(…)}.
   */
  public static final String MODULE_FUNCTION = "call module";

  private static final Pattern INTEGER = Pattern.compile("[\\d']+L?");

  private Syntax() {}

  public static String moduleName(ModuleContext tree) {
    return tree.MODULE().stream()
        .map(part -> part.getText().replace(":", ""))
        .collect(Collectors.joining(":"));
  }

  public static String label(ItemContext item) {
    if (item.APOSTROPHE() != null) {
      return item.expression().getText();
    }
    return item.LABEL() == null ? "" : item.LABEL().getText().replace("'", "");
  }

  public static boolean isInteger(ExpressionContext tree) {
    return tree instanceof LiteralContext literal
        && literal.NUMBER() != null
        && INTEGER.matcher(literal.getText()).matches();
  }

  /** The value in {@code T(value)}; null for any other tree. */
  public static @Nullable ExpressionContext sample(ParseTree tree) {
    return tree instanceof CallContext call
            && call.expression() instanceof KeywordContext keyword
            && keyword.TYPE() != null
            && call.items().item().size() == 1
        ? call.items().item(0).expression()
        : null;
  }

  public static boolean isUnpacking(ExpressionContext tree) {
    return tree instanceof AssignmentContext assignment
        && assignment.ASSIGN() != null
        && assignment.expression(0) instanceof ParenthesesContext list
        && list.items().item().size() > 1;
  }

  public static boolean isReference(BindingContext binding) {
    return binding.pattern().REFERENCE() != null
        || binding.mark().stream().anyMatch(mark -> mark.TYPE_REFERENCE() != null);
  }

  public static boolean isReference(DeclaratorContext declarator) {
    return declarator.expression() != null
        && (declarator.REFERENCE() != null
            || isReference(((SimpleContext) declarator.getParent()).expression()));
  }

  public static boolean isReference(ExpressionContext type) {
    return type instanceof PostfixContext postfix
        && (postfix.TYPE_REFERENCE() != null || isReference(postfix.expression()));
  }

  public static boolean isReference(ParameterContext tree) {
    return tree.REFERENCE() != null || (tree.type != null && isReference(tree.type));
  }

  /** The 11l name: an operator's symbol, and empty for a constructor. */
  public static String name(FunctionContext tree) {
    FunctionNameContext name = tree.functionName();
    if (name == null) {
      return "";
    }
    return name.NAME() != null
        ? name.NAME().getText()
        : name.BIT_NOT() != null ? "~" : name.IN() != null ? "C" : name.getText();
  }

  /** The type that holds for a parameter, which may be that of one before it, up to a semicolon. */
  public static @Nullable ExpressionContext typeOf(ParameterContext parameter) {
    ExpressionContext type = null;
    for (ParseTree child : parameter.getParent().children) {
      if (child instanceof ParameterContext each && each.type != null) {
        type = each.type;
      } else if (child.getText().equals(";")) {
        type = null;
      }
      if (child == parameter) {
        break;
      }
    }
    return type;
  }

  /** Whether a line is a documenting string, or switched off. */
  public static boolean isRemark(StatementContext tree) {
    return tree instanceof DisabledContext
        || (tree instanceof SimpleContext simple
            && simple.expression() instanceof LiteralContext literal
            && literal.STRING() != null);
  }

  public static boolean isBaseCall(CallContext tree) {
    ExpressionContext callee =
        tree.expression() instanceof MemberContext member ? member.expression() : tree.expression();
    return callee instanceof KeywordContext keyword && keyword.BASE() != null;
  }

  public static boolean isBaseConstructorCall(CallContext tree) {
    return isBaseCall(tree)
        && !(tree.expression() instanceof MemberContext member
            && !member.NAME().getText().equals("__init__"));
  }

  /** The first statement of a block that is not a remark, if there is one. */
  public static @Nullable StatementContext firstStatement(BlockContext block) {
    return block.statements().statement().stream()
        .filter(each -> !isRemark(each))
        .findFirst()
        .orElse(null);
  }

  /**
   * The name that {@code (V name = value)} declares in a loop's condition; null for any other item.
   */
  public static @Nullable TerminalNode declaredInCondition(ItemContext item) {
    return item.VAR() != null
            && ParseTrees.around(
                    item,
                    outer -> outer instanceof StatementContext || outer instanceof LambdaContext)
                instanceof PlainLoopContext
            && item.expression() instanceof AssignmentContext assignment
            && assignment.ASSIGN() != null
            && assignment.expression(0) instanceof NameContext name
        ? name.NAME()
        : null;
  }
}
