package dev.loopwright.frontend.advice;

import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One dialect's table of what learners write by mistake. Texts may use {@code $1} for a group. */
public final class Habits {
  enum Use {
    ANYWHERE,
    FOR_NAMES,
    FOR_NEW_NAMES
  }

  record Habit(Pattern pattern, String advice, @Nullable String replacement, Use use) {}

  record Note(MessageKind kind, Pattern pattern, String advice) {}

  record Pair(Pattern opener, Pattern closer, String closing) {}

  final Pattern prose;
  final List<String> keywords;
  final List<Habit> habits = new ArrayList<>();
  final List<String> modules = new ArrayList<>();
  final List<Note> notes = new ArrayList<>();
  final List<Pair> pairs = new ArrayList<>();

  /**
   * @param prose matches a string, as group 1, or else a comment
   * @param keywords with spaces between them
   */
  public Habits(String prose, String keywords) {
    this.prose = Pattern.compile(prose);
    this.keywords = Spelling.words(keywords);
  }

  /** Advice for an error on a line in which the pattern is found. The first that fits is given. */
  public Habits advise(String pattern, String advice) {
    habits.add(new Habit(Pattern.compile(pattern), advice, null, Use.ANYWHERE));
    return this;
  }

  /** Likewise, for a line with a construct of other languages. */
  public Habits advise(Foreign construct, String advice) {
    habits.add(new Habit(construct.pattern, advice, null, Use.ANYWHERE));
    return this;
  }

  /** Likewise, where other text in place of the match mends it. */
  public Habits replace(String pattern, String replacement, String advice) {
    habits.add(new Habit(Pattern.compile(pattern), advice, replacement, Use.ANYWHERE));
    return this;
  }

  /** Like {@link #replace}, for text that is wrong only if it starts with an unknown name. */
  public Habits forName(String pattern, String replacement, String advice) {
    habits.add(new Habit(Pattern.compile(pattern), advice, replacement, Use.FOR_NAMES));
    return this;
  }

  /** How to declare the name in group 1, which is told unless it is nearly one that exists. */
  public Habits declare(String pattern, String replacement, String advice) {
    habits.add(new Habit(Pattern.compile(pattern), advice, replacement, Use.FOR_NEW_NAMES));
    return this;
  }

  /** Likewise, where no other text mends it. */
  public Habits forName(String pattern, String advice) {
    habits.add(new Habit(Pattern.compile(pattern), advice, null, Use.FOR_NAMES));
    return this;
  }

  /** Words or signs of other languages, each followed by this one's, all with spaces between. */
  public Habits respell(String spellings) {
    return addSpellings(spellings, Use.ANYWHERE);
  }

  /** Likewise, for words that a program may also define itself. */
  public Habits respellNames(String spellings) {
    return addSpellings(spellings, Use.FOR_NAMES);
  }

  private Habits addSpellings(String spellings, Use use) {
    List<String> words = Spelling.words(spellings);
    for (int i = 0; i < words.size(); i += 2) {
      String foreign = words.get(i);
      String own = words.get(i + 1);
      String edge = Character.isLetter(foreign.charAt(0)) ? "\\b" : "";
      habits.add(
          new Habit(
              Pattern.compile(edge + Pattern.quote(foreign) + edge),
              "`" + foreign + "` is written `" + own + "` in this language",
              own,
              use));
    }
    return this;
  }

  /** A note for an error of this kind, if the pattern is found in its message or its line. */
  public Habits note(MessageKind kind, String pattern, String advice) {
    notes.add(new Note(kind, Pattern.compile(pattern), advice));
    return this;
  }

  /** The built-in modules, with spaces between them, which are offered for a missing file. */
  public Habits modules(String names) {
    modules.addAll(Spelling.words(names));
    return this;
  }

  /** Something that must be closed, and the text that closes it. */
  public Habits block(String opener, String closer, String closing) {
    pairs.add(
        new Pair(Pattern.compile(opener, Pattern.MULTILINE), Pattern.compile(closer), closing));
    return this;
  }

  /** Round, square and curly brackets must be closed. */
  public Habits brackets() {
    return block("\\(", "\\)", ")").block("\\[", "]", "]").block("\\{", "}", "}");
  }
}
