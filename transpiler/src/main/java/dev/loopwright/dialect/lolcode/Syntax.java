package dev.loopwright.dialect.lolcode;

import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.YarnLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the parse tree alone says about names. */
final class Syntax {
  private Syntax() {}

  /** The name, unless SRS computes it. */
  static @Nullable String name(PartContext part) {
    if (part.NAME() != null) {
      return part.NAME().getText();
    }
    return part.expression() instanceof ConstantContext constant
        ? YarnLiteral.plainText(constant.getStart())
        : null;
  }

  /** The name, if that is all the reference is. */
  static @Nullable String name(ReferenceContext reference) {
    return reference.part().size() == 1 ? name(reference.part(0)) : null;
  }

  static String name(FunctionContext definition) {
    return Objects.requireNonNullElse(name(definition.name), "computed name");
  }

  /** Whether a declaration is for the current scope, not for a BUKKIT. */
  static boolean isOwn(ReferenceContext owner) {
    return owner.getStart() == owner.getStop() && owner.getText().equals("I");
  }

  /** The variable and the slots that lead to a called function. */
  static List<PartContext> path(ReferenceContext owner, ReferenceContext callee) {
    List<PartContext> path = new ArrayList<>(isOwn(owner) ? List.of() : owner.part());
    path.addAll(callee.part());
    return path;
  }
}
