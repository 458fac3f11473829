package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The typing of one function's body in one round: its variables, and the parts that do the work.
 */
final class Typing {
  final Inference inference;
  final Lattice lattice;
  final Instance instance;
  final ExprTyper exprs;
  final StmtTyper statements;
  final FunctionTyper functions;
  final Conversions conversions;

  Typing(Inference inference, Instance instance) {
    this.inference = inference;
    this.lattice = inference.lattice;
    this.instance = instance;
    this.exprs = new ExprTyper(this);
    this.statements = new StmtTyper(this);
    this.functions = new FunctionTyper(this);
    this.conversions = new Conversions(this);
  }

  /** The cell of a variable of the untyped or the typed tree, as this function sees it. */
  Cell cell(Variable variable) {
    Cell typed = inference.cells.get(variable);
    if (typed != null) {
      return typed;
    }
    for (Instance each = instance; each != null; each = each.parent) {
      Cell cell = each.cells.get(variable);
      if (cell != null) {
        return cell;
      }
    }
    Function function = inference.binders.get(variable);
    Instance binder = inference.instances.enclosing(function, instance);
    if (binder == null && function != null && !Instance.isTemplate(function)) {
      // A method of an inner class may be typed before the function around it.
      binder = inference.withDeclaredTypes(function);
    }
    return cellIn(binder == null ? instance : binder, variable);
  }

  /** The cell of a variable that is bound here. */
  Cell bind(Variable variable) {
    Cell cell = inference.cells.get(variable);
    cell = cell == null ? cellIn(instance, variable) : cell;
    cell.markBound(inference.rounds.number());
    return cell;
  }

  /** Binds a variable to values of a type, as a parameter or a loop does. */
  Cell bind(Variable variable, Type initial) {
    Cell cell = bind(variable);
    if (initial != Type.Special.UNKNOWN) {
      cell.initialize(initial);
      if (cell.target() instanceof OpenType open && !lattice.grow(open, initial)) {
        throw conversions.failure(variable.span(), initial, open);
      }
    }
    return cell;
  }

  private Cell cellIn(Instance owner, Variable variable) {
    Cell cell = owner.cells.get(variable);
    if (cell == null) {
      OpenType open = null;
      if (!variable.isDeclared()) {
        // A rule makes its variables anew in each round, so they are recognised by their place.
        open =
            variable.widens() && !inference.binders.containsKey(variable)
                ? open(variable.span(), "variable " + variable.name(), OpenType.Kind.VARIABLE)
                : new OpenType(inference.rounds, OpenType.Kind.VARIABLE);
      }
      cell = new Cell(variable.copy(), open);
      owner.cells.put(variable, cell);
      inference.cells.put(cell.variable(), cell);
    }
    return cell;
  }

  OpenType open(Span place, String purpose, OpenType.Kind kind) {
    return instance.openTypes.computeIfAbsent(
        List.of(place, purpose), key -> new OpenType(inference.rounds, kind));
  }

  /** The type that something has, if that is known yet. */
  static Type known(Type type) {
    Type settled = Lattice.settled(type);
    if (settled == Type.Special.UNKNOWN) {
      throw new Interruption.Pending();
    }
    return settled;
  }

  /** Does a piece of work; if it is pending or wrong, notes that and returns null. */
  <T> @Nullable T guarded(Span span, Supplier<T> work) {
    try {
      return work.get();
    } catch (Interruption.Pending pending) {
      inference.pendingAt = inference.pendingAt == null ? span : inference.pendingAt;
    } catch (Interruption.Mismatch mismatch) {
      inference.report(mismatch.rejection().problem(), instance);
    } catch (Rejection rejection) {
      inference.report(rejection.problem(), instance);
    }
    return null;
  }

  /** That something does not apply to operands of these types. */
  Interruption.Mismatch mismatch(Span span, String what, Collection<Expr> operands) {
    List<String> types = new ArrayList<>();
    for (Expr operand : operands) {
      types.add(inference.describe(operand.type()));
    }
    String joined = String.join(types.size() == 2 ? " and " : ", ", types);
    CoreMessage kind = types.isEmpty() ? CoreMessage.MISUSED : CoreMessage.OPERAND_TYPES;
    return new Interruption.Mismatch(Problem.error(span, kind, what, joined), false);
  }
}
