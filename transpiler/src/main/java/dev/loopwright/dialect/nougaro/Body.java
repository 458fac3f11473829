package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.nougaro.model.Context;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.Names;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Translates the code of one frame, as values or, where nobody wants them, as statements. */
final class Body {
  /** Takes the value of a piece of code, and gives the statement that does something with it. */
  @FunctionalInterface
  interface Sink {
    Stmt take(Expr value);
  }

  final Context context;
  final Frame frame;
  final Names names;
  final Calls calls = new Calls(this);
  final LoopForms loops = new LoopForms(this);
  final Definitions definitions = new Definitions(this);
  private final Assignments assignments = new Assignments(this);

  Body(Context context, Frame frame) {
    this.context = context;
    this.frame = frame;
    this.names = new Names(context, frame);
  }

  Stmt.Block block(Node node) {
    List<Stmt> statements = new ArrayList<>();
    statement(node, statements);
    return new Stmt.Block(node.span(), statements);
  }

  /** Adds the statements that run a node whose value is not used. */
  void statement(Node node, List<Stmt> out) {
    Span span = node.span();
    if (node instanceof Node.Block block) {
      lines(block, out, line -> statement(line, out));
    } else if (node instanceof Node.If choice) {
      Expr condition = condition(choice.condition());
      Stmt.Block then = block(choice.then());
      out.add(
          new Stmt.If(
              span,
              condition,
              then,
              choice.otherwise() == null ? Stmt.block(span) : block(choice.otherwise())));
    } else if (node instanceof Node.Loop loop) {
      out.add(loops.statement(loop));
    } else if (node instanceof Node.Jump jump && jump.keyword().equals("return")) {
      definitions.returnStatement(jump, out);
    } else if (node instanceof Node.Jump jump) {
      loops.jump(jump, out);
    } else if (node instanceof Node.Assign assignment) {
      assignments.statement(assignment, out);
    } else if (node instanceof Node.Delete deletion) {
      assignments.delete(deletion, out);
    } else if (node instanceof Node.Assert check) {
      assertion(check, out);
    } else if (Definitions.isOne(node)) {
      definitions.statement(node, out);
    } else if (!(node instanceof Node.Constant)) {
      out.add(Stmt.evaluate(node instanceof Node.Call call ? calls.call(call) : value(node)));
    }
  }

  /** Translates each line of a block, and adds the comments and gaps between them. */
  void lines(Node.Block block, List<Stmt> out, Consumer<Node> translate) {
    Trivia trivia = frame.unit.trivia();
    List<Node> lines = block.children();
    for (int i = 0; i < lines.size(); i++) {
      Span span = lines.get(i).span();
      out.addAll(trivia.before(span.start()));
      translate.accept(lines.get(i));
      if (i + 1 == lines.size() || lines.get(i + 1).span().line() > span.lastLine()) {
        out.addAll(trivia.throughLineOf(span.end() - 1));
      }
    }
    out.addAll(
        trivia.before(
            frame.parent == null && block.span().equals(frame.body.span())
                ? frame.unit.source().text().length()
                : block.span().end()));
  }

  /**
   * Adds the statements that hand a node's value to a sink, in each branch of a long {@code if}.
   */
  void into(Node node, Sink sink, List<Stmt> out) {
    Span span = node.span();
    if (node instanceof Node.Jump) {
      statement(node, out);
    } else if (node instanceof Node.If choice && !isShort(choice)) {
      Expr condition = condition(choice.condition());
      List<Stmt> then = new ArrayList<>();
      into(choice.then(), sink, then);
      List<Stmt> otherwise = new ArrayList<>();
      if (choice.otherwise() == null) {
        otherwise.add(sink.take(Exprs.nullValue(span)));
      } else {
        into(choice.otherwise(), sink, otherwise);
      }
      if (choice.then() instanceof Node.Jump) {
        out.add(new Stmt.If(span, condition, new Stmt.Block(span, then)));
        out.addAll(otherwise);
      } else {
        out.add(
            new Stmt.If(
                span, condition, new Stmt.Block(span, then), new Stmt.Block(span, otherwise)));
      }
    } else if (node instanceof Node.Loop loop) {
      out.add(sink.take(loops.collect(loop, null, out)));
    } else if (node instanceof Node.Assign assignment
        && assignment.targets().size() == 1
        && assignment.targets().get(0) instanceof Node.Name name
        && frame.hasVariable(name.text())) {
      statement(node, out);
      out.add(sink.take(names.assigned(name)));
    } else {
      out.add(sink.take(value(node)));
    }
  }

  /** Whether an {@code if} reads well as one conditional expression. */
  private static boolean isShort(Node.If choice) {
    return !(choice.otherwise() instanceof Node.If)
        && !choice.contains(
            part ->
                part instanceof Node.Jump
                    || part instanceof Node.Block
                    || part instanceof Node.Loop);
  }

  Expr condition(Node node) {
    return Operations.truth(value(node));
  }

  List<Expr> values(List<Node> nodes) {
    return nodes.stream().map(this::value).toList();
  }

  Expr value(Node node) {
    Span span = node.span();
    if (node instanceof Node.Constant constant) {
      return !context.optimises && constant.value() instanceof BigInteger number
          ? Operations.unbounded(span, number)
          : Operations.constant(span, constant.value());
    } else if (node instanceof Node.Name name) {
      return names.read(name);
    } else if (node instanceof Node.Apply apply) {
      return Operations.apply(span, apply.operator(), values(apply.children()));
    } else if (node instanceof Node.Chain chain) {
      return chain(chain);
    } else if (node instanceof Node.Call call) {
      return Operations.orNone(calls.call(call));
    } else if (node instanceof Node.Attribute attribute) {
      return calls.attribute(attribute);
    } else if (node instanceof Node.ListOf || node instanceof Node.Block) {
      return calls.list(span, node.children());
    } else if (node instanceof Node.If choice) {
      Expr condition = condition(choice.condition());
      Expr then = value(choice.then());
      return Exprs.conditional(
          span,
          condition,
          then,
          choice.otherwise() == null ? Exprs.nullValue(span) : value(choice.otherwise()));
    } else if (node instanceof Node.Assign assignment) {
      return assignments.value(assignment);
    } else if (node instanceof Node.Fallback fallback) {
      return fallback(fallback, 0);
    } else if (node instanceof Node.Dollar dollar) {
      return Exprs.operation(span, "$", Body::printAndYield, value(dollar.value()));
    } else if (node instanceof Node.DefaultArgument) {
      return FunctionValues.defaultMarker(span);
    }
    List<Stmt> first = new ArrayList<>();
    if (node instanceof Node.Loop loop) {
      return Exprs.sequence(span, first, loops.collect(loop, null, first));
    } else if (Definitions.isOne(node)) {
      return definitions.value(node);
    }
    statement(node, first);
    return Exprs.sequence(span, first, Exprs.nullValue(span));
  }

  private Expr chain(Node.Chain chain) {
    List<Expr> operands = new ArrayList<>(values(chain.children()));
    if (operands.size() == 2 || !chain.contains(Node.Assign.class::isInstance)) {
      return Operations.compare(chain.span(), chain.operators(), operands);
    }
    List<Stmt> first = new ArrayList<>();
    operands.replaceAll(operand -> Operations.keep(operand, "compared", first));
    return Exprs.sequence(
        chain.span(), first, Operations.compare(chain.span(), chain.operators(), operands));
  }

  private Expr fallback(Node.Fallback fallback, int index) {
    if (index == fallback.names().size()) {
      return value(fallback.otherwise());
    }
    Expr first = names.perhapsUndefined(fallback.names().get(index));
    Expr rest = fallback(fallback, index + 1);
    if (first instanceof Expr.Read) {
      return Exprs.operation(first.span(), "?", Presence::orElse, first, rest);
    }
    return first == null ? rest : first;
  }

  private static Expr printAndYield(Site site) {
    Expr value = site.once(site.operand(0), "shown");
    Stmt print = Stmt.evaluate(Exprs.output(site.span(), "println", Coerce.text(value)));
    return Exprs.sequence(
        site.span(), List.of(print), site.isUnused() ? Exprs.nothing(site.span()) : value);
  }

  /** The message is evaluated even when the assertion holds, which shows only if it has effects. */
  private void assertion(Node.Assert check, List<Stmt> out) {
    Span span = check.span();
    Expr holds = condition(check.condition());
    Expr message = Exprs.literal(span, "assertion failed");
    if (check.message() instanceof Node.Constant constant
        && constant.value() instanceof String text) {
      message = Exprs.literal(span, "assertion failed: " + text);
    } else if (check.message() != null) {
      Expr detail = Operations.text(value(check.message()));
      if (!calls.isPure(check.message())) {
        holds = Operations.keep(holds, "holds", out);
        detail = Operations.keep(detail, "message", out);
      }
      message =
          Operations.apply(span, "+", List.of(Exprs.literal(span, "assertion failed: "), detail));
    }
    out.add(
        Stmt.ifThen(
            span,
            Exprs.not(holds),
            new Stmt.Throw(span, Exprs.construct(span, ProgramError.class, message))));
  }
}
