package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.List;

/** A file that another takes with {@code CAN HAS}, already translated. */
record UserLibrary(Translation own, ProgramContext tree) {
  /** The functions that a file offers to others. */
  static List<FunctionContext> definitionsIn(ProgramContext tree) {
    return tree.block().getRuleContexts(FunctionContext.class).stream()
        .filter(each -> Syntax.isOwn(each.owner))
        .toList();
  }

  /** A call, from another file, of the last function of this name. */
  Expr call(Translation caller, Span span, String library, String name, List<Expr> arguments) {
    FunctionContext definition =
        definitionsIn(tree).stream()
            .filter(each -> name.equals(Syntax.name(each.name)))
            .reduce((first, second) -> second)
            .orElse(null);
    if (definition == null) {
      return refused(caller, span, "the library `" + library + "` has no function `" + name + "`");
    }
    Function function = own.functions.of(definition);
    int wanted = definition.parameters.size();
    if (arguments.size() != wanted) {
      return refused(
          caller,
          span,
          "`" + name + "` takes " + Words.count(wanted, "argument") + ", not " + arguments.size());
    } else if (function.parameters().size() != wanted) {
      return refused(
          caller,
          span,
          "calling `"
              + name
              + "` from another file is not supported, since it uses its caller's variables");
    }
    Expr call = Exprs.call(span, function, arguments);
    return function.result() == Type.Primitive.VOID ? Exprs.nullAfter(call) : call;
  }

  private static Expr refused(Translation caller, Span span, String message) {
    caller.problems.error(span, message);
    return Exprs.failure(span, message);
  }
}
