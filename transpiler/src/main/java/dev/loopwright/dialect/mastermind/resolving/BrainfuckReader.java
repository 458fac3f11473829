package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Clause;
import dev.loopwright.dialect.mastermind.model.Command;
import dev.loopwright.dialect.mastermind.model.Namespace;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BlockContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.BrainfuckContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.CommandContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.LocationContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;

/** Checks one block of in-line Brainfuck, matching its brackets and merging runs of a command. */
final class BrainfuckReader {
  private static final int DEEPEST_LOOP = 1_000;

  private record OpenLoop(Span bracket, List<Command> around) {}

  private final Resolver resolver;
  private final Sources sources;
  private final Namespace names;
  private final Deque<OpenLoop> open = new ArrayDeque<>();
  private List<Command> commands = new ArrayList<>();

  BrainfuckReader(Resolver resolver, Namespace names) {
    this.resolver = resolver;
    this.names = names;
    sources = resolver.sources();
  }

  Clause read(BrainfuckContext block) {
    names.routine().markUsesTape();
    LocationContext location = block.location();
    OptionalInt position = resolver.literals().position(location);
    Place variable =
        location == null || location.target() == null
            ? null
            : resolver.operands().place(location.target(), names);
    block.target().forEach(clobbered -> resolver.operands().cells(clobbered, names));
    for (ParseTree child : block.children) {
      if (child instanceof CommandContext command) {
        addRemarks(command.getStart());
        add(command.getText(), sources.span(command));
      } else if (child instanceof BlockContext embedded) {
        addRemarks(embedded.getStart());
        commands.add(new Command.Embedded(resolver.block(embedded, names.embedded())));
      }
    }
    addRemarks(block.getStop());
    if (!open.isEmpty()) {
      throw new Rejection(open.element().bracket(), Message.UNCLOSED_BRACKET);
    }
    return new Clause.Brainfuck(position, variable, commands, sources.span(block));
  }

  private void addRemarks(Token next) {
    sources.triviaBefore(next).forEach(trivia -> commands.add(new Command.Remark(trivia)));
  }

  private void add(String text, Span span) {
    switch (text) {
      case "+", "++" -> addAmount(text.length(), span);
      case "-", "--" -> addAmount(-text.length(), span);
      case ">" -> addMove(1, span);
      case "<" -> addMove(-1, span);
      case "," -> commands.add(new Command.Read(span));
      case "." -> commands.add(new Command.Write(span));
      case "[" -> openLoop(span);
      case "]" -> closeLoop(span);
      default ->
          throw text.matches("\\^|v+")
              ? Literals.twoDimensions(span)
              : new Rejection(span, Message.NOT_BRAINFUCK, text);
    }
  }

  private void addAmount(int amount, Span span) {
    int last = commands.size() - 1;
    if (last >= 0
        && commands.get(last) instanceof Command.Add run
        && (run.amount() < 0) == (amount < 0)) {
      commands.set(last, new Command.Add(run.amount() + amount, run.span().to(span)));
    } else {
      commands.add(new Command.Add(amount, span));
    }
  }

  private void addMove(int distance, Span span) {
    int last = commands.size() - 1;
    if (last >= 0
        && commands.get(last) instanceof Command.Move run
        && Integer.signum(run.distance()) == distance) {
      commands.set(last, new Command.Move(run.distance() + distance, run.span().to(span)));
    } else {
      commands.add(new Command.Move(distance, span));
    }
  }

  private void openLoop(Span bracket) {
    if (open.size() == DEEPEST_LOOP) {
      throw new Rejection(bracket, Message.BRACKETS_TOO_DEEP);
    }
    open.push(new OpenLoop(bracket, commands));
    commands = new ArrayList<>();
  }

  private void closeLoop(Span bracket) {
    if (open.isEmpty()) {
      throw new Rejection(bracket, Message.UNOPENED_BRACKET);
    }
    OpenLoop loop = open.pop();
    loop.around().add(new Command.Loop(commands, loop.bracket().to(bracket)));
    commands = loop.around();
  }
}
