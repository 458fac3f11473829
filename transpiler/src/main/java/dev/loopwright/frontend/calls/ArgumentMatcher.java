package dev.loopwright.frontend.calls;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Site;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Matches the arguments of one call to the parameters: by position, by name and by default. */
public final class ArgumentMatcher {
  private final Site site;
  private final String callee;
  private final List<String> parameters;
  private final @Nullable Expr[] values;

  public ArgumentMatcher(Site site, String callee, List<String> parameters) {
    this.site = site;
    this.callee = callee;
    this.parameters = parameters;
    values = new Expr[parameters.size()];
  }

  /** The position of the parameter that the argument at this place names. */
  public int positionOf(String name, Span argument) {
    if (!parameters.contains(name)) {
      Rejection unknown = unknownName(callee, name, argument).suggesting(name, parameters);
      boolean isGuessed = !unknown.problem().notes().isEmpty();
      throw isGuessed || parameters.isEmpty()
          ? unknown
          : new Rejection(unknown.problem().withNote("it has " + Words.quoted(parameters)));
    }
    return parameters.indexOf(name);
  }

  /** The error for an argument whose name no parameter has. */
  public static Rejection unknownName(String callee, String name, Span argument) {
    return new Rejection(argument, CoreMessage.NO_PARAMETER, callee, name);
  }

  /** Refuses an argument at a position past the last parameter. */
  public void requireRoom(int position, Span argument, String... notes) {
    if (position >= values.length) {
      throw new Rejection(
          Problem.error(
                  argument,
                  CoreMessage.TOO_MANY_ARGUMENTS,
                  callee,
                  Words.count(values.length, "argument"))
              .withNotes(List.of(notes)));
    }
  }

  public boolean isGiven(int position) {
    return values[position] != null;
  }

  /** Gives a parameter its value. The notes are for the error if it has one already. */
  public void give(int position, Expr value, String... notes) {
    requireRoom(position, value.span());
    if (isGiven(position)) {
      throw new Rejection(
          Problem.error(value.span(), CoreMessage.ARGUMENT_TWICE, parameters.get(position))
              .withNotes(List.of(notes)));
    }
    values[position] = value;
  }

  /** One value for each parameter, given the default for a position, if it has one. */
  public List<Expr> complete(IntFunction<@Nullable Expr> defaults) {
    List<Expr> all = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Expr value = isGiven(i) ? values[i] : defaults.apply(i);
      if (value == null) {
        throw site.reject(CoreMessage.ARGUMENT_MISSING, callee, parameters.get(i));
      }
      all.add(value);
    }
    return all;
  }
}
