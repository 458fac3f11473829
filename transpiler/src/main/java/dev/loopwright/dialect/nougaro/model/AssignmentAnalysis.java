package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.names.DefiniteAssignment;
import dev.loopwright.frontend.names.DefiniteAssignment.Assigned;
import dev.loopwright.frontend.names.DefiniteAssignment.State;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows one frame's code to tell, for each name it reads, whether the frame's own variable has a
 * value by then. Where it has none the name means something outside: {@code var max = max(xs)}.
 */
final class AssignmentAnalysis {

  private record Exits(Node.Loop loop, State breaks, State continues) {}

  private final SourceSet sources;
  private final Frame frame;
  private final FreeNames freeNames;

  private final Deque<Exits> loops = new ArrayDeque<>();
  private final DefiniteAssignment<String> flow = new DefiniteAssignment<>();

  private AssignmentAnalysis(SourceSet sources, Frame frame, FreeNames freeNames) {
    this.sources = sources;
    this.frame = frame;
    this.freeNames = freeNames;
  }

  /** The frames defined in this one must have been followed. */
  static void follow(SourceSet sources, Frame frame, FreeNames freeNames) {
    AssignmentAnalysis analysis = new AssignmentAnalysis(sources, frame, freeNames);
    if (frame.node instanceof Node.Def function) {
      function.parameters().forEach(parameter -> analysis.flow.assign(parameter.text()));
    }
    analysis.walk(frame.body);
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
      State skipped = flow.fork();
      walk(choice.then());
      State taken = flow.resume(skipped);
      if (choice.otherwise() != null) {
        walk(choice.otherwise());
      }
      flow.join(taken);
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
      node.boundNames().forEach(flow::assign);
    } else if (node instanceof Node.Delete deletion) {
      read(deletion.name());
      flow.set(deletion.name().text(), Assigned.NEVER);
    } else {
      node.children().forEach(this::walk);
      node.boundNames().forEach(flow::assign);
      if (node instanceof Node.Jump jump) {
        jump(jump);
      } else if (node instanceof Node.Def || node instanceof Node.ClassDef) {
        noteOutsideReads(freeNames.ofDefining(node), node, true);
      }
    }
  }

  private void perhaps(Node node) {
    State skipped = flow.fork();
    walk(node);
    flow.join(skipped);
  }

  private void loop(Node.Loop loop) {
    if (loop.variable() != null) {
      loop.header().forEach(this::walk);
    }
    Exits exits = new Exits(loop, new State(), new State());
    State before = flow.fork();
    Assigned covered = loop.variable() == null ? Assigned.NEVER : flow.of(loop.variable().text());
    allowForEarlierPasses(loop);
    if (loop.form() == Node.Loop.Kind.WHILE) {
      walk(loop.header().get(0));
    }
    State ranOut = loop.variable() != null ? before : flow.fork();
    loop.boundNames().forEach(flow::assign);
    loops.push(exits);
    walk(loop.body());
    loops.pop();
    flow.join(exits.continues);
    if (loop.form() == Node.Loop.Kind.DO) {
      walk(loop.header().get(0));
    } else {
      flow.join(ranOut);
    }
    if (loop.variable() == null
        && (loop.header().isEmpty() || isAlwaysTrue(loop.header().get(0)))) {
      flow.jumpTo(new State());
    }
    flow.join(exits.breaks);
    if (sources.enclosedLoops.contains(loop)) {
      flow.set(loop.boundNames().get(0), covered);
    }
  }

  private boolean isAlwaysTrue(Node condition) {
    return condition instanceof Node.Name name
        ? name.text().equals("True") && frame.binderOf("True") == null
        : condition instanceof Node.Constant constant && constant.value().equals(BigInteger.ONE);
  }

  private void allowForEarlierPasses(Node node) {
    boolean definesNothing =
        sources.enclosedLoops.contains(node)
            || (node instanceof Node.Assign assignment && !assignment.operator().isEmpty());
    for (String name : definesNothing ? List.<String>of() : node.boundNames()) {
      flow.allowFor(name, node instanceof Node.Delete ? Assigned.NEVER : Assigned.ALWAYS);
    }
    node.children().forEach(this::allowForEarlierPasses);
  }

  private void jump(Node.Jump jump) {
    for (Exits exits : loops) {
      if (!jump.keyword().equals("return")
          && (jump.label() == null || jump.label().equals(exits.loop.label()))) {
        flow.jumpTo(jump.keyword().equals("break") ? exits.breaks : exits.continues);
        return;
      }
    }
    flow.jumpTo(new State());
  }

  private void read(Node.Name name) {
    Assigned assigned = assigned(name.text());
    sources.assigned.put(name, assigned);
    if (assigned != Assigned.ALWAYS) {
      frame.free.add(name.text());
    }
    if (assigned == Assigned.SOMETIMES) {
      frame.doubtful.add(name.text());
    }
    Frame owner = assigned == Assigned.NEVER ? frame.outerBinderOf(name.text()) : frame;
    if (owner != null) {
      noteOutsideReads(freeNames.ofUsing(owner.fixed.get(name.text())), name, owner == frame);
    }
  }

  /** From here on, other code may read these names, as this frame's variables if it has them. */
  private void noteOutsideReads(Set<String> names, Node place, boolean definedHere) {
    for (String name : names) {
      Assigned assigned = frame.hasVariable(name) ? assigned(name) : Assigned.ALWAYS;
      if (assigned == Assigned.NEVER && !definedHere) {
        sources.unassignedAtCall.computeIfAbsent(place, key -> new HashSet<>()).add(name);
      } else if (assigned != Assigned.ALWAYS) {
        frame.doubtful.add(name);
      }
    }
  }

  private Assigned assigned(String name) {
    return frame.binds(name) ? flow.of(name) : Assigned.NEVER;
  }
}
