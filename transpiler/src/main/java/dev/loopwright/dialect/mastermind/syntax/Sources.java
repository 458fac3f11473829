package dev.loopwright.dialect.mastermind.syntax;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BlockContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BrainfuckContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.CommandContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.DeclaratorContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.IncludeContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ProgramContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StatementContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StructDefinitionContext;
import dev.loopwright.frontend.modules.Loader;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Parses the program's files, each once, and knows the place and comments of their parts. */
public final class Sources {
  private static final int DEEPEST_INCLUDE = 64;
  private static final int MOST_INCLUDED_STATEMENTS = 1_000_000;

  private final Environment environment;
  private final Map<CharStream, Parsing> parsings = new HashMap<>();
  private final Loader<ProgramContext> loader;
  private final Map<StatementContext, ProgramContext> includes = new HashMap<>();
  private final Map<Token, List<Stmt>> trivia = new HashMap<>();

  private int includedStatements;

  public Sources(Environment environment, SourceFile root) {
    this.environment = environment;
    this.loader = new Loader<>(environment, root, "includes");
  }

  /** Parses a file and all that it includes. */
  public ProgramContext load(SourceFile source) {
    return loader.load(source, source.span(0, 0), this::parse);
  }

  private @Nullable ProgramContext parse(SourceFile source) {
    Parsing parsing = new Parsing(source, environment.problems());
    CharStream characters = parsing.characters();
    parsings.put(characters, parsing);
    var tokens = new CommonTokenStream(parsing.reporting(new MastermindLexer(characters)));
    tokens.fill();
    settleOldSyntax(tokens.getTokens());
    MastermindParser parser = new MastermindParser(tokens);
    ProgramContext program = parsing.parse(parser, parser::program);
    if (program == null) {
      return null;
    }
    Trivia comments = new Trivia(source);
    for (Token token : tokens.getTokens()) {
      if (token.getType() == MastermindLexer.COMMENT) {
        comments.add(span(token), token.getText().replaceFirst("^/+", ""));
      }
    }
    survey(program, comments);
    return environment.problems().hasErrors() ? null : program;
  }

  /** Early versions had `let`, which the language's reference still shows, and `def`. */
  private void settleOldSyntax(List<Token> tokens) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.getType() != MastermindLexer.NAME
          || tokens.get(i + 1).getType() != MastermindLexer.NAME
          || (i > 0 && !endsStatement(tokens.get(i - 1)))) {
        continue;
      }
      if (token.getText().equals("let")) {
        ((WritableToken) token).setType(MastermindLexer.CELL);
        environment.problems().warning(span(token), Message.EARLY_LET);
      } else if (token.getText().equals("def")) {
        throw new Rejection(span(token), Message.EARLY_DEF);
      }
    }
  }

  private static boolean endsStatement(Token token) {
    return token.getType() == MastermindLexer.COMMENT
        || token.getType() == MastermindLexer.INCLUDE
        || Set.of(";", "{", "}").contains(token.getText());
  }

  /** Hands out the comments and loads the includes, both in the order of the text. */
  private void survey(ParseTree node, Trivia comments) {
    if (node instanceof TerminalNode terminal) {
      Token token = terminal.getSymbol();
      if (token.getType() == Token.EOF || token.getText().equals("}")) {
        keepTrivia(token, comments);
      }
      return;
    }
    if (node instanceof StatementContext
        || node instanceof CommandContext
        || (node instanceof BlockContext && node.getParent() instanceof BrainfuckContext)
        || (node instanceof DeclaratorContext
            && node.getParent() instanceof StructDefinitionContext)) {
      keepTrivia(((ParserRuleContext) node).getStart(), comments);
    }
    if (node instanceof IncludeContext include) {
      environment.problems().reporting(() -> load(include));
    }
    for (int i = 0; i < node.getChildCount(); i++) {
      survey(node.getChild(i), comments);
    }
  }

  private void keepTrivia(Token token, Trivia comments) {
    List<Stmt> before = comments.before(token.getStartIndex());
    if (!before.isEmpty()) {
      trivia.put(token, before);
    }
  }

  private void load(IncludeContext include) {
    Span span = span(include);
    String quoted = include.getText().substring("#include".length()).strip();
    if (quoted.length() <= 2) {
      throw new Rejection(span, Message.INCLUDE_WITHOUT_NAME);
    }
    String name = quoted.substring(1, quoted.length() - 1);
    Path path = environment.find(name, span.file());
    if (path == null) {
      throw new Rejection(span, Message.INCLUDE_NOT_FOUND, name);
    }
    if (loader.depth() > DEEPEST_INCLUDE) {
      throw new Rejection(span, Message.INCLUDES_TOO_DEEP, DEEPEST_INCLUDE);
    }
    includes.put(include, loader.load(loader.open(path, span), span, this::parse));
  }

  /** Returns the statements with each {@code #include} followed by those of its file. */
  public List<StatementContext> withIncludes(List<StatementContext> statements) {
    List<StatementContext> all = new ArrayList<>();
    for (StatementContext statement : statements) {
      all.add(statement);
      ProgramContext included = includes.get(statement);
      if (included != null) {
        List<StatementContext> more = included.statement();
        includedStatements += more.size();
        if (includedStatements > MOST_INCLUDED_STATEMENTS) {
          throw new Rejection(span(statement), Message.INCLUDES_TOO_LARGE);
        }
        all.addAll(withIncludes(more));
      }
    }
    return all;
  }

  /** Returns the comments and blank lines that precede a token, in a list that may be changed. */
  public List<Stmt> triviaBefore(Token token) {
    return new ArrayList<>(trivia.getOrDefault(token, List.of()));
  }

  public Span span(Token token) {
    return Objects.requireNonNull(parsings.get(token.getInputStream())).span(token);
  }

  public Span span(ParserRuleContext context) {
    return span(context.getStart()).to(span(context.getStop()));
  }
}
