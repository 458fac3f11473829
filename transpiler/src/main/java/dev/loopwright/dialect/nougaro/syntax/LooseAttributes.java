package dev.loopwright.dialect.nougaro.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the attributes given to a number, str, list or function, as in {@code var width.unit =
 * "cm"}. Where one is only ever reached through one name, it can be a variable of its own.
 */
final class LooseAttributes {
  /** For each attribute, the spelling of all that it is asked of. */
  private final Map<String, Set<String>> receivers = new HashMap<>();

  private final Set<String> suitable = new HashSet<>();
  private final Set<String> unsuitable = new HashSet<>();

  private LooseAttributes() {}

  /** The attributes of a file that can be variables, each spelt {@code name.attribute}. */
  static Set<String> in(Node.Block file) {
    LooseAttributes search = new LooseAttributes();
    search.scope(file);
    search.suitable.removeAll(search.unsuitable);
    search.suitable.removeIf(
        path ->
            search.receivers.getOrDefault(path.substring(path.indexOf('.') + 1), Set.of()).size()
                > 1);
    return search.suitable;
  }

  private void scope(Node body) {
    Map<String, List<Node>> binders = new HashMap<>();
    List<Node.Attribute> assigned = new ArrayList<>();
    body.forEach(
        node -> {
          node.boundNames()
              .forEach(name -> binders.computeIfAbsent(name, key -> new ArrayList<>()).add(node));
          if (node instanceof Node.Attribute attribute) {
            receivers
                .computeIfAbsent(attribute.name(), key -> new HashSet<>())
                .add(spelling(attribute));
          } else if (node instanceof Node.Assign assignment) {
            assignment.targets().stream()
                .filter(Node.Attribute.class::isInstance)
                .forEach(target -> assigned.add((Node.Attribute) target));
          } else if (node instanceof Node.Def function) {
            scope(function.body());
          } else if (node instanceof Node.ClassDef type) {
            scope(type.body());
          }
        });
    for (Node.Attribute attribute : assigned) {
      List<Node> own = binders.getOrDefault(spelling(attribute), List.of());
      boolean plain = own.size() == 1 && isPlainValue(own.get(0).definition());
      (plain ? suitable : unsuitable).add(spelling(attribute) + "." + attribute.name());
    }
  }

  private static String spelling(Node.Attribute attribute) {
    return attribute.receiver() instanceof Node.Name name ? name.text() : "";
  }

  private static boolean isPlainValue(Node value) {
    return value instanceof Node.Constant
        || value instanceof Node.ListOf
        || value instanceof Node.Def;
  }
}
