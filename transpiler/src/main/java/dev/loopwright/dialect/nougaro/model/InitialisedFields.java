package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the attributes that every object of a class gets before anything can read them, as in
 * {@code Point().init(1, 2)}. Those are never None.
 */
public final class InitialisedFields {
  private InitialisedFields() {}

  public static Set<String> of(Context context, UserClass userClass) {
    if (!context.optimises
        || !context.program.isStandalone()
        || userClass.base() != null
        || userClass.frame.parent != context.main
        || !(userClass.frame.node instanceof Node.ClassDef type)
        || type.name() == null
        || context.main.statements().stream().noneMatch(statement -> statement == type)) {
      return Set.of();
    }
    Set<String> fields = new HashSet<>(userClass.fields().keySet());
    Set<Node> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> mentions = new ArrayList<>();
    BiConsumer<Node, Node.Attribute> opens =
        (creation, method) -> {
          if (creation instanceof Node.Call call && isName(call.callee(), type.name())) {
            followed.add(call.callee());
            fields.retainAll(
                userClass.frame.fixed.get(method.name()) instanceof Routine first
                    ? assignedFirst(first)
                    : Set.of());
          }
        };
    for (Frame frame : context.sources.frames) {
      frame.body.forEach(
          node -> {
            if (isName(node, type.name())) {
              mentions.add(node);
            } else if (node instanceof Node.Call call
                && call.callee() instanceof Node.Attribute method) {
              opens.accept(method.receiver(), method);
            } else if (node instanceof Node.Block block) {
              findInTwoSteps(context, block.children(), opens);
            }
          });
    }
    return !mentions.isEmpty() && followed.containsAll(mentions) ? fields : Set.of();
  }

  /** {@code var p = Point()}, and then {@code p.init(1, 2)}. */
  private static void findInTwoSteps(
      Context context, List<Node> lines, BiConsumer<Node, Node.Attribute> opens) {
    for (int i = 1; i < lines.size(); i++) {
      if (lines.get(i - 1) instanceof Node.Assign made
          && made.targets().get(0) instanceof Node.Name name
          && !context.readByFunctions.contains(name.text())
          && lines.get(i) instanceof Node.Call call
          && call.callee() instanceof Node.Attribute method
          && isName(method.receiver(), name.text())
          && call.arguments().stream()
              .noneMatch(
                  argument ->
                      argument.contains(
                          part -> isName(part, name.text()) || part instanceof Node.Jump))) {
        opens.accept(made.definition(), method);
      }
    }
  }

  private static Set<String> assignedFirst(Routine method) {
    Set<String> names = new HashSet<>();
    for (Node line : method.frame.binds("this") ? List.<Node>of() : method.frame.statements()) {
      if (!(line instanceof Node.Assign assignment)
          || !assignment.operator().isEmpty()
          || !assignment.targets().stream()
              .allMatch(target -> target instanceof Node.Attribute field && field.isOfThis())
          || assignment.values().stream()
              .anyMatch(
                  value ->
                      value.contains(
                          part ->
                              isName(part, "this")
                                  || part instanceof Node.Call
                                  || part instanceof Node.Def
                                  || part instanceof Node.ClassDef
                                  || part instanceof Node.Jump))) {
        break;
      }
      assignment.targets().forEach(target -> names.add(((Node.Attribute) target).name()));
    }
    return names;
  }

  private static boolean isName(Node node, @Nullable String text) {
    return node instanceof Node.Name name && name.text().equals(text);
  }
}
