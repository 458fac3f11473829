package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.runtime.elevenl.Numerals;
import dev.loopwright.runtime.elevenl.TextFile;
import dev.loopwright.source.Rejection;
import java.util.ArrayList;
import java.util.List;

/** {@code file >> &x}, which reads one word into a variable and yields the file. */
final class Extraction {
  private Extraction() {}

  static Expr apply(ExprBuilder code, Expr source) {
    List<Stmt> steps = new ArrayList<>();
    Expr file = source;
    if (source instanceof Expr.Sequence earlier
        && earlier.value().isCallOf(TextFile.class, "stdin")) {
      steps.addAll(earlier.statements());
      file = earlier.value();
    }
    if (!file.isCallOf(TextFile.class, "stdin")) {
      file = code.site().once(file, "file");
    }
    Expr target = code.site().untyped(1);
    steps.add(
        Stmt.evaluate(
            code.site().typed(Place.store(code, target, next(code, file, code.value(target))))));
    Expr result = code.site().isUnused() ? code.nothing() : file;
    return new Expr.Sequence(code.span(), steps, result, result.type());
  }

  private static Expr next(ExprBuilder code, Expr file, Expr target) {
    Type type = target.type();
    if (type == CHAR) {
      return code.method(file, "readVisibleChar");
    }
    Expr word = code.method(file, "readWord");
    if (type.equals(STRING)) {
      return word;
    } else if (!Numerics.isInteger(type) && !Numerics.isFloating(type)) {
      throw new Rejection(target.span(), Message.UNREADABLE_TYPE, code.describe(target));
    }
    String method =
        Numerics.isFloating(type)
            ? "parseFloat"
            : type.equals(BIG) ? "parseBigInt" : type == INT ? "parseInt" : "parseLong";
    return code.convert(code.call(Numerals.class, method, word), type);
  }
}
