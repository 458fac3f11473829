package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The function, lambda or top level whose statements are being read. */
public final class Frame {
  /** A loop around the current statement. */
  public static final class Loop {
    public final Label label;
    public final List<String> names;
    final int start;

    /** Whether it goes through elements or a range, so that it knows its neighbours. */
    public final boolean visits;

    /** The holders of the collection that it goes through. */
    public List<Holder.Step> collection = List.of();

    /** Whether the variables that its elements come from can change once it has begun. */
    public BooleanSupplier mayChangeSource = () -> true;

    /** Where it removes its current element, if anywhere. */
    public @Nullable Span removal;

    public Loop(Label label, List<String> names, int start, boolean visits) {
      this.label = label;
      this.names = names;
      this.start = start;
      this.visits = visits;
    }
  }

  /** The nearest named function; null at the top level. */
  public final @Nullable Function function;

  /** The type whose object a leading dot means. */
  public final @Nullable UserType self;

  public final Holder selfHolder;
  public final Holder result;

  /** The loops and switches around the current statement, innermost first. */
  public final ArrayDeque<Loop> loops = new ArrayDeque<>();

  public final ArrayDeque<Label> switches = new ArrayDeque<>();

  /** The variables that it captures by copy, declared just before it. */
  public final List<Stmt> snapshots = new ArrayList<>();

  public boolean returnsReference;

  public Frame(
      @Nullable Function function, @Nullable UserType self, Holder selfHolder, Holder result) {

    this.function = function;
    this.self = self;
    this.selfHolder = selfHolder;
    this.result = result;
  }

  /** The frame of a function or lambda inside this one. */
  public Frame nested(@Nullable Function named, Holder itsResult) {
    return new Frame(named != null ? named : function, self, selfHolder, itsResult);
  }
}
