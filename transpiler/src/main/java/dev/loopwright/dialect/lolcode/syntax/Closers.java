package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * Fills in what a program may leave out: the MKAYs at the end of a line, and the ends of the loops
 * inside one that is closed.
 */
final class Closers {
  private final Parsing parsing;
  private final Problems problems;
  private final List<Token> filled = new ArrayList<>();
  private final List<Set<String>> openLoops = new ArrayList<>();
  private int openLists;

  Closers(Parsing parsing, Problems problems) {
    this.parsing = parsing;
    this.problems = problems;
  }

  List<Token> fillIn(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      switch (token.getType()) {
        case LolcodeLexer.SMOOSH, LolcodeLexer.ALL_OF, LolcodeLexer.ANY_OF, LolcodeLexer.IZ ->
            openLists++;
        case LolcodeLexer.MKAY -> openLists--;
        case LolcodeLexer.NEWLINE,
            LolcodeLexer.BANG,
            LolcodeLexer.EATIN_UR,
            LolcodeLexer.TIL,
            LolcodeLexer.WILE ->
            closeLists();
        case LolcodeLexer.IM_IN_YR -> openLoops.add(namesOfLoop(tokens, i + 1));
        case LolcodeLexer.IM_OUTTA_YR -> closeLoops(tokens.get(i + 1));
        default -> {}
      }
      filled.add(token);
    }
    return filled;
  }

  /** What may close the loop whose heading starts here: its label, its target or IT. */
  private static Set<String> namesOfLoop(List<Token> tokens, int start) {
    Set<String> names = new HashSet<>(Set.of(tokens.get(start).getText()));
    boolean evaluates = tokens.get(start).getType() != LolcodeLexer.NAME;
    for (int i = start; tokens.get(i).getType() != LolcodeLexer.NEWLINE; i++) {
      int type = tokens.get(i).getType();
      if (type == LolcodeLexer.EATIN_UR) {
        names.add(tokens.get(i + 1).getText());
        return names;
      } else if (type == LolcodeLexer.SLOT) {
        names.add(tokens.get(i + 1).getText());
      }
      evaluates |= i == start + 1 && (type == LolcodeLexer.IZ || type == LolcodeLexer.SLOT);
    }
    if (evaluates) {
      names.add("IT");
    }
    return names;
  }

  private void closeLists() {
    for (; openLists > 0; openLists--) {
      add(LolcodeLexer.MKAY);
    }
    openLists = 0;
  }

  private void closeLoops(Token name) {
    int closed = openLoops.size() - 1;
    while (closed >= 0 && !openLoops.get(closed).contains(name.getText())) {
      closed--;
    }
    if (closed < 0) {
      closed = Math.max(0, openLoops.size() - 1);
      if (name.getType() == LolcodeLexer.NAME) {
        problems.add(
            Problem.error(parsing.span(name), Message.NO_OPEN_LOOP, name.getText())
                .suggesting(
                    name.getText(),
                    openLoops.stream().flatMap(names -> names.stream().sorted()).toList()));
      }
    }
    for (int inner = closed + 1; inner < openLoops.size(); inner++) {
      add(LolcodeLexer.IM_OUTTA_YR);
      add(LolcodeLexer.NAME);
      add(LolcodeLexer.NEWLINE);
    }
    openLoops.subList(closed, openLoops.size()).clear();
  }

  private void add(int type) {
    int last = filled.size() - 1;
    while (filled.get(last).getType() == LolcodeLexer.NEWLINE) {
      last--;
    }
    filled.add(Tokens.after(filled.get(last), type));
  }
}
