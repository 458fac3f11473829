package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConditionalContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.CountingLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Import_Context;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.InputContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PrintContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Switch_Context;
import dev.loopwright.source.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Translates statements into the current block. */
final class Statements {
  private final Walk walk;

  Statements(Walk walk) {
    this.walk = walk;
  }

  /** Translates the statements of a block that has not been opened yet. */
  Stmt.Block translate(Block block, BlockContext body) {
    walk.declarations.open(block);
    return walk.within(
        block,
        () -> {
          addAll(body);
          return new Stmt.Block(walk.span(body), block.statements);
        });
  }

  Stmt.Block translate(BlockContext body) {
    return translate(walk.block().inner(body), body);
  }

  void addAll(BlockContext body) {
    Block block = walk.block();
    walk.declarations.foresee(body);
    List<StatementContext> statements = body.statement();
    for (int i = 0; i < statements.size(); i++) {
      StatementContext statement = statements.get(i);
      block.statements.addAll(walk.trivia.before(statement.getStart().getStartIndex()));
      if (statement instanceof SentenceContext sentence && sentence.predicate() == null) {
        walk.it.setBy(sentence, i + 1 < statements.size() ? statements.get(i + 1) : null);
      } else {
        add(statement);
      }
    }
    block.statements.addAll(walk.trivia.before(endOf(body)));
    walk.noobs.leave(block);
  }

  /** The offset of the keyword that ends a block. */
  private static int endOf(BlockContext body) {
    ParserRuleContext node = body;
    while (node == node.getParent().getChild(node.getParent().getChildCount() - 1)) {
      node = node.getParent();
    }
    // A conditional or a switch may have thousands of children, which are in the order of the text.
    List<ParseTree> siblings = node.getParent().children;
    Comparator<ParseTree> byPlace =
        Comparator.comparingInt(tree -> tree.getSourceInterval().a + tree.getSourceInterval().b);
    ParseTree next = siblings.get(Collections.binarySearch(siblings, node, byPlace) + 1);
    return (next instanceof TerminalNode end
            ? end.getSymbol()
            : ((ParserRuleContext) next).getStart())
        .getStartIndex();
  }

  private void add(StatementContext statement) {
    if (statement instanceof SentenceContext sentence) {
      new Stores(walk).sentence(sentence);
    } else if (statement instanceof InputContext input) {
      new Stores(walk).input(input);
    } else if (statement instanceof ObjectContext object) {
      new Stores(walk).object(object);
    } else if (statement instanceof PrintContext print) {
      new Printing(walk).translate(print);
    } else if (statement instanceof Import_Context library) {
      importLibrary(library);
    } else if (statement instanceof FunctionContext function) {
      walk.functions.define(function);
    } else if (statement instanceof ConditionalContext conditional) {
      new Branches(walk).conditional(conditional);
    } else if (statement instanceof Switch_Context cases) {
      new Branches(walk).cases(cases);
    } else if (statement instanceof CountingLoopContext loop) {
      new CountingLoop(walk, loop).translate();
    } else if (statement instanceof LabelLoopContext loop) {
      LabelLoop.translate(walk, loop);
    } else {
      new Jumps(walk).translate(statement);
    }
  }

  private void importLibrary(Import_Context statement) {
    String name = statement.NAME().getText();
    Span span = walk.span(statement);
    Binding binding = walk.declarations.madeBy(statement, name);
    if (name.equals("SOCKS")) {
      walk.problems.error(span, "the SOCKS library is not supported");
    } else if (Library.named(name) == null) {
      walk.problems.warning(
          span, "there is no library `" + name + "`", "the libraries are STDIO, STRING and STDLIB");
    } else if (binding != null && (!walk.names.isFixed(binding) || binding.block.isObject())) {
      walk.declarations.start(span, binding, walk.values.of(span, binding));
    }
  }
}
