package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Allocator;
import dev.loopwright.dialect.mastermind.model.Namespace;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Struct;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.DeclaratorContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.LocationContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.StructDefinitionContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Resolves the types in declarations, and lays out structs. */
final class Shapes {
  private static final int MOST_DIMENSIONS = 64;

  private final Sources sources;
  private final Literals literals;

  /** A struct inside a function is one type for all its routines, if its fields are the same. */
  private final Map<List<Object>, Struct> structs = new HashMap<>();

  Shapes(Sources sources, Literals literals) {
    this.sources = sources;
    this.literals = literals;
  }

  Shape of(DeclaratorContext declarator, Namespace names) {
    Shape shape = Shape.Cell.CELL;
    if (declarator.structName != null) {
      shape = names.struct(declarator.structName.getText());
      if (shape == null) {
        throw new Rejection(
                sources.span(declarator.structName),
                Message.NO_STRUCT,
                declarator.structName.getText())
            .suggesting(declarator.structName.getText(), names.structNames());
      }
    }
    Span span = sources.span(declarator);
    if (declarator.NUMBER().size() > MOST_DIMENSIONS) {
      throw new Rejection(span, Message.TOO_MANY_DIMENSIONS, MOST_DIMENSIONS);
    }
    for (TerminalNode number : declarator.NUMBER()) {
      int length = literals.count(number.getSymbol());
      checkSize((long) length * shape.size(), span);
      shape = new Shape.Array(shape, length);
    }
    return shape;
  }

  OptionalInt location(DeclaratorContext declarator) {
    LocationContext location = declarator.location();
    if (location != null && location.target() != null) {
      throw new Rejection(sources.span(location), Message.PLACED_AT_VARIABLE);
    }
    return literals.position(location);
  }

  Struct struct(StructDefinitionContext definition, List<String> heading, Namespace names) {
    List<Shape> shapes = definition.declarator().stream().map(field -> of(field, names)).toList();
    return structs.computeIfAbsent(
        List.of(definition, shapes),
        key ->
            new Struct(
                definition.NAME().getText(),
                fields(definition.declarator(), shapes),
                comments(definition, heading),
                sources.span(definition.NAME().getSymbol())));
  }

  /** Places the fields with a location specifier first, and the others in the gaps. */
  private List<Struct.Field> fields(List<DeclaratorContext> declarators, List<Shape> shapes) {
    Allocator cells = new Allocator();
    for (int i = 0; i < shapes.size(); i++) {
      DeclaratorContext declarator = declarators.get(i);
      OptionalInt location = location(declarator);
      if (location.isPresent()) {
        Span span = sources.span(declarator);
        if (location.getAsInt() < 0) {
          throw new Rejection(span, Message.NEGATIVE_POSITION);
        }
        if (!cells.isFree(location.getAsInt(), shapes.get(i).size())) {
          throw new Rejection(span, Message.OVERLAPPING_FIELD, declarator.name.getText());
        }
        cells.take(location.getAsInt(), shapes.get(i).size());
      }
    }
    Map<String, Struct.Field> fields = new LinkedHashMap<>();
    for (int i = 0; i < shapes.size(); i++) {
      String name = declarators.get(i).name.getText();
      Span span = sources.span(declarators.get(i).name);
      Shape shape = shapes.get(i);
      OptionalInt location = location(declarators.get(i));
      int offset = location.orElseGet(() -> cells.firstFree(shape.size()));
      checkSize((long) offset + shape.size(), span);
      if (location.isEmpty()) {
        cells.take(offset, shape.size());
      }
      if (fields.put(name, new Struct.Field(name, shape, location, offset, span)) != null) {
        throw new Rejection(span, Message.FIELD_TWICE, name);
      }
    }
    return List.copyOf(fields.values());
  }

  /** Adds the comments among the fields to the heading, each with the field that it follows. */
  private List<String> comments(StructDefinitionContext definition, List<String> heading) {
    List<String> lines = new ArrayList<>(heading);
    List<DeclaratorContext> fields = definition.declarator();
    for (int i = 0; i <= fields.size(); i++) {
      Token next = i < fields.size() ? fields.get(i).getStart() : definition.getStop();
      for (Stmt trivia : sources.triviaBefore(next)) {
        if (trivia instanceof Stmt.Comment comment) {
          String field = comment.trailing() && i > 0 ? fields.get(i - 1).name.getText() + ": " : "";
          lines.add(field + comment.text());
        }
      }
    }
    return lines;
  }

  private static void checkSize(long cells, Span span) {
    if (cells > Shape.MOST_CELLS) {
      throw new Rejection(span, Message.TOO_MANY_CELLS, Shape.MOST_CELLS);
    }
  }
}
