package dev.loopwright.dialect.elevenl;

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
final class Frame {
  /** A loop around the current statement. */
  static final class Loop {
    final Label label;
    final List<String> names;
    final int start;

    /** Whether it goes through elements or a range, so that it knows its neighbours. */
    final boolean visits;

    /** The holders of the collection that it goes through. */
    List<Holder.Step> collection = List.of();

    /** Whether the variables that its elements come from can change once it has begun. */
    BooleanSupplier mayChangeSource = () -> true;

    /** Where it removes its current element, if anywhere. */
    @Nullable Span removal;

    Loop(Label label, List<String> names, int start, boolean visits) {
      this.label = label;
      this.names = names;
      this.start = start;
      this.visits = visits;
    }
  }

  final @Nullable Frame outer;

  /** The nearest named function; null at the top level. */
  final @Nullable Function function;

  /** The type whose object a leading dot means. */
  final @Nullable UserType self;

  final Holder selfHolder;
  final Holder result;

  /** The loops and switches around the current statement, innermost first. */
  final ArrayDeque<Loop> loops = new ArrayDeque<>();

  final ArrayDeque<Label> switches = new ArrayDeque<>();

  /** The variables that it captures by copy, declared just before it. */
  final List<Stmt> snapshots = new ArrayList<>();

  boolean returnsReference;

  Frame(
      @Nullable Frame outer,
      @Nullable Function function,
      @Nullable UserType self,
      Holder selfHolder,
      Holder result) {
    this.outer = outer;
    this.function = function;
    this.self = self;
    this.selfHolder = selfHolder;
    this.result = result;
  }

  /** The frame of a function or lambda inside this one. */
  Frame nested(@Nullable Function named, Holder itsResult) {
    return new Frame(this, named != null ? named : function, self, selfHolder, itsResult);
  }
}
