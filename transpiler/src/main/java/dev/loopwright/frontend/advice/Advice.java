package dev.loopwright.frontend.advice;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problem.Category;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewords what has been reported. It never makes an error of a warning, nor the reverse. */
public final class Advice {
  private static final int MOST_ADVISED = 200;
  private static final int LONGEST_LINE = 300;
  private static final Pattern WORD = Pattern.compile("\\b[A-Za-z]\\w+");

  private static final Pattern ONE_TOKEN = Pattern.compile("\\s*(?:\\w+|\\S)?\\s*");

  private final Habits habits;
  private final BareText code;

  private Advice(Habits habits, SourceFile file) {
    this.habits = habits;
    this.code = BareText.of(file, habits.prose);
  }

  /** The table is asked for only if there is something to reword. */
  public static void give(Problems problems, Supplier<Habits> habits) {
    List<Problem> all = problems.all();
    if (all.isEmpty()
        || all.size() > MOST_ADVISED
        || all.stream().noneMatch(each -> each.isError() || isPuzzling(each))) {
      return;
    }
    Map<SourceFile, List<Problem>> byFile = new LinkedHashMap<>();
    all.forEach(
        each -> byFile.computeIfAbsent(each.span().file(), file -> new ArrayList<>()).add(each));
    List<Problem> reworded = new ArrayList<>();
    Habits table = habits.get();
    byFile.forEach((file, own) -> reworded.addAll(new Advice(table, file).reword(own)));
    problems.reword(reworded);
  }

  private static boolean isPuzzling(Problem problem) {
    return problem.category() == Category.SYNTAX || problem.category() == Category.NAME;
  }

  private List<Problem> reword(List<Problem> problems) {
    List<Problem> result = new ArrayList<>();
    Echoes echoes = new Echoes(habits);
    for (Problem problem : problems) {
      Problem better = isPuzzling(problem) ? explain(problem) : null;
      if (better == null
          && problem.category() == Category.SYNTAX
          && result.stream().noneMatch(Problem::isError)) {
        better = unclosed(problem);
      }
      if (better == null ? !echoes.has(problem) : !result.contains(better)) {
        result.add(better != null ? better : withNotes(problem));
      }
      echoes.note(problem, better);
    }
    return result;
  }

  private Problem withNotes(Problem problem) {
    if (problem.kind() == CoreMessage.FILE_NOT_FOUND && !habits.modules.isEmpty()) {
      return problem.suggesting(
          problem.arguments().get(0).replaceFirst("\\.\\w+$", ""), habits.modules);
    }
    String line = problem.span().file().line(problem.span().line());
    String seen =
        problem.message() + "\n" + line.substring(0, Math.min(line.length(), LONGEST_LINE));
    return problem.withNotes(
        habits.notes.stream()
            .filter(note -> note.kind() == problem.kind() && note.pattern().matcher(seen).find())
            .map(Habits.Note::advice)
            .limit(1)
            .toList());
  }

  private @Nullable Problem explain(Problem problem) {
    Span span = problem.span();
    if (span.file().line(span.line()).length() > LONGEST_LINE) {
      return null;
    }
    for (Habits.Habit habit : habits.habits) {
      if (habit.use() == Habits.Use.FOR_NEW_NAMES && guessesOwnName(problem)) {
        continue;
      }
      Matcher found = code.inLine(habit.pattern(), span.start());
      while (found.find()) {
        if (found.group().equals(habit.replacement())) {
          continue;
        }
        if (problem.category() == Category.SYNTAX
            && habit.use() == Habits.Use.ANYWHERE
            && mayCause(found, span)) {
          return advised(habit, found);
        }
        boolean fillsLine =
            found.start() == found.regionStart() && found.end() == found.regionEnd();
        if (problem.category() == Category.NAME && (fillsLine || found.start() == span.start())) {
          return noted(problem, advised(habit, found));
        }
      }
    }
    Problem earlier = problem.isError() ? onLineBefore(problem) : null;
    if (earlier != null || problem.category() == Category.SYNTAX) {
      return earlier != null ? earlier : keyword(problem);
    }
    Problem asKeyword = problem.suggesting(span.text(), habits.keywords);
    return problem.edit() == null && asKeyword.edit() != null ? asKeyword : null;
  }

  private boolean guessesOwnName(Problem problem) {
    Problem.Edit guess = problem.edit();
    return guess != null
        && WORD.matcher(code.text()).results().anyMatch(word -> word.group().equals(guess.text()));
  }

  /** A habit that opens the line may mislead the parser for long; any other stops it at once. */
  private boolean mayCause(Matcher habit, Span error) {
    if (habit.start() == habit.regionStart()) {
      return true;
    }
    int from = Math.min(habit.end(), error.end());
    int to = Math.max(habit.start(), error.start());
    return from >= to || ONE_TOKEN.matcher(code.text()).region(from, to).matches();
  }

  /** A stray sign that ends a line may be noticed only at the start of the next. */
  private @Nullable Problem onLineBefore(Problem problem) {
    int offset = problem.span().start();
    int end = code.text().substring(0, offset).stripTrailing().length();
    if (end == 0 || end >= code.lineStart(offset) || end - code.lineStart(end) > LONGEST_LINE) {
      return null;
    }
    boolean isOpen = problem.category() == Category.SYNTAX && code.text().charAt(end - 1) == ':';
    for (Habits.Habit habit : habits.habits) {
      Matcher found = code.inLine(habit.pattern(), end);
      if (habit.use() == Habits.Use.ANYWHERE
          && found.find()
          && (isOpen || found.start() == end - 1)) {
        return advised(habit, found);
      }
    }
    return null;
  }

  private Problem advised(Habits.Habit habit, MatchResult found) {
    Problem problem =
        Problem.error(code.span(found), CoreMessage.HABIT, code.fill(habit.advice(), found))
            .as(Category.HABIT);
    String replacement = habit.replacement();
    return replacement == null
        ? problem
        : problem.withEdit(problem.span(), code.fill(replacement, found));
  }

  /** The advice takes the place of a guess at the spelling. */
  private static Problem noted(Problem problem, Problem advice) {
    List<String> notes = new ArrayList<>(problem.notes());
    notes.removeIf(note -> note.startsWith(Problem.GUESS));
    notes.add(0, advice.message());
    return problem.as(Category.HABIT).withAdvice(notes, advice.edit());
  }

  /** A word up to the error that is nearly a keyword, and that no other line uses as a name. */
  private @Nullable Problem keyword(Problem problem) {
    Matcher found = code.inLine(WORD, problem.span().start());
    while (found.find() && found.start() <= problem.span().end() + 1) {
      String word = found.group();
      Problem guess =
          Problem.error(code.span(found), CoreMessage.NOT_A_KEYWORD, word)
              .suggesting(word, habits.keywords);
      if (guess.edit() == null || habits.keywords.contains(word)) {
        continue;
      }
      boolean startsLine = found.start() == found.regionStart();
      List<MatchResult> uses =
          WORD.matcher(code.text()).results().filter(each -> each.group().equals(word)).toList();
      if (startsLine
          && uses.stream()
              .allMatch(
                  each ->
                      code.lineStart(each.start()) + code.indentAt(each.start()) == each.start())) {
        return guess;
      }
      if (uses.size() == 1) {
        return problem.withAdvice(
            List.of("did you mean `" + guess.edit().text() + "` for `" + word + "`?"),
            guess.edit());
      }
    }
    return null;
  }

  private @Nullable Problem unclosed(Problem problem) {
    for (Habits.Pair pair : habits.pairs) {
      Problem found = Unclosed.find(code, pair);
      if (found != null && found.span().start() <= problem.span().start()) {
        return found;
      }
    }
    return null;
  }
}
