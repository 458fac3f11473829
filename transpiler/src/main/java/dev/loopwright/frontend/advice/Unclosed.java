package dev.loopwright.frontend.advice;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Finds where a bracket or block that is never closed was opened. */
final class Unclosed {
  private Unclosed() {}

  static @Nullable Problem find(BareText code, Habits.Pair pair) {
    List<MatchResult> openers = pair.opener().matcher(code.text()).results().toList();
    List<MatchResult> closers = pair.closer().matcher(code.text()).results().toList();
    if (openers.size() <= closers.size()) {
      return null;
    }
    MatchResult opener = blame(code, openers, closers);
    return Problem.error(
            code.span(opener),
            CoreMessage.UNCLOSED,
            code.span(opener).quoted(),
            code.fill(pair.closing(), opener))
        .as(Problem.Category.UNCLOSED);
  }

  /** A closer that is indented less than its opener most likely belongs to one further out. */
  private static MatchResult blame(
      BareText code, List<MatchResult> openers, List<MatchResult> closers) {
    ArrayDeque<MatchResult> open = new ArrayDeque<>();
    int next = 0;
    for (MatchResult closer : closers) {
      while (next < openers.size() && openers.get(next).start() < closer.start()) {
        open.push(openers.get(next++));
      }
      MatchResult opener = open.poll();
      if (opener != null
          && !open.isEmpty()
          && code.indentAt(closer.start()) < code.indentAt(opener.end() - 1)) {
        return opener;
      }
    }
    return open.isEmpty() ? openers.get(next) : open.pop();
  }
}
