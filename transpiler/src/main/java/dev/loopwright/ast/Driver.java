package dev.loopwright.ast;

import java.util.ArrayList;
import java.util.List;

/** What decides whether a loop makes another pass. */
public sealed interface Driver {
  Driver map(Rewriter rewriter);

  /** Nothing: only a jump ends the loop. */
  record Forever() implements Driver {
    @Override
    public Driver map(Rewriter rewriter) {
      return this;
    }
  }

  /** A test before each pass. With setup and steps, it is Java's three-part for. */
  record While(Expr condition) implements Driver {
    @Override
    public Driver map(Rewriter rewriter) {
      return new While(rewriter.expr(condition));
    }
  }

  /** A test after each pass, where a continue also goes. */
  record DoWhile(Expr condition) implements Driver {
    @Override
    public Driver map(Rewriter rewriter) {
      return new DoWhile(rewriter.expr(condition));
    }
  }

  /**
   * A counter of a primitive type. A negative step counts down, and a step of 0 is a run-time
   * error. Without a declared type, the counter has the join of the bounds' types.
   *
   * @param cannotOverflow whether the dialect knows that even the last step fits the counter
   */
  record Count(Variable counter, Expr from, Expr to, Expr step, Mode mode, boolean cannotOverflow)
      implements Driver {
    public Count(Variable counter, Expr from, Expr to, Expr step, Mode mode) {
      this(counter, from, to, step, mode, false);
    }

    /** How the bounds apply. */
    public enum Mode {
      /** Stops before the end. Bounds are read once; assigning the counter lasts one pass. */
      EXCLUSIVE,
      /** Likewise, but includes the end, even the largest integer. */
      INCLUSIVE,
      /** Stops before the end; end and step are read on every pass; the body may move it. */
      LIVE,
      /** Live, with a counter that is bound elsewhere and keeps the value that ended the loop. */
      LIVE_EXISTING;

      public boolean isLive() {
        return this == LIVE || this == LIVE_EXISTING;
      }
    }

    @Override
    public Driver map(Rewriter rewriter) {
      Expr start = rewriter.expr(from);
      Variable bound =
          mode == Mode.LIVE_EXISTING ? rewriter.assigned(counter) : rewriter.binding(counter);
      return new Count(bound, start, rewriter.expr(to), rewriter.expr(step), mode, cannotOverflow);
    }
  }

  /**
   * The elements of one or more sources, side by side.
   *
   * @param evenly whether it is a run-time error that one ends before another
   */
  record Each(List<Source> sources, boolean evenly) implements Driver {
    public Each(Variable element, Expr elements) {
      this(List.of(new Source(element, elements)), false);
    }

    @Override
    public Driver map(Rewriter rewriter) {
      List<Source> mapped = new ArrayList<>();
      for (Source source : sources) {
        Expr elements = rewriter.expr(source.elements);
        mapped.add(new Source(rewriter.binding(source.element), elements));
      }
      return new Each(mapped, evenly);
    }
  }

  /** A Java array or {@code Iterable}, and the variable that it binds for each pass. */
  record Source(Variable element, Expr elements) {}
}
