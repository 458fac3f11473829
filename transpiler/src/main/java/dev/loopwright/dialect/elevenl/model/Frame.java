package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The function, lambda or top level whose statements are being read. */
public final class Frame {
  /** The name under which a scope holds {@code F.result}. */
  public static final String RESULT = "F.result";

  /** A loop around the current statement. */
  public static final class Loop {
    public final Label label;
    public final List<String> names;

    /** Whether it goes through elements or a range, so that it knows its neighbours. */
    public final boolean visits;

    /** Whether the body assigns its variable. */
    public boolean assignsElement;

    /** Where it removes its current element, if anywhere. */
    public @Nullable Span removal;

    public Loop(Label label, List<String> names, boolean visits) {
      this.label = label;
      this.names = names;

      this.visits = visits;
    }
  }

  /** The nearest named function; null at the top level. */
  public final @Nullable Function function;

  /** The type whose object a leading dot means. */
  public final @Nullable UserType self;

  /** The loops and switches around the current statement, innermost first. */
  public final ArrayDeque<Loop> loops = new ArrayDeque<>();

  public final ArrayDeque<Label> switches = new ArrayDeque<>();

  /** The variables that it captures by copy, declared just before it. */
  public final List<Stmt> snapshots = new ArrayList<>();

  /** A result type with a {@code T(value)}, to which each returned value is converted. */
  public @Nullable ExpressionContext lateResult;

  public Frame(@Nullable Function function, @Nullable UserType self) {

    this.function = function;
    this.self = self;
  }

  /** The frame of a function or lambda inside this one. */
  public Frame nested(@Nullable Function named) {
    return new Frame(named != null ? named : function, self);
  }
}
