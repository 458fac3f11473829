package dev.loopwright.frontend.advice;

import dev.loopwright.source.Problem;
import dev.loopwright.source.Problem.Category;
import dev.loopwright.source.Spelling;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the problems that only follow from earlier ones. */
final class Echoes {
  private final Habits habits;
  private final Set<String> saidAlready = new HashSet<>();
  private final Set<Integer> explainedLines = new HashSet<>();
  private final Set<String> wordsOfEdits = new HashSet<>();
  private boolean metSyntaxError;
  private boolean lostTrack;

  Echoes(Habits habits) {
    this.habits = habits;
  }

  /** Takes note of a problem, and of its explanation if it has one. */
  void note(Problem problem, @Nullable Problem explanation) {
    boolean isSyntax = problem.category() == Category.SYNTAX;
    metSyntaxError |= isSyntax;
    if (problem.category() == Category.NAME || explanation != null) {
      saidAlready.add(problem.isError() + problem.message());
    }
    if (explanation == null) {
      return;
    }
    lostTrack |= isSyntax;
    if (problem.isError() && explanation.category() == Category.NAME) {
      explainedLines.add(problem.span().line());
    }
    if (problem.isError() && explanation.edit() != null) {
      wordsOfEdits.addAll(Spelling.words(explanation.edit().text()));
    }
  }

  boolean has(Problem problem) {
    String text = problem.span().text();
    if (problem.category() == Category.SYNTAX) {
      // A block whose opening was faulty has nothing for its end to close.
      return lostTrack
          || (metSyntaxError
              && habits.pairs.stream().anyMatch(pair -> pair.closer().matcher(text).matches()));
    }
    return saidAlready.contains(problem.isError() + problem.message())
        || (problem.category() == Category.NAME
            && (explainedLines.contains(problem.span().line()) || wordsOfEdits.contains(text)));
  }
}
