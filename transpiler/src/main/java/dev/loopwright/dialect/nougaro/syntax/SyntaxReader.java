package dev.loopwright.dialect.nougaro.syntax;

import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.syntax.Node.Loop.Kind;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns ANTLR's tree into {@link Node}s. */
final class SyntaxReader extends OperandReader {
  private final Problems problems;

  SyntaxReader(Parsing parsing, Problems problems, boolean spacedGuillemets) {
    super(parsing, spacedGuillemets);
    this.problems = problems;
  }

  Node.Block file(NougaroParser.ProgramContext program) {
    Node.Block file = block(program.block());
    looseAttributes = problems.hasErrors() || !hasAttributes ? Set.of() : LooseAttributes.in(file);
    return looseAttributes.isEmpty() ? file : block(program.block());
  }

  /** Its span runs up to the word that closes it, so that it holds its last comments. */
  private Node.Block block(NougaroParser.BlockContext block) {
    return new Node.Block(parsing.span(block), all(block.statement()));
  }

  @Override
  public Node visitReturnStatement(NougaroParser.ReturnStatementContext jump) {
    return new Node.Jump(parsing.span(jump), "return", null, optional(jump.expression()));
  }

  @Override
  public Node visitContinueStatement(NougaroParser.ContinueStatementContext jump) {
    return new Node.Jump(parsing.span(jump), "continue", label(jump.label()), null);
  }

  @Override
  public Node visitBreakStatement(NougaroParser.BreakStatementContext jump) {
    Node value = optional(jump.expression());
    return new Node.Jump(parsing.span(jump), "break", label(jump.label()), value);
  }

  @Override
  public Node visitImportStatement(NougaroParser.ImportStatementContext load) {
    List<String> path = load.NAME().stream().map(TerminalNode::getText).toList();
    String name = load.alias() == null ? path.get(path.size() - 1) : load.alias().NAME().getText();
    return new Node.Import(parsing.span(load), path, name);
  }

  @Override
  public Node visitExportStatement(NougaroParser.ExportStatementContext export) {
    Span span = parsing.span(export);
    Node value = visit(export.expression());
    if (export.alias() != null) {
      return new Node.Export(span, value, export.alias().NAME().getText());
    } else if (value instanceof Node.Name name) {
      return new Node.Export(span, value, name.text());
    }
    problems.error(span, Message.EXPORT_WITHOUT_NAME);
    return value;
  }

  @Override
  public Node visitAssignment(NougaroParser.AssignmentContext assignment) {
    Span span = parsing.span(assignment);
    List<Node> targets = new ArrayList<>();
    for (NougaroParser.TargetContext target : assignment.target()) {
      Node place = suffixed(name(target.NAME()), target.suffix());
      if (place instanceof Node.Call) {
        problems.error(place.span(), Message.NOT_ASSIGNABLE);
      }
      targets.add(place);
    }
    if (assignment.op != null) {
      Node one = new Node.Constant(parsing.span(assignment.op), BigInteger.ONE);
      String operator = assignment.op.getText().substring(1);
      return new Node.Assign(span, targets, operator, Collections.nCopies(targets.size(), one));
    }
    List<Node> values = all(assignment.expression());
    if (values.size() != targets.size()) {
      problems.error(span, Message.VALUE_COUNT);
    }
    String sign = assignment.assignOperator().getText();
    String operator =
        switch (sign) {
          case "||=" -> "or";
          case "&&=" -> "and";
          case "^^^=" -> "xor";
          case "<<=", ">>=" -> sign.substring(0, 1);
          default -> sign.substring(0, sign.length() - 1);
        };
    return new Node.Assign(span, targets, operator, values);
  }

  @Override
  public Node visitDeletion(NougaroParser.DeletionContext deletion) {
    return new Node.Delete(parsing.span(deletion), name(deletion.NAME()));
  }

  @Override
  public Node visitWrite(NougaroParser.WriteContext write) {
    List<Node> operands = withLine(all(write.expression()), write.INT());
    return new Node.Apply(parsing.span(write), write.op.getText(), operands);
  }

  @Override
  public Node visitRead(NougaroParser.ReadContext read) {
    Span span = parsing.span(read);
    Node text =
        new Node.Apply(span, "read", withLine(List.of(visit(read.expression())), read.INT()));
    return read.NAME() == null
        ? text
        : new Node.Assign(span, List.of(name(read.NAME())), "", List.of(text));
  }

  private List<Node> withLine(List<Node> operands, @Nullable TerminalNode line) {
    List<Node> all = new ArrayList<>(operands);
    if (line != null) {
      all.add(number(parsing.span(line)));
    }
    return all;
  }

  @Override
  public Node visitAssertion(NougaroParser.AssertionContext check) {
    return new Node.Assert(
        parsing.span(check), visit(check.expression(0)), optional(check.expression(1)));
  }

  @Override
  public Node visitConditional(NougaroParser.ConditionalContext choice) {
    return branch(parsing.span(choice), choice.branch());
  }

  private Node branch(Span span, NougaroParser.BranchContext branch) {
    NougaroParser.BranchContext next = branch.branch();
    return new Node.If(
        span,
        visit(branch.expression()),
        either(branch.block(), branch.statement()),
        next == null ? optional(branch.body()) : branch(parsing.span(next), next));
  }

  @Override
  public Node visitBody(NougaroParser.BodyContext body) {
    return either(body.block(), body.statement());
  }

  @Override
  public Node visitDefinitionBody(NougaroParser.DefinitionBodyContext body) {
    return either(body.block(), body.expression());
  }

  private Node either(NougaroParser.@Nullable BlockContext block, ParserRuleContext line) {
    return block == null ? visit(line) : block(block);
  }

  @Override
  public Node visitForLoop(NougaroParser.ForLoopContext loop) {
    List<Node> header = all(loop.expression());
    Kind form = header.size() == 1 ? Kind.EACH : Kind.COUNT;
    return new Node.Loop(
        parsing.span(loop),
        form,
        label(loop.label()),
        name(loop.NAME()),
        header,
        visit(loop.body()));
  }

  @Override
  public Node visitWhileLoop(NougaroParser.WhileLoopContext loop) {
    List<Node> header = List.of(visit(loop.expression()));
    return new Node.Loop(
        parsing.span(loop), Kind.WHILE, label(loop.label()), null, header, visit(loop.body()));
  }

  @Override
  public Node visitDoLoop(NougaroParser.DoLoopContext loop) {
    Node body = either(loop.block(), loop.statement());
    List<Node> header = List.of(visit(loop.expression()));
    return new Node.Loop(parsing.span(loop), Kind.DO, label(loop.label()), null, header, body);
  }

  @Override
  public Node visitEndlessLoop(NougaroParser.EndlessLoopContext loop) {
    return new Node.Loop(
        parsing.span(loop), Kind.ENDLESS, label(loop.label()), null, List.of(), visit(loop.body()));
  }

  @Override
  public Node visitFunction(NougaroParser.FunctionContext function) {
    List<Node.Name> parameters = names(function.parameters().NAME());
    List<Node> defaults = List.of();
    if (function.optionalParameters() != null) {
      parameters.addAll(names(function.optionalParameters().NAME()));
      defaults = all(function.optionalParameters().expression());
    }
    Set<String> seen = new HashSet<>();
    for (Node.Name parameter : parameters) {
      if (!seen.add(parameter.text())) {
        problems.error(parameter.span(), Message.PARAMETER_TWICE, parameter.text());
      }
    }
    Node body = visit(function.definitionBody());
    return new Node.Def(parsing.span(function), text(function.NAME()), parameters, defaults, body);
  }

  @Override
  public Node visitClassDefinition(NougaroParser.ClassDefinitionContext type) {
    TerminalNode parent = type.parent() == null ? null : type.parent().NAME();
    return new Node.ClassDef(
        parsing.span(type),
        text(type.NAME()),
        parent == null ? null : name(parent),
        visit(type.definitionBody()));
  }

  private static @Nullable String text(@Nullable TerminalNode token) {
    return token == null ? null : token.getText();
  }

  private static @Nullable String label(NougaroParser.@Nullable LabelContext label) {
    return label == null ? null : label.NAME().getText();
  }
}
