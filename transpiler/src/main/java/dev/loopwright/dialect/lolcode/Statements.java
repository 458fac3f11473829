package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lolcode.messages.Message;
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
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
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
import org.jspecify.annotations.Nullable;

/** Translates statements into the current block. */
final class Statements {
  final Translation translation;
  final Expressions expressions;
  final Declarations declarations;

  Statements(Translation translation) {
    this.translation = translation;
    expressions = new Expressions(translation);
    declarations = new Declarations(translation, expressions);
  }

  void translate(ProgramContext tree) {
    Program program = translation.program;
    Block block = translation.block();
    Span span = translation.span(tree);
    List<Stmt> heading = translation.trivia.before(span.start());
    heading.removeIf(stmt -> stmt instanceof Stmt.BlankLine);
    program.main().setComments(Stmt.Comment.takeHeading(heading));

    declarations.open(block);
    addAll(tree.block());
    block.statements.addAll(translation.trivia.before(span.file().text().length()));
    program.main().setBody(new Stmt.Block(span, block.statements));
    translation.callers.resolve(program);
    translation.symbols.declareTheMissing();
  }

  /** Translates the statements of a block that has not been opened yet. */
  Stmt.Block translate(Block block, BlockContext body) {
    declarations.open(block);
    return translation.within(
        block,
        () -> {
          addAll(body);
          return new Stmt.Block(translation.span(body), block.statements);
        });
  }

  Stmt.Block translate(BlockContext body) {
    return translate(translation.block().inner(body), body);
  }

  void addAll(BlockContext body) {
    Block block = translation.block();
    declarations.foresee(body);
    List<StatementContext> statements = body.statement();
    for (int i = 0; i < statements.size(); i++) {
      StatementContext statement = statements.get(i);
      block.statements.addAll(translation.trivia.before(statement.getStart().getStartIndex()));
      if (statement instanceof SentenceContext sentence && sentence.predicate() == null) {
        setIt(sentence, i + 1 < statements.size() ? statements.get(i + 1) : null);
      } else {
        add(statement);
      }
    }
    block.statements.addAll(translation.trivia.before(endOf(body)));
    translation.noobs.leave(block);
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
      new Stores(translation, expressions, declarations, this).sentence(sentence);
    } else if (statement instanceof InputContext input) {
      new Stores(translation, expressions, declarations, this).input(input);
    } else if (statement instanceof ObjectContext object) {
      new Stores(translation, expressions, declarations, this).object(object);
    } else if (statement instanceof PrintContext print) {
      new Printing(translation, expressions).translate(print);
    } else if (statement instanceof Import_Context library) {
      importLibrary(library);
    } else if (statement instanceof FunctionContext function) {
      new Functions(translation, expressions, declarations, this).define(function);
    } else if (statement instanceof ConditionalContext conditional) {
      new Branches(translation, expressions, this).conditional(conditional);
    } else if (statement instanceof Switch_Context cases) {
      new Branches(translation, expressions, this).cases(cases);
    } else if (statement instanceof CountingLoopContext loop) {
      new CountingLoop(this, loop).translate();
    } else if (statement instanceof LabelLoopContext loop) {
      LabelLoop.translate(this, loop);
    } else {
      new Jumps(translation, expressions).translate(statement);
    }
  }

  private void importLibrary(Import_Context statement) {
    String name = statement.NAME().getText();
    Span span = translation.span(statement);
    Symbol symbol = translation.block().madeBy(statement, name);
    if (name.equals("SOCKS")) {
      translation.problems.error(span, Message.SOCKS);
    } else if (Library.named(name) == null) {
      translation.mayStop();
    } else if (symbol != null
        && (!translation.symbols.isFixed(symbol) || symbol.block.isObject())) {
      declarations.start(span, symbol, new FunctionValues(translation).of(span, symbol));
    }
  }

  /** Sets IT, which needs no variable if nothing looks at it, or only what follows at once. */
  private void setIt(SentenceContext statement, @Nullable StatementContext next) {
    Block block = translation.block();
    Facts facts = translation.facts;
    boolean isTaken = next instanceof ConditionalContext || next instanceof Switch_Context;
    if (next == null && block.node instanceof FunctionContext function) {
      facts.imply(Fact.RESULT_USED, function, Fact.RESULT_USED, statement);
      if (!Ordering.calls(statement)) {
        facts.note(Fact.RESULT_USED, function);
      }
      isTaken = facts.holds(Fact.RETURNS, function);
    }
    if (isTaken) {
      facts.note(Fact.RESULT_USED, statement);
    }
    facts.imply(Fact.IT_KEPT, statement, Fact.RESULT_USED, statement);

    Expr value = expressions.translate(statement.subject);
    if (!new ImplicitVariable(translation).keep(statement, value)) {
      if (isTaken) {
        block.pendingIt = value;
      } else {
        block.add(value);
      }
    }
  }
}
