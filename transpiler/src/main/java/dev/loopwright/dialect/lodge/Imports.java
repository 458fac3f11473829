package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ImportStatementContext;
import dev.loopwright.source.Rejection;
import java.util.List;

/** Where every form of import arrives, from both syntaxes. */
final class Imports {
  private Imports() {}

  static List<Stmt> translate(ImportStatementContext node, Context context) {
    throw new Rejection(
        context.span(node),
        "imports are not supported",
        "copy what you need from `"
            + node.module().getText().replace('.', '/')
            + ".lodge` into this file");
  }
}
