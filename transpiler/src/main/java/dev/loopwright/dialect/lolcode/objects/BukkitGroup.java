package dev.loopwright.dialect.lolcode.objects;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Places between which BUKKITs flow, and which so get one Java type. What a slot holds is such a
 * place too.
 */
final class BukkitGroup {
  final Map<String, BukkitGroup> slots = new LinkedHashMap<>();

  /** For a slot: the types of what is stored in it. */
  final Set<Type> stored = new LinkedHashSet<>();

  /** For each place that makes one, the named slots that it declares at once. */
  final Set<Set<String>> layouts = new HashSet<>();

  @Nullable Variable namesake;

  /** Whether something needs the runtime's class. */
  boolean isDynamic;

  /** Whether slots may be numbered otherwise than 0, 1, 2 and so on. */
  boolean isSparse;

  boolean isVisited;

  private BukkitGroup leader = this;

  BukkitGroup find() {
    BukkitGroup root = this;
    while (root.leader != root) {
      root.leader = root.leader.leader;
      root = root.leader;
    }
    return root;
  }

  BukkitGroup slot(String name) {
    return find().slots.computeIfAbsent(name, unused -> new BukkitGroup()).find();
  }

  void join(BukkitGroup other) {
    BukkitGroup kept = find();
    BukkitGroup merged = other.find();
    if (kept != merged) {
      merged.leader = kept;
      kept.stored.addAll(merged.stored);
      kept.layouts.addAll(merged.layouts);
      kept.namesake = kept.namesake == null ? merged.namesake : kept.namesake;
      kept.isDynamic |= merged.isDynamic;
      kept.isSparse |= merged.isSparse;
      kept.isVisited |= merged.isVisited;
      merged.slots.forEach(
          (name, slot) -> find().slots.computeIfAbsent(name, unused -> slot).join(slot));
    }
  }

  /** Leaves it to the runtime's class, and so all that is in it. */
  void keepDynamic() {
    find().isDynamic = true;
    find().slots.values().stream()
        .filter(slot -> !slot.find().isDynamic)
        .forEach(BukkitGroup::keepDynamic);
  }

  /** For a slot: the type that holds all its values, while BUKKITs have the runtime's class. */
  Type storedType() {
    List<Type> kinds =
        stored.stream()
            .filter(type -> type != Type.Special.NULL)
            .map(Type::underlying)
            .distinct()
            .toList();
    return kinds.size() != 1
        ? Type.DYNAMIC
        : stored.stream().anyMatch(Type::isNullable) ? kinds.get(0).orNull() : kinds.get(0);
  }

  boolean isCollection() {
    return slots.keySet().equals(Set.of(SlotAccess.NUMBERED));
  }
}
