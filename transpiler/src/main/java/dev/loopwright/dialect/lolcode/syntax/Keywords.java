package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the runs of names that spell a keyword into one token each. */
final class Keywords {
  private static final int LONGEST_PHRASE = 4;

  private static final String MISSPELT_END = "IN OUTTA YR";
  private static final Map<String, Integer> PHRASES = phrases();
  private static final Map<String, List<List<String>>> BY_LAST_WORD =
      PHRASES.keySet().stream()
          .sorted()
          .map(phrase -> List.of(phrase.split(" ", -1)))
          .collect(Collectors.groupingBy(parts -> parts.get(parts.size() - 1)));

  private static final List<String> OPENINGS =
      PHRASES.keySet().stream()
          .filter(phrase -> phrase.contains(" "))
          .map(phrase -> phrase.substring(0, phrase.indexOf(' ')))
          .distinct()
          .toList();

  /** Keywords here that are names in lci, and so stay names in a program that declares them. */
  private static final Set<String> ADDED = Set.of("AND", "WHATEVER");

  private static final Set<String> BEFORE_A_NAME = Set.of("IZ", "IM", "UR", "'Z");

  /** The last words of keywords that may also follow a name. */
  private static final Set<String> AFTER_A_NAME = Set.of("A", "AN", "IZ", "UR", "YR");

  private final Parsing parsing;
  private final Problems problems;
  private final Set<String> declared = new HashSet<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Token> found = new ArrayList<>();

  Keywords(Parsing parsing, Problems problems) {
    this.parsing = parsing;
    this.problems = problems;
  }

  private static Map<String, Integer> phrases() {
    Map<String, Integer> phrases = new HashMap<>();
    for (int type = LolcodeLexer.HAI; type <= LolcodeLexer.BUKKIT; type++) {
      phrases.put(LolcodeLexer.VOCABULARY.getLiteralName(type).replace("'", ""), type);
    }
    phrases.put("HAS AN", LolcodeLexer.HAS_A);
    phrases.put("AND", LolcodeLexer.AN);
    phrases.put("AND YR", LolcodeLexer.AN_YR);
    phrases.put(MISSPELT_END, LolcodeLexer.IM_OUTTA_YR);
    for (String spelling : List.of("EATIN YR", "EATING UR", "EATING YR")) {
      phrases.put(spelling, LolcodeLexer.EATIN_UR);
    }
    return phrases;
  }

  /** The tokens for the parser, without the version after HAI or anything after KTHXBYE. */
  List<Token> find(List<Token> words) {
    words.forEach(word -> texts.add(word.getText()));
    for (int i = 2; i < words.size(); i++) {
      String first = texts.get(i - 2);
      String second = texts.get(i - 1);
      if ((first.equals("HAS") && second.startsWith("A"))
          || second.equals("YR")
          || first.equals("IZ")
          || first.equals("DUZ")
          || BEFORE_A_NAME.contains(second)) {
        declared.add(texts.get(i));
      }
    }
    int next = 0;
    while (next < words.size()) {
      next = take(words, next);
      Token last = found.get(found.size() - 1);
      if (last.getType() == LolcodeLexer.HAI && isInHeading()) {
        next = skipVersion(words, next);
        if (found.size() > 1) {
          // Some published programs name their libraries first.
          found.remove(found.size() - 1);
          found.addAll(0, List.of(last, words.get(next)));
          next++;
        }
      } else if (last.getType() == LolcodeLexer.KTHXBYE) {
        found.add(Tokens.after(last, LolcodeLexer.NEWLINE));
        next = words.size() - 1;
      }
    }
    return found;
  }

  /** Whether all statements so far, if there are any, are {@code CAN HAS}. */
  private boolean isInHeading() {
    for (int i = 0; i < found.size() - 1; i++) {
      boolean startsStatement = i == 0 || found.get(i - 1).getType() == LolcodeLexer.NEWLINE;
      if (startsStatement && found.get(i).getType() != LolcodeLexer.CAN_HAS) {
        return false;
      }
    }
    return true;
  }

  /** Adds the longest keyword that starts here, or else one word, and returns where it ends. */
  private int take(List<Token> words, int start) {
    CommonToken token = new CommonToken(words.get(start));
    token.setText(texts.get(start));
    int end = start + 1;
    boolean isLoose = false;
    int longest = opensAPhrase(texts.get(start)) ? LONGEST_PHRASE : 1;
    for (int i = start; i < start + longest && isName(words.get(i)); i++) {
      if (!BY_LAST_WORD.containsKey(texts.get(i))) {
        continue;
      }
      List<String> run = texts.subList(start, i + 1);
      String written = i == start ? texts.get(i) : String.join(" ", run);
      String phrase = PHRASES.containsKey(written) ? written : looselySpelt(run);
      Integer type = PHRASES.get(phrase);
      if (type != null && isKeyword(type, words.get(start), words.get(i + 1))) {
        token.setType(type);
        token.setStopIndex(words.get(i).getStopIndex());
        token.setText(phrase);
        end = i + 1;
        isLoose = !written.equals(phrase);
      }
    }
    if (isLoose) {
      problems.warning(parsing.span(token), Message.LOOSE_SPELLING, token.getText());
    }
    if (token.getText().equals(MISSPELT_END)) {
      problems.warning(parsing.span(token), Message.LOOSE_SPELLING, "IM OUTTA YR");
    }
    if (isWord(words.get(end - 1)) && isWord(words, end) && Tokens.touch(token, words.get(end))) {
      Span both = parsing.span(token).to(parsing.span(words.get(end)));
      problems.error(both, Message.WORDS_RUN_TOGETHER, both.text());
    }
    found.add(token);
    return end;
  }

  private static boolean opensAPhrase(String word) {
    for (String opening : OPENINGS) {
      if (word.startsWith(opening)) {
        return true;
      }
    }
    return false;
  }

  /** lci lets every word of a keyword but the last run on, as in {@code OH RLY}. */
  private @Nullable String looselySpelt(List<String> run) {
    String last = run.get(run.size() - 1);
    if (AFTER_A_NAME.contains(last) && run.size() == 2 && declared.contains(run.get(0))) {
      return null;
    }
    for (List<String> parts : BY_LAST_WORD.getOrDefault(last, List.of())) {
      if (parts.size() == run.size()
          && IntStream.range(0, parts.size()).allMatch(i -> run.get(i).startsWith(parts.get(i)))) {
        return String.join(" ", parts);
      }
    }
    return null;
  }

  private boolean isKeyword(int type, Token first, Token after) {
    if (type == LolcodeLexer.A || type == LolcodeLexer.ITZ_A) {
      boolean isOperand =
          !found.isEmpty() && found.get(found.size() - 1).getType() == LolcodeLexer.MAEK;
      return !isOperand && PHRASES.getOrDefault(after.getText(), 0) >= LolcodeLexer.NOOB;
    }
    return !(ADDED.contains(first.getText()) && declared.contains(first.getText()));
  }

  private static int skipVersion(List<Token> words, int start) {
    int end = start;
    while (words.get(end).getType() != LolcodeLexer.NEWLINE
        && (end == start || Tokens.touch(words.get(end - 1), words.get(end)))) {
      end++;
    }
    return end;
  }

  private static boolean isName(Token token) {
    return token.getType() == LolcodeLexer.NAME;
  }

  private static boolean isWord(List<Token> words, int index) {
    return index < words.size() && isWord(words.get(index));
  }

  private static boolean isWord(Token token) {
    return token.getType() >= LolcodeLexer.DECIMAL && token.getType() <= LolcodeLexer.NAME;
  }
}
