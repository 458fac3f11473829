package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Types statements. One that cannot be typed yet does not hold up those after it. */
final class StmtTyper {
  final LoopTyper loops;
  private final Typing typing;

  StmtTyper(Typing typing) {
    this.typing = typing;
    this.loops = new LoopTyper(typing);
  }

  /** The statements that can be reached, typed. */
  List<Stmt> list(List<Stmt> statements) {
    List<Stmt> typed = new ArrayList<>();
    boolean reachable = true;
    for (Stmt statement : statements) {
      if (reachable) {
        Stmt result = type(statement);
        typed.add(result);
        reachable = Flow.completes(result);
      } else if (statement instanceof Stmt.Comment comment && comment.trailing()) {
        typed.add(comment);
      } else {
        break;
      }
    }
    return typed;
  }

  Stmt.Block block(Stmt.Block block) {
    return block.with(list(block.statements()));
  }

  List<Stmt.Declare> fields(List<Stmt.Declare> fields) {
    List<Stmt.Declare> typed = new ArrayList<>();
    for (Stmt.Declare field : List.copyOf(fields)) {
      Cell cell = typing.inference.field(field.variable());
      Stmt.Declare result = typing.guarded(field.span(), () -> declare(field, cell));
      typed.add(result == null ? field : result);
    }
    return typed;
  }

  private Stmt type(Stmt statement) {
    Span span = statement.span();
    Stmt typed = typing.guarded(span, () -> dispatch(statement));
    if (typed != null) {
      return typed;
    }
    return statement instanceof Stmt.Return || statement instanceof Stmt.Throw
        ? new Stmt.Return(span, null)
        : Stmt.block(span);
  }

  private Stmt dispatch(Stmt statement) {
    Span span = statement.span();
    try {
      if (statement instanceof Stmt.Evaluate evaluate) {
        return new Stmt.Evaluate(span, typing.exprs.type(evaluate.expr(), null, true));
      } else if (statement instanceof Stmt.Declare declare) {
        return local(declare);
      } else if (statement instanceof Stmt.Block block) {
        return block(block);
      } else if (statement instanceof Stmt.If choice) {
        return choice(choice);
      } else if (statement instanceof Stmt.Loop loop) {
        return loops.loop(loop);
      } else if (statement instanceof Stmt.Return leave) {
        return typing.functions.returning(leave);
      } else if (statement instanceof Stmt.Yield handOut) {
        return typing.functions.yielding(handOut);
      } else if (statement instanceof Stmt.Throw raise) {
        return new Stmt.Throw(span, typing.exprs.value(raise.exception()));
      } else if (statement instanceof Stmt.Labeled labeled) {
        return new Stmt.Labeled(span, labeled.label(), block(labeled.body()));
      } else if (statement instanceof Stmt.Switch choice) {
        return cases(choice);
      } else if (statement instanceof Stmt.Try attempt) {
        return attempt(attempt);
      } else if (statement instanceof Stmt.Deferred deferred) {
        return deferred(deferred);
      }
      return statement;
    } catch (Interruption.Jump jump) {
      return Stmt.evaluate(jump.remainder());
    }
  }

  private Stmt local(Stmt.Declare declare) {
    Cell cell = typing.bind(declare.variable());
    try {
      return declare(declare, cell);
    } catch (Interruption.Jump jump) {
      Stmt bare = new Stmt.Declare(declare.span(), cell.variable(), null);
      return Stmt.block(declare.span(), bare, Stmt.evaluate(jump.remainder()));
    }
  }

  private Stmt.Declare declare(Stmt.Declare declare, Cell cell) {
    Expr value = declare.value();
    if (value == null) {
      cell.initialize(null);
      return new Stmt.Declare(declare.span(), cell.variable(), null);
    }
    value = ExprTyper.arriving(typing.exprs.type(value, cell.declaredType(), false));
    ExprTyper.requireValue(value);
    if (Lattice.isEndless(value.type(), null, 0)) {
      throw new Rejection(value.span(), CoreMessage.TYPE_TOO_DEEP);
    }
    cell.initialize(value.type());
    value = ExprTyper.arriving(typing.conversions.convert(value, cell.target()));
    return new Stmt.Declare(declare.span(), cell.variable(), value);
  }

  /** A typed condition. One that is pending or wrong stands for one that may go either way. */
  Expr condition(Expr condition) {
    Span span = condition.span();
    Type truth = Type.Primitive.BOOLEAN;
    Expr typed = typing.guarded(span, () -> typing.exprs.as(condition, truth));
    return typed != null
        ? typed
        : new Expr.Read(span, Variable.declared(span, "pending", truth), truth);
  }

  private Stmt choice(Stmt.If choice) {
    Expr condition = condition(choice.condition());
    if (condition instanceof Expr.Literal literal) {
      return block(Boolean.TRUE.equals(literal.value()) ? choice.then() : choice.otherwise());
    }
    return new Stmt.If(choice.span(), condition, block(choice.then()), block(choice.otherwise()));
  }

  private Stmt cases(Stmt.Switch choice) {
    Expr subject = typing.guarded(choice.span(), () -> typing.exprs.value(choice.subject()));
    List<Stmt.Case> cases = new ArrayList<>();
    for (Stmt.Case each : choice.cases()) {
      List<Expr> values = new ArrayList<>();
      for (Expr value : each.values()) {
        Expr typed = typing.exprs.value(value);
        values.add(subject == null ? typed : Conversions.cast(typed, subject.type().withoutNull()));
      }
      cases.add(new Stmt.Case(values, block(each.body()), each.fallsThrough()));
    }
    Span span = choice.span();
    return new Stmt.Switch(
        span, choice.label(), subject == null ? Exprs.nothing(span) : subject, cases);
  }

  private Stmt attempt(Stmt.Try attempt) {
    Stmt.Declare resource = attempt.resource();
    if (resource != null) {
      resource = declare(resource, typing.bind(resource.variable()));
    }
    Stmt.Block body = block(attempt.body());
    List<Stmt.Catch> catches = new ArrayList<>();
    for (Stmt.Catch each : attempt.catches()) {
      Variable exception = typing.bind(each.exception()).variable();
      Stmt.Block handler = block(each.body());
      // Java refuses a handler for what an earlier one already takes.
      if (catches.stream()
          .noneMatch(
              earlier ->
                  typing.conversions.isSubtype(exception.type(), earlier.exception().type()))) {
        catches.add(new Stmt.Catch(exception, handler));
      }
    }
    return new Stmt.Try(attempt.span(), resource, body, catches, block(attempt.always()));
  }

  private Stmt deferred(Stmt.Deferred deferred) {
    RuleSite site = new RuleSite(typing, deferred.span(), "this statement", List.of(), null, true);
    Stmt expanded = deferred.rule().apply(site, deferred.shape());
    List<Stmt> statements = new ArrayList<>(site.stored());
    statements.add(type(expanded));
    return statements.size() == 1 ? statements.get(0) : new Stmt.Block(deferred.span(), statements);
  }
}
