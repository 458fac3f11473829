package dev.loopwright.frontend.syntax;

import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.CharBuffer;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Runs ANTLR over one file, with messages and positions in our terms. */
public final class Parsing {
  private final SourceFile source;
  private final Problems problems;
  private final SyntaxErrors errors;

  public Parsing(SourceFile source, Problems problems) {
    this.source = source;
    this.problems = problems;
    this.errors = new SyntaxErrors(source, problems);
  }

  /** The text for a lexer, in UTF-16 units, so that token indexes are offsets into the source. */
  public CharStream characters() {
    CharBuffer units = CharBuffer.wrap(source.text().toCharArray());
    return CodePointCharStream.fromBuffer(CodePointBuffer.withChars(units));
  }

  /** Makes the lexer report the characters that it cannot read and too long a file; returns it. */
  public <L extends Lexer> L reporting(L lexer) {
    lexer.removeErrorListeners();
    lexer.addErrorListener(errors);
    lexer.setTokenFactory(new TokenLimit(source));
    return lexer;
  }

  /**
   * Parses quickly, and again thoroughly only if that fails. Returns null if any error has been
   * reported. Messages spell a token by its literal, or else by its name in lower case, so name
   * tokens as users would ({@code END_OF_LINE}, {@code NAME}).
   */
  public <T extends ParserRuleContext> @Nullable T parse(Parser parser, Supplier<T> startRule) {
    parser.removeErrorListeners();
    parser.addParseListener(new NestingLimit(this::span));
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    T tree;
    try {
      tree = startRule.get();
    } catch (ParseCancellationException needsFullContext) {
      while (parser.getTokenStream().LA(1) != Token.EOF) {
        parser.getTokenStream().consume();
      }
      if (errors.blameRetypedCharacters(parser.getTokenStream())) {
        return null;
      }
      parser.reset();
      parser.addErrorListener(errors);
      parser.setErrorHandler(new DefaultErrorStrategy());
      parser.setInterpreter(new FurthestFault(parser));
      parser.getInterpreter().setPredictionMode(PredictionMode.LL);
      tree = startRule.get();
    }
    return problems.hasErrors() ? null : tree;
  }

  public Span span(Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  public Span span(TerminalNode node) {
    return span(node.getSymbol());
  }

  public Span span(ParserRuleContext context) {
    Span start = span(context.getStart());
    return context.getStop() == null ? start : start.to(span(context.getStop()));
  }
}
