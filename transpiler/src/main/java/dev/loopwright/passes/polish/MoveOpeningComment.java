package dev.loopwright.passes.polish;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.source.Span;
import java.util.List;

/** Puts the comment with which the file opens on the program's class. */
public final class MoveOpeningComment {
  /** A line such as {@code #!} may come before it. */
  private static final int LATEST_LINE = 2;

  private MoveOpeningComment() {}

  public static void run(Program program) {
    Function main = program.main();
    List<Stmt> body = main.body().statements();
    if (!main.comments().isEmpty()) {
      return;
    } else if (!body.isEmpty()
        && body.get(0) instanceof Stmt.Comment first
        && !first.trailing()
        && first.span().line() <= LATEST_LINE) {
      List<String> lines =
          body.stream()
              .takeWhile(stmt -> stmt instanceof Stmt.Comment comment && !comment.trailing())
              .map(stmt -> ((Stmt.Comment) stmt).text())
              .toList();
      main.setComments(lines).setBody(main.body().with(body.subList(lines.size(), body.size())));
    } else if (program.purpose() == Purpose.SINGLE_FILE) {
      // Java's callers would look for it on the function.
      for (Function function : program.functions()) {
        if (opensFile(function.span(), function.comments(), main)) {
          main.setComments(function.comments());
          function.setComments(List.of());
        }
      }
      for (TypeDeclaration type : program.types()) {
        if (opensFile(type.span(), type.comments(), main)) {
          main.setComments(type.comments());
          type.setComments(List.of());
        }
      }
    }
  }

  private static boolean opensFile(Span place, List<String> comments, Function main) {
    return !comments.isEmpty()
        && place.file() == main.span().file()
        && place.line() - comments.size() <= LATEST_LINE;
  }
}
