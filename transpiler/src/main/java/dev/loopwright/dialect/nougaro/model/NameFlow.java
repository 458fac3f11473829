package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.nougaro.model.Outline.Assigned;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Follows one frame's code to tell, for each name it reads, whether the frame's own variable has a
 * value by then. Where it has none the name means something outside: {@code var max = max(xs)}.
 */
final class NameFlow {
  /** The variables that may have a value, and those that may lack one. Dead code has neither. */
  private record State(BitSet set, BitSet unset) {
    static State dead() {
      return new State(new BitSet(), new BitSet());
    }

    State copy() {
      return new State((BitSet) set.clone(), (BitSet) unset.clone());
    }

    void merge(State other) {
      set.or(other.set);
      unset.or(other.unset);
    }
  }

  private record Exits(Node.Loop loop, State breaks, State continues) {}

  private final Outline outline;
  private final Frame frame;
  private final Reach reach;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Deque<Exits> loops = new ArrayDeque<>();
  private State state = State.dead();

  private NameFlow(Outline outline, Frame frame, Reach reach) {
    this.outline = outline;
    this.frame = frame;
    this.reach = reach;
  }

  /** The frames defined in this one must have been followed. */
  static void follow(Outline outline, Frame frame, Reach reach) {
    NameFlow flow = new NameFlow(outline, frame, reach);
    frame.binders.keySet().forEach(name -> flow.indexes.put(name, flow.indexes.size()));
    flow.state.unset.set(0, flow.indexes.size());
    if (frame.node instanceof Node.Def function) {
      function.parameters().forEach(parameter -> flow.bind(parameter.text()));
    }
    flow.walk(frame.body);
    for (Frame child : frame.children) {
      child.free.stream()
          .filter(name -> child.outerBinderOf(name) != frame)
          .forEach(frame.free::add);
    }
  }

  private void walk(Node node) {
    if (node instanceof Node.Name name) {
      read(name);
    } else if (node instanceof Node.If choice) {
      walk(choice.condition());
      State skipped = state.copy();
      walk(choice.then());
      State taken = state;
      state = skipped;
      if (choice.otherwise() != null) {
        walk(choice.otherwise());
      }
      state.merge(taken);
    } else if (node instanceof Node.Apply logic
        && List.of("and", "or").contains(logic.operator())) {
      walk(logic.children().get(0));
      perhaps(logic.children().get(1));
    } else if (node instanceof Node.Fallback fallback) {
      fallback.names().forEach(this::read);
      perhaps(fallback.otherwise());
    } else if (node instanceof Node.Loop loop) {
      loop(loop);
    } else if (node instanceof Node.Assign assignment) {
      assignment.values().forEach(this::walk);
      for (Node target : assignment.targets()) {
        if (!(target instanceof Node.Name) || !assignment.operator().isEmpty()) {
          walk(target);
        }
      }
      node.boundNames().forEach(this::bind);
    } else if (node instanceof Node.Delete deletion) {
      read(deletion.name());
      state.set.clear(index(deletion.name().text()));
      state.unset.set(index(deletion.name().text()));
    } else {
      node.children().forEach(this::walk);
      node.boundNames().forEach(this::bind);
      if (node instanceof Node.Jump jump) {
        jump(jump);
      } else if (node instanceof Node.Def || node instanceof Node.ClassDef) {
        noteOutsideReads(reach.ofDefining(node), node, true);
      }
    }
  }

  private void perhaps(Node node) {
    State skipped = state.copy();
    walk(node);
    state.merge(skipped);
  }

  private void loop(Node.Loop loop) {
    if (loop.variable() != null) {
      loop.header().forEach(this::walk);
    }
    Exits exits = new Exits(loop, State.dead(), State.dead());
    State before = state.copy();
    allowForEarlierPasses(loop);
    if (loop.form() == Node.Loop.Form.WHILE) {
      walk(loop.header().get(0));
    }
    State ranOut = loop.variable() != null ? before : state.copy();
    loop.boundNames().forEach(this::bind);
    loops.push(exits);
    walk(loop.body());
    loops.pop();
    state.merge(exits.continues);
    if (loop.form() == Node.Loop.Form.DO) {
      walk(loop.header().get(0));
    } else {
      state.merge(ranOut);
    }
    if (loop.variable() == null
        && (loop.header().isEmpty() || isAlwaysTrue(loop.header().get(0)))) {
      state = State.dead();
    }
    state.merge(exits.breaks);
    if (outline.enclosedLoops.contains(loop)) {
      int own = index(loop.boundNames().get(0));
      state.set.set(own, before.set.get(own));
      state.unset.set(own, before.unset.get(own));
    }
  }

  private boolean isAlwaysTrue(Node condition) {
    return condition instanceof Node.Name name
        ? name.text().equals("True") && !frame.binds("True") && frame.outerBinderOf("True") == null
        : condition instanceof Node.Constant constant && constant.value().equals(BigInteger.ONE);
  }

  private void allowForEarlierPasses(Node node) {
    boolean definesNothing =
        outline.enclosedLoops.contains(node)
            || (node instanceof Node.Assign assignment && !assignment.operator().isEmpty());
    for (String name : definesNothing ? List.<String>of() : node.boundNames()) {
      (node instanceof Node.Delete ? state.unset : state.set).set(index(name));
    }
    node.children().forEach(this::allowForEarlierPasses);
  }

  private void jump(Node.Jump jump) {
    for (Exits exits : loops) {
      if (!jump.keyword().equals("return")
          && (jump.label() == null || jump.label().equals(exits.loop.label()))) {
        (jump.keyword().equals("break") ? exits.breaks : exits.continues).merge(state);
        break;
      }
    }
    state = State.dead();
  }

  private void read(Node.Name name) {
    Assigned assigned = assigned(name.text());
    outline.assigned.put(name, assigned);
    if (assigned != Assigned.ALWAYS) {
      frame.free.add(name.text());
    }
    if (assigned == Assigned.SOMETIMES) {
      frame.doubtful.add(name.text());
    }
    Frame owner = assigned == Assigned.NEVER ? frame.outerBinderOf(name.text()) : frame;
    if (owner != null) {
      noteOutsideReads(reach.ofUsing(owner.fixed.get(name.text())), name, owner == frame);
    }
  }

  /** From here on, other code may read these names, as this frame's variables if it has them. */
  private void noteOutsideReads(Set<String> names, Node place, boolean definedHere) {
    for (String name : names) {
      Assigned assigned = frame.hasVariable(name) ? assigned(name) : Assigned.ALWAYS;
      if (assigned == Assigned.NEVER && !definedHere) {
        outline.unassignedAtCall.computeIfAbsent(place, key -> new HashSet<>()).add(name);
      } else if (assigned != Assigned.ALWAYS) {
        frame.doubtful.add(name);
      }
    }
  }

  private Assigned assigned(String name) {
    if (!frame.binds(name)) {
      return Assigned.NEVER;
    } else if (!state.unset.get(index(name))) {
      return Assigned.ALWAYS;
    }
    return state.set.get(index(name)) ? Assigned.SOMETIMES : Assigned.NEVER;
  }

  private void bind(String name) {
    state.set.set(index(name));
    state.unset.clear(index(name));
  }

  private int index(String name) {
    return Objects.requireNonNull(indexes.get(name));
  }
}
