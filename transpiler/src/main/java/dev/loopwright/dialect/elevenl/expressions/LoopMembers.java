package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LoopMemberContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Spelling;
import java.util.ArrayList;
import java.util.List;

/** Builds what a body asks of the loops around it: jumps, the index, the neighbours, removal. */
record LoopMembers(Context context) {

  /** {@code L.break}, {@code ^L.index}, {@code L(x).continue} and the like. */
  Expr member(LoopMemberContext tree) {
    Span span = context.span(tree);
    String text = tree.LOOP_MEMBER().getText();
    String member = text.substring(text.lastIndexOf('.') + 1);
    Frame.Loop loop = target(tree, text);
    return switch (member) {
      case "break" -> Exprs.statement(new Stmt.Break(span, loop.label));
      case "continue" -> Exprs.statement(new Stmt.Continue(span, loop.label));
      case "index" ->
          context.widened(Exprs.loopState(span, loop.label, Expr.LoopState.Query.INDEX));
      case "first_iteration" -> Exprs.loopState(span, loop.label, Expr.LoopState.Query.IS_FIRST);
      case "last_iteration" -> neighbour(span, loop, Expr.LoopState.Query.IS_LAST);
      case "prev" -> neighbour(span, loop, Expr.LoopState.Query.PREVIOUS);
      case "next" -> neighbour(span, loop, Expr.LoopState.Query.NEXT);
      case "remove_current_element_and_continue" ->
          removal(span, loop, new Stmt.Continue(span, loop.label));
      case "remove_current_element_and_break" ->
          removal(span, loop, new Stmt.Break(span, loop.label));
      default ->
          throw new Rejection(span, Message.NO_LOOP_MEMBER, member)
              .suggesting(
                  member,
                  Spelling.words("break continue index first_iteration last_iteration prev next"));
    };
  }

  private static Expr neighbour(Span span, Frame.Loop loop, Expr.LoopState.Query query) {
    if (!loop.visits) {
      throw new Rejection(span, Message.NEXT_PASS_UNKNOWN, span.text());
    }
    return Exprs.loopState(span, loop.label, query);
  }

  private static Expr removal(Span span, Frame.Loop loop, Stmt jump) {
    if (!loop.visits) {
      throw new Rejection(span, Message.NO_CURRENT_ELEMENT);
    }
    loop.removal = span;

    return Exprs.sequence(
        span, List.of(new Stmt.RemoveCurrent(span, loop.label), jump), Exprs.nothing(span));
  }

  private Frame.Loop target(LoopMemberContext tree, String text) {
    List<Frame.Loop> loops = new ArrayList<>(context.frame().loops);
    if (loops.isEmpty()) {
      throw context.reject(tree, Message.OUTSIDE_LOOP, text);
    } else if (!text.contains("(")) {
      if (tree.CARET().size() >= loops.size()) {
        throw context.reject(
            tree,
            Message.TOO_FEW_LOOPS,
            loops.size() == 1 ? "is only one loop" : "are only " + loops.size() + " loops");
      }
      return loops.get(tree.CARET().size());
    }
    String name = text.split("[(,)]", -1)[1];
    List<String> names = new ArrayList<>();
    for (Frame.Loop loop : loops) {
      if (loop.names.contains(name)) {
        return loop;
      }
      names.addAll(0, loop.names);
    }
    String note =
        names.isEmpty()
            ? "the loops here have no variables"
            : "the loops here run over `" + String.join("` and `", names) + "`";
    Span span = context.span(tree);
    throw new Rejection(
            span.file().span(span.start(), span.end() - text.length() + text.indexOf(')') + 1),
            Message.NO_LOOP_OVER,
            name,
            note)
        .suggesting(name, names);
  }
}
