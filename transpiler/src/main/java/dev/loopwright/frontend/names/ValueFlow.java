package dev.loopwright.frontend.names;

import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A control-flow graph that finds which stores can reach which reads. */
final class ValueFlow {
  /** A stretch of code that is entered only at its top. */
  static final class Stretch {
    private final List<Stretch> entries = new ArrayList<>(2);
    private final Map<Variable, Value> atEnd = new HashMap<>(2);
    private int number = -1;

    Stretch enteredFrom(Stretch other) {
      entries.add(other);
      return this;
    }
  }

  /** What a variable holds at some point: a store's value, or that of one of its sources. */
  static final class Value {
    private final Variable variable;

    private @Nullable Stretch enters;
    private @Nullable Value earlier;
    private Value web = this;
    private boolean isRead;

    private Value(Variable variable) {
      this.variable = variable;
    }

    Variable variable() {
      return variable;
    }

    boolean isRead() {
      return isRead;
    }

    /** The value that stands for all that must share one variable with this one. */
    Value web() {
      Value root = this;
      while (root.web != root) {
        root.web = root.web.web;
        root = root.web;
      }
      return root;
    }
  }

  private final Deque<Value> reads = new ArrayDeque<>();

  private final List<Stretch> stretches = new ArrayList<>();
  private final Map<Variable, NavigableSet<Integer>> stores = new HashMap<>();

  /** Says that the code goes on in this stretch, which holds nothing yet, and returns it. */
  Stretch begin(Stretch stretch) {
    stretch.number = stretches.size();
    stretches.add(stretch);
    return stretch;
  }

  Value store(Stretch stretch, Variable variable) {
    stores.computeIfAbsent(variable, unused -> new TreeSet<>()).add(stretch.number);
    Value value = new Value(variable);
    stretch.atEnd.put(variable, value);
    return value;
  }

  /** A store that may be skipped, so that the value before it can survive. */
  Value maybeStore(Stretch stretch, Variable variable) {
    Value earlier = atEnd(stretch, variable);
    Value value = store(stretch, variable);
    value.earlier = earlier;
    return value;
  }

  Value read(Stretch stretch, Variable variable) {
    Value value = atEnd(stretch, variable);
    reads.add(value);
    return value;
  }

  /**
   * Follows every read back to its stores, once the graph is complete.
   *
   * @param constants the one store of each variable that has no other, which spares the search
   */
  void solve(Map<Variable, Value> constants) {
    Dominance dominance = new Dominance(numberedEntries());
    while (!reads.isEmpty()) {
      Value value = reads.pop();
      if (value.isRead) {
        continue;
      }
      value.isRead = true;
      if (value.earlier != null) {
        link(value.earlier, value);
      } else if (value.enters != null) {
        Value constant = constants.get(value.variable);
        for (Stretch entry : sourcesOf(value.enters, value.variable, dominance)) {
          link(constant == null ? atEnd(entry, value.variable) : constant, value);
        }
      }
    }
  }

  /** A stretch that began more than once counts where it last did. */
  private List<int[]> numberedEntries() {
    List<int[]> numbered = new ArrayList<>();
    for (Stretch stretch : stretches) {
      List<Stretch> entries = stretch.number == numbered.size() ? stretch.entries : List.of();
      int[] numbers = new int[entries.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = entries.get(i).number;
      }
      numbered.add(numbers);
    }
    return numbered;
  }

  private List<Stretch> sourcesOf(Stretch stretch, Variable variable, Dominance dominance) {
    NavigableSet<Integer> stored = stores.getOrDefault(variable, Collections.emptyNavigableSet());
    int earliest = dominance.skip(stretch.number, stored);
    return earliest == stretch.number ? stretch.entries : List.of(stretches.get(earliest));
  }

  private void link(Value source, Value follower) {

    reads.push(source);
    source.web().web = follower.web();
  }

  private static Value atEnd(Stretch stretch, Variable variable) {
    Value value = stretch.atEnd.get(variable);
    if (value == null) {
      value = new Value(variable);
      value.enters = stretch;
      stretch.atEnd.put(variable, value);
    }
    return value;
  }
}
