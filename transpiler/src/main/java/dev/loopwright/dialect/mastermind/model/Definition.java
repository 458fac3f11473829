package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.dialect.mastermind.syntax.MastermindParser.FunctionDefinitionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A function as its author wrote it. What the names in its body mean depends on the caller, so each
 * definition may have several routines.
 */
public final class Definition {
  private final FunctionDefinitionContext syntax;
  private final List<Shape> shapes;
  private final List<String> comments;
  private final boolean topLevel;
  private final List<Routine> routines = new ArrayList<>();

  public Definition(
      FunctionDefinitionContext syntax,
      List<Shape> shapes,
      List<String> comments,
      boolean topLevel) {
    this.syntax = syntax;
    this.shapes = shapes;
    this.comments = comments;
    this.topLevel = topLevel;
  }

  public FunctionDefinitionContext syntax() {
    return syntax;
  }

  public String name() {
    return syntax.NAME().getText();
  }

  /** Returns the types of its parameters. */
  public List<Shape> shapes() {
    return shapes;
  }

  public List<String> comments() {
    return comments;
  }

  public boolean isTopLevel() {
    return topLevel;
  }

  /** Returns the routines made from it so far. The list may be changed. */
  public List<Routine> routines() {
    return routines;
  }

  boolean accepts(List<Shape> arguments) {
    return shapes.size() == arguments.size()
        && IntStream.range(0, shapes.size()).allMatch(i -> shapes.get(i).isLike(arguments.get(i)));
  }

  public static String describe(String name, List<Shape> shapes) {
    return shapes.stream()
        .map(Shape::toString)
        .collect(Collectors.joining(", ", "`" + name + "(", ")`"));
  }
}
