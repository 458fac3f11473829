package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Import_Context;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A name that a block declares: a variable, a function or a library. */
final class Symbol {
  final Block block;
  final ParserRuleContext declaration;
  final Variable variable;
  final int visibleFrom;

  /** Whether it was declared without a value. */
  boolean startsAsNoob;

  Symbol(Block block, ParserRuleContext declaration, Variable variable, int visibleFrom) {
    this.block = block;
    this.declaration = declaration;
    this.variable = variable;
    this.visibleFrom = visibleFrom;
  }

  @Nullable FunctionContext function() {
    return declaration instanceof FunctionContext definition ? definition : null;
  }

  @Nullable Library library() {
    return declaration instanceof Import_Context ? Library.named(variable.name()) : null;
  }

  /** Whether it is a loop's label, which is a variable only if nothing else has its name. */
  boolean isLabel() {
    return declaration instanceof ExpressionContext;
  }
}
