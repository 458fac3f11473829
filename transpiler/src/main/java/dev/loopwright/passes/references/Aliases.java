package dev.loopwright.passes.references;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells whether some code can reach a place by another way than the reference to it. */
final class Aliases {
  /**
   * The longest path that is followed. Beyond it, as in a recursion, a container is taken as it is.
   */
  private static final int LONGEST_PATH = 4;

  final Accesses accesses;

  /**
   * For a variable, a field or a kind of container: the references through which it can be
   * replaced.
   */
  private final Map<Object, Set<Accesses.Referent>> referents = new HashMap<>();

  Aliases(Program program) {
    accesses = new Accesses(program);
    new TreeScanner() {
      @Override
      public void expr(Expr expr) {
        for (int i = 0; expr instanceof Expr.Call call && i < call.arguments().size(); i++) {
          if (call.function().parameters().get(i).isByReference()) {
            noteReference(call.arguments().get(i), call.arguments().get(i).type());
          }
        }
        super.expr(expr);
      }

      @Override
      public void stmt(Stmt stmt) {
        if (stmt instanceof Stmt.Declare local
            && local.variable().isByReference()
            && local.value() != null) {
          noteReference(local.value(), local.value().type());
        }
        super.stmt(stmt);
      }
    }.stmts(program.allCode());
  }

  private void noteReference(Expr target, Type reference) {
    Expr.Place place = Places.of(target);
    Object slot =
        place != null
            ? Places.slotOf(place)
            : target instanceof Expr.Read read ? read.variable() : null;
    if (slot != null) {
      referents
          .computeIfAbsent(slot, key -> new HashSet<>())
          .add(new Accesses.Referent(ContainerKind.of(reference)));
    } else if (place != null) {
      noteReference(place.operands().get(0), reference);
    }
  }

  /**
   * Whether the code may put another value in a variable or place, or in what holds it by value.
   */
  boolean mayReplace(Set<Accesses.Access> code, Expr target) {
    if (target instanceof Expr.Read read) {
      return read.variable().isByReference() || mayReplaceSlot(code, read.variable());
    }
    Expr.Place place = Places.of(target);
    if (place == null) {
      return false;
    }
    Object slot = Places.slotOf(place);
    return (slot != null && mayReplaceSlot(code, slot)) || mayReplaceContainer(code, place);
  }

  boolean mayReplaceContainer(Set<Accesses.Access> code, Expr.Place place) {
    return IntStream.range(0, place.operands().size())
        .anyMatch(
            i ->
                place.accessor().operands().get(i).isByReference()
                    && mayReplace(code, place.operands().get(i)));
  }

  boolean mayReplaceSlot(Set<Accesses.Access> code, Object slot) {
    return Stream.concat(Stream.of(slot), referents.getOrDefault(slot, Set.of()).stream())
        .anyMatch(target -> code.contains(new Accesses.Access(Accesses.Mode.REPLACE, target)));
  }

  /**
   * The same place, in terms of new variables that stay right while the code runs: keys are read
   * now, and so is each container that the code cannot replace.
   *
   * @param bindings gets the new variables with their values; one that is by reference has a
   *     variable
   */
  Expr.Place pin(
      Expr.Place place, String name, Set<Accesses.Access> code, Map<Variable, Expr> bindings) {
    return pin(place, name, code, bindings, 1);
  }

  private Expr.Place pin(
      Expr.Place place,
      String name,
      Set<Accesses.Access> code,
      Map<Variable, Expr> bindings,
      int length) {
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : place.operands()) {
      Variable slot = place.accessor().operands().get(operands.size());
      boolean follows =
          place.accessor().rewrites(operands.size())
              || (slot.isByReference() && length < LONGEST_PATH && mayReplace(code, operand));
      if (follows && operand instanceof Expr.Place outer) {
        operands.add(pin(outer, name, code, bindings, length + 1));
      } else {
        Variable pinned =
            Variable.declared(operand.span(), name + " " + slot.name(), operand.type())
                .setByReference(follows && operand instanceof Expr.Read);
        bindings.put(pinned, Places.read(operand));
        operands.add(Typed.read(operand.span(), pinned));
      }
    }
    return new Expr.Place(place.span(), place.accessor(), operands, place.type());
  }
}
