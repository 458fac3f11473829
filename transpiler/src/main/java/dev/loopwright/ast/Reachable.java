package dev.loopwright.ast;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Gathers the facts of all that a node of a graph reaches, such as the globals that a function uses
 * through its calls. Each node is looked at once, however many ask.
 *
 * @param <N> a node
 * @param <F> a fact
 */
public final class Reachable<N, F> {
  /** A node's own facts, and the nodes that it leads to. */
  public record Step<N, F>(Collection<F> facts, Collection<N> next) {}

  private final Function<N, Step<N, F>> steps;
  private final Map<N, Set<F>> facts = new HashMap<>();

  /** Tarjan's stack: the nodes that may still turn out to lie on a cycle, and their positions. */
  private final Deque<N> open = new ArrayDeque<>();

  private final Map<N, Integer> positions = new HashMap<>();

  public Reachable(Function<N, Step<N, F>> steps) {
    this.steps = steps;
  }

  /** The same set each time, which the caller must not change. */
  public Set<F> from(N start) {
    visit(start);
    return Objects.requireNonNull(facts.get(start));
  }

  /** Returns the lowest position among the open nodes that this one reaches. */
  private int visit(N node) {
    if (facts.containsKey(node)) {
      return positions.getOrDefault(node, Integer.MAX_VALUE);
    }
    int position = open.size();
    open.push(node);
    positions.put(node, position);
    Step<N, F> step = steps.apply(node);
    Set<F> found = new LinkedHashSet<>(step.facts());
    facts.put(node, found);
    int lowest = position;
    for (N next : step.next()) {
      lowest = Math.min(lowest, visit(next));
      if (!next.equals(node)) {
        found.addAll(Objects.requireNonNull(facts.get(next)));
      }
    }
    while (lowest == position && open.size() > position) {
      N member = open.pop();
      positions.remove(member);
      facts.put(member, found);
    }
    return lowest;
  }
}
