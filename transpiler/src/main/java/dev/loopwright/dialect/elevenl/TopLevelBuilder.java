package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.EnumDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StartContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeAliasContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeDefinitionContext;
import dev.loopwright.dialect.elevenl.syntax.Unit;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.Trivia;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the statements of a file, and keeps apart what follows {@code :start:} in a module. */
record TopLevelBuilder(Context context, StatementBuilder statements) {

  Modules.TopLevel build(Unit unit, boolean isModule, boolean isProgram) {
    List<StatementContext> trees = unit.tree().statements().statement();
    int start =
        isModule
            ? (int) trees.stream().takeWhile(tree -> !(tree instanceof StartContext)).count()
            : trees.size();
    List<StatementContext> rest = trees.subList(start, trees.size());
    statements.announce(
        Stream.concat(
                trees.stream().limit(start),
                rest.stream().filter(tree -> isProgram || defines(tree)))
            .toList());
    List<Stmt> always = statements.topLevel(trees.subList(0, start));
    if (isModule) {
      refuseDestructors(always);
    }
    context.noteExports();
    List<Stmt> asProgram = new ArrayList<>();
    if (isProgram) {
      asProgram.addAll(statements.topLevel(rest, always));
    } else {
      for (StatementContext tree : rest) {
        if (defines(tree)) {
          statements.topLevel(List.of(tree), always);
        }
      }
    }
    List<Stmt> last = context.trivia.before(unit.source().text().length());
    if (rest.isEmpty()) {
      always.addAll(last);
    } else if (isProgram) {
      asProgram.addAll(last);
    }
    return new Modules.TopLevel(Trivia.takeIntroduction(always), always, asProgram);
  }

  private static boolean defines(StatementContext tree) {
    return tree instanceof FunctionContext
        || tree instanceof TypeDefinitionContext
        || tree instanceof EnumDefinitionContext
        || tree instanceof TypeAliasContext;
  }

  /** Such an object would have to outlive the statements of other files. */
  private void refuseDestructors(List<Stmt> built) {
    for (Stmt stmt : built) {
      if (stmt instanceof Stmt.Try guard && !guard.always().isEmpty()) {
        context.problems.error(guard.span(), Message.DESTRUCTOR_IN_MODULE);
      }
    }
  }
}
