package dev.loopwright.ast;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement. Conditions are converted to {@code boolean} by {@link TypeRules#convert}. */
public sealed interface Stmt {
  Span span();

  /** This node with its children rewritten. */
  Stmt map(Rewriter rewriter);

  static Block block(Span span, Stmt... statements) {
    return new Block(span, List.of(statements));
  }

  static Stmt evaluate(Expr expr) {
    return new Evaluate(expr.span(), expr);
  }

  static Stmt assign(Span span, Variable variable, Expr value) {
    return evaluate(Exprs.assign(span, Exprs.read(span, variable), value));
  }

  static Stmt ifThen(Span span, Expr condition, Stmt... then) {
    return new If(span, condition, block(span, then));
  }

  /** Joins tests that have no {@code else} into an {@code else if} chain. */
  static Stmt ifChain(List<If> branches, Block otherwise) {
    Block rest = otherwise;
    for (int i = branches.size() - 1; i >= 0; i--) {
      If branch = branches.get(i);
      rest = block(branch.span, new If(branch.span, branch.condition, branch.then, rest));
    }
    return branches.isEmpty() ? otherwise : rest.statements.get(0);
  }

  /** Whether this is a comment or a blank line. */
  default boolean isTrivia() {
    return this instanceof Comment || this instanceof BlankLine;
  }

  /** Whether this is a comment that followed code on its line. */
  default boolean isTrailingComment() {
    return this instanceof Comment comment && comment.trailing();
  }

  /** The label of a loop, switch or labeled block; null for any other statement. */
  default @Nullable Label ownLabel() {
    if (this instanceof Loop loop) {
      return loop.label();
    } else if (this instanceof Switch choice) {
      return choice.label();
    }
    return this instanceof Labeled block ? block.label() : null;
  }

  /** A scope. Its braces show in the Java only where they are needed. */
  record Block(Span span, List<Stmt> statements) implements Stmt {
    public boolean isEmpty() {
      return statements.isEmpty();
    }

    public Block with(List<Stmt> others) {
      return new Block(span, others);
    }

    /** Its statements without the comments and blank lines. */
    public List<Stmt> code() {
      return statements.stream().filter(each -> !each.isTrivia()).toList();
    }

    public Block startingWith(List<Stmt> first) {
      return with(Stream.concat(first.stream(), statements.stream()).toList());
    }

    public Block endingWith(Stmt last) {
      return with(Stream.concat(statements.stream(), Stream.of(last)).toList());
    }

    @Override
    public Block map(Rewriter rewriter) {
      return with(rewriter.stmts(statements));
    }
  }

  /**
   * Binds a variable until the end of the block. Without a value it starts as Java's default for
   * its type, and the declaration moves down to where it is first needed: so a dialect without
   * declarations lists a function's variables at its top.
   */
  record Declare(Span span, Variable variable, @Nullable Expr value) implements Stmt {
    @Override
    public Declare map(Rewriter rewriter) {
      Expr initial = rewriter.optional(value);
      return new Declare(span, rewriter.binding(variable), initial);
    }
  }

  /** Evaluates any expression for its effects. */
  record Evaluate(Span span, Expr expr) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Evaluate(span, rewriter.expr(expr));
    }
  }

  /** If the condition is a literal once it is typed, only the branch taken is translated. */
  record If(Span span, Expr condition, Block then, Block otherwise) implements Stmt {
    public If(Span span, Expr condition, Block then) {
      this(span, condition, then, block(span));
    }

    @Override
    public Stmt map(Rewriter rewriter) {
      return new If(
          span, rewriter.expr(condition), rewriter.block(then), rewriter.block(otherwise));
    }
  }

  /**
   * Every loop of every dialect.
   *
   * @param setup runs once, first; what it declares ends with the loop
   * @param steps follow each pass, also one that a continue cut short
   * @param noBreak follows the loop, and lies outside it, if the driver ended it
   */
  record Loop(
      Span span,
      Label label,
      List<Stmt> setup,
      Driver driver,
      List<Stmt> steps,
      Block body,
      Block noBreak)
      implements Stmt {
    public Loop(Span span, Label label, Driver driver, Block body) {
      this(span, label, List.of(), driver, List.of(), body, block(span));
    }

    public Loop withDriver(Driver other) {
      return new Loop(span, label, setup, other, steps, body, noBreak);
    }

    public Loop withBody(Block other) {
      return new Loop(span, label, setup, driver, steps, other, noBreak);
    }

    public Loop withNoBreak(Block other) {
      return new Loop(span, label, setup, driver, steps, body, other);
    }

    public Loop withSteps(List<Stmt> otherSetup, List<Stmt> otherSteps) {
      return new Loop(span, label, otherSetup, driver, otherSteps, body, noBreak);
    }

    @Override
    public Loop map(Rewriter rewriter) {
      List<Stmt> first = rewriter.stmts(setup);
      Driver head = driver.map(rewriter);
      Block pass = rewriter.block(body);
      return new Loop(
          span, label, first, head, rewriter.stmts(steps), pass, rewriter.block(noBreak));
    }
  }

  /**
   * Java's switch, on an int or narrower, a char, a string or an enum. Case values are distinct
   * literals or enum constants. A {@link Break} with its label leaves it.
   */
  record Switch(Span span, Label label, Expr subject, List<Case> cases) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      Expr value = rewriter.expr(subject);
      List<Case> mapped = new ArrayList<>();
      for (Case each : cases) {
        mapped.add(
            new Case(rewriter.exprs(each.values), rewriter.block(each.body), each.fallsThrough));
      }
      return new Switch(span, label, value, mapped);
    }
  }

  /** One case of a switch; the default has no values. */
  record Case(List<Expr> values, Block body, boolean fallsThrough) {}

  /** A block that a {@link Break} can leave. */
  record Labeled(Span span, Label label, Block body) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Labeled(span, label, rewriter.block(body));
    }
  }

  /** Leaves a loop, switch or labeled block around it, in the same function. */
  record Break(Span span, Label target) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return this;
    }
  }

  /** Ends the current pass of a loop around it. */
  record Continue(Span span, Label target) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return this;
    }
  }

  /** Removes the current element from the collection that a loop around it visits. */
  record RemoveCurrent(Span span, Label loop) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return this;
    }
  }

  /** Leaves the function or lambda. A value of type void is evaluated first. */
  record Return(Span span, @Nullable Expr value) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Return(span, rewriter.optional(value));
    }
  }

  /** Hands one value out of a generator. */
  record Yield(Span span, Expr value) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Yield(span, rewriter.expr(value));
    }
  }

  /** Throws an unchecked exception. */
  record Throw(Span span, Expr exception) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Throw(span, rewriter.expr(exception));
    }
  }

  /** Java's try. The resource, if there is one, is closed however the body ends. */
  record Try(Span span, @Nullable Declare resource, Block body, List<Catch> catches, Block always)
      implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      Declare opened = resource == null ? null : resource.map(rewriter);
      Block tried = rewriter.block(body);
      List<Catch> mapped = new ArrayList<>();
      for (Catch each : catches) {
        mapped.add(new Catch(rewriter.binding(each.exception), rewriter.block(each.body)));
      }
      return new Try(span, opened, tried, mapped, rewriter.block(always));
    }
  }

  /** Handles exceptions of the variable's declared type. */
  record Catch(Variable exception, Block body) {}

  /** One line of the author's comment, without its markers; trailing if it followed code. */
  record Comment(Span span, String text, boolean trailing) implements Stmt {
    /**
     * Removes the comment lines that end a list, for the function or type that they stand above.
     */
    public static List<String> takeHeading(List<Stmt> statements) {
      List<String> lines = new ArrayList<>();
      while (!statements.isEmpty()
          && statements.get(statements.size() - 1) instanceof Comment comment
          && !comment.trailing()) {
        lines.add(comment.text());
        statements.remove(statements.size() - 1);
      }
      Collections.reverse(lines);
      return lines;
    }

    @Override
    public Stmt map(Rewriter rewriter) {
      return this;
    }
  }

  /** The gap between two paragraphs. */
  record BlankLine(Span span) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return this;
    }
  }

  /**
   * A statement that inference replaces by what its rule makes of the shape. Until then the shape
   * stands for it, so it must show what is read, assigned and bound, and how control flows.
   */
  record Deferred(Span span, StatementRule rule, Stmt shape) implements Stmt {
    @Override
    public Stmt map(Rewriter rewriter) {
      return new Deferred(span, rule, shape.map(rewriter));
    }
  }
}
