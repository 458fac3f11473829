package dev.loopwright.java;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.passes.notes.LoopNotes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which loops, switches and blocks of one function need a label, and what it is. */
final class Jumps extends Rewriter {
  private final LoopNotes notes;
  private final Deque<Stmt> around = new ArrayDeque<>();
  private final Set<Label> labeled = new HashSet<>();
  private final Map<Label, String> firstReason = new HashMap<>();
  private final Map<Label, String> names = new HashMap<>();
  private final Set<String> inUse = new HashSet<>();
  private final Set<Stmt> farJumps = Collections.newSetFromMap(new IdentityHashMap<>());

  Jumps(Stmt body, LoopNotes notes) {
    this.notes = notes;
    stmt(body);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Break leave) {
      check(stmt, leave.target(), false);
    } else if (stmt instanceof Stmt.Continue next) {
      check(stmt, next.target(), true);
    } else if (stmt.ownLabel() != null) {
      around.push(stmt);
      stmt.map(this);
      around.pop();
    } else {
      stmt.map(this);
    }
    return stmt;
  }

  private void check(Stmt jump, Label target, boolean continues) {
    for (Stmt each : around) {
      if (each instanceof Stmt.Loop || (each instanceof Stmt.Switch && !continues)) {
        if (each.ownLabel() == target) {
          return;
        }
        String keyword = continues ? "`continue`" : "`break`";
        String between = each instanceof Stmt.Loop ? "an inner loop" : "a `switch`";
        firstReason.putIfAbsent(
            target,
            "the " + keyword + " from line " + jump.span().line() + " is inside " + between);
        break;
      }
    }
    labeled.add(target);
    farJumps.add(jump);
  }

  /** What follows {@code break} or {@code continue}: nothing, or a space and a label. */
  String suffix(Stmt jump, Label target) {
    return farJumps.contains(jump) ? " " + names.get(target) : "";
  }

  /** The label that a statement needs, which stays in use until it is left. */
  @Nullable String enter(Stmt stmt) {
    Label label = stmt.ownLabel();
    if (label == null || !labeled.contains(label)) {
      return null;
    }
    String name =
        Identifiers.distinct(
            Identifiers.variable(label.name() == null ? madeUp(stmt) : label.name()), inUse);
    names.put(label, name);
    if (firstReason.containsKey(label)) {
      notes.add(label, "It has the label `%s` because %s.", name, firstReason.get(label));
    }
    return name;
  }

  void leave(String name) {
    inUse.remove(name);
  }

  private String madeUp(Stmt stmt) {
    if (!(stmt instanceof Stmt.Loop loop)) {
      return stmt instanceof Stmt.Switch ? "cases" : "block";
    }
    if (loop.driver() instanceof Driver.Each each) {
      return each.sources().get(0).element().name() + " loop";
    }
    if (!loop.setup().isEmpty() && loop.setup().get(0) instanceof Stmt.Declare counter) {
      return counter.variable().name() + " loop";
    }
    return inUse.contains("outer") ? "middle" : "outer";
  }
}
