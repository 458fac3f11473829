package dev.loopwright.frontend.syntax;

import dev.loopwright.ast.Stmt;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Hands out a file's comments and blank lines as a front end works through it in order. Call {@link
 * #before} ahead of each statement and at the end of each block.
 */
public final class Trivia {
  private final SourceFile source;
  private final Deque<Stmt.Comment> comments = new ArrayDeque<>();

  public Trivia(SourceFile source) {
    this.source = source;
  }

  /** Adds a comment, in source order, with its text between the markers. It may span lines. */
  public void add(Span span, String text) {
    boolean trailing = !startsLine(span.start());
    String[] lines = text.strip().split("\n", -1);
    for (String line : lines) {
      comments.add(new Stmt.Comment(span, line.strip(), trailing && lines.length == 1));
    }
  }

  /** The comments not yet handed out that start before an offset, with the gaps around them. */
  public List<Stmt> before(int offset) {
    List<Stmt> trivia = new ArrayList<>();
    int previousStart = -1;
    while (!comments.isEmpty() && comments.peek().span().start() < offset) {
      Stmt.Comment comment = comments.remove();
      if (comment.span().start() != previousStart) {
        addGapAbove(comment.span().start(), trivia);
      }
      previousStart = comment.span().start();
      trivia.add(comment);
    }
    addGapAbove(offset, trivia);
    return trivia;
  }

  /** The comments not yet handed out that start before the end of this offset's line. */
  public List<Stmt> throughLineOf(int offset) {
    int line = source.lineAt(offset);
    List<Stmt> trivia = new ArrayList<>();
    while (!comments.isEmpty() && comments.peek().span().line() <= line) {
      trivia.add(comments.remove());
    }
    return trivia;
  }

  /** Removes the comment that opens a file, if a gap shows that it describes the whole program. */
  public static List<String> takeIntroduction(List<Stmt> statements) {
    int end = 0;
    while (end < statements.size() && statements.get(end) instanceof Stmt.Comment) {
      end++;
    }
    boolean apart = end < statements.size() && statements.get(end) instanceof Stmt.BlankLine;
    return apart ? Stmt.Comment.takeHeading(statements.subList(0, end)) : List.of();
  }

  private void addGapAbove(int offset, List<Stmt> trivia) {
    int line = source.lineAt(offset);
    if (line > 1 && startsLine(offset) && source.line(line - 1).isBlank()) {
      trivia.add(new Stmt.BlankLine(source.span(offset, offset)));
    }
  }

  private boolean startsLine(int offset) {
    int before = Math.min(offset, source.text().length()) - 1;
    while (before >= 0 && " \t".indexOf(source.text().charAt(before)) >= 0) {
      before--;
    }
    return before < 0 || source.text().charAt(before) == '\n';
  }
}
