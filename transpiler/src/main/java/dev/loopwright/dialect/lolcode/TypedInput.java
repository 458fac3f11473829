package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.InputContext;
import dev.loopwright.frontend.syntax.ParseTrees;

/** Warns where the text that GIMMEH read is compared with a number, which it never equals. */
final class TypedInput {
  private TypedInput() {}

  static void check(Site site, ExpressionContext left, ExpressionContext right) {
    for (int side = 0; side < 2; side++) {
      Type other = site.type(1 - side).withoutNull();
      ExpressionContext text = side == 0 ? left : right;
      if (site.type(side).withoutNull().equals(Types.YARN)
          && (other == Types.NUMBR || other == Types.NUMBAR)
          && isRead(text)) {
        String type = other == Types.NUMBR ? "NUMBR" : "NUMBAR";
        site.warn(Message.INPUT_COMPARED_WITH_NUMBER, type, text.getText());
      }
    }
  }

  private static boolean isRead(ExpressionContext variable) {
    String name = variable.getText();
    return ParseTrees.any(
        ParseTrees.root(variable),
        node -> node instanceof InputContext input && input.reference().getText().equals(name));
  }
}
