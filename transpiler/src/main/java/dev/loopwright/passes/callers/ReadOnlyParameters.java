package dev.loopwright.passes.callers;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Effect;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/** Decides whether a caller could tell that a function got a copy of a container. */
final class ReadOnlyParameters {
  private final boolean storesCopies;
  private final Set<Variable> assumed = new HashSet<>();

  /**
   * @param storesCopies whether the dialect copies what it stores or returns, so that keeping a
   *     container is harmless
   */
  ReadOnlyParameters(boolean storesCopies) {
    this.storesCopies = storesCopies;
  }

  boolean test(Function function, Variable parameter) {
    assumed.clear();
    return isOnlyRead(function, parameter);
  }

  private boolean isOnlyRead(Function function, Variable parameter) {
    if (parameter.isByReference() || (!storesCopies && function.isVirtual())) {
      return false;
    } else if (parameter.ownsValue() || !assumed.add(parameter)) {
      return true;
    }
    Scan scan = new Scan(parameter);
    scan.stmt(function.body());
    return scan.onlyReads;
  }

  private final class Scan extends TreeScanner {
    private final Variable parameter;
    private final Set<Expr> harmless = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean onlyReads = true;

    Scan(Variable parameter) {
      this.parameter = parameter;
    }

    @Override
    public void stmt(Stmt stmt) {
      if (stmt instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
        for (Driver.Source source : each.sources()) {
          onlyReads &= !(isParameter(source.elements()) && source.element().isByReference());
          harmless.add(source.elements());
        }
      }
      super.stmt(stmt);
    }

    @Override
    public void expr(Expr expr) {
      if (expr instanceof Expr.LibraryCall call) {
        Expr changed = LibraryMethods.changedOperand(call);
        // Under value semantics, reading a dictionary with defaults may add a key that the caller
        // never sees.
        onlyReads &=
            changed == null
                || !isParameter(changed)
                || (storesCopies
                    && LibraryMethods.sharingOf(call) == Effect.Sharing.COPIES
                    && call.type() != Type.Primitive.VOID);
        if (changed == null && !mayBeKeptIn(call)) {
          harmless.addAll(Typed.operandsOf(call));
        }
      } else if (expr instanceof Expr.Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
          Expr argument = call.arguments().get(i);
          onlyReads &=
              !isParameter(argument)
                  || isOnlyRead(call.function(), call.function().parameters().get(i));
          harmless.add(argument);
        }
      } else if (expr instanceof Expr.Place place) {
        onlyReads &= place.operands().stream().noneMatch(this::isParameter);
      } else if (isParameter(expr)) {
        onlyReads &= storesCopies || harmless.contains(expr);
      }
      super.expr(expr);
    }

    private boolean mayBeKeptIn(Expr.LibraryCall call) {
      Type result = call.type().underlying();
      return LibraryMethods.isView(call)
          || !(result instanceof Type.Primitive
              || result.equals(Type.STRING)
              || result.is(Number.class)
              || (call.receiver() != null && isParameter(call.receiver())));
    }

    private boolean isParameter(Expr expr) {
      return expr instanceof Expr.Read read && read.variable() == parameter;
    }
  }
}
