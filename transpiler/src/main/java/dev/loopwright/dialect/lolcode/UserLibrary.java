package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.source.Problem;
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
      return refused(caller, span, Message.NO_LIBRARY_FUNCTION, library, name);
    }
    Function function = own.functions.of(definition);
    int wanted = definition.parameters.size();
    if (arguments.size() != wanted) {
      return refused(
          caller,
          span,
          Message.ARGUMENT_COUNT,
          name,
          Words.count(wanted, "argument"),
          arguments.size());
    } else if (function.parameters().size() != wanted) {
      return refused(caller, span, Message.LIBRARY_USES_CALLER, name);
    }
    Expr call = Exprs.call(span, function, arguments);
    return function.result() == Type.Primitive.VOID ? Exprs.nullAfter(call) : call;
  }

  private static Expr refused(Translation caller, Span span, Message kind, Object... arguments) {
    Problem problem = Problem.error(span, kind, arguments);
    caller.problems.add(problem);
    return Exprs.failure(span, problem.message());
  }
}
