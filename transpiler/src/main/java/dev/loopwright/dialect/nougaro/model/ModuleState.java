package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.dialect.nougaro.rules.StandardModule;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.List;
import java.util.function.Predicate;

/** Tells from a file's text whether two imports of it could be told apart. */
final class ModuleState {
  private ModuleState() {}

  /** Whether its top level keeps a value, and may make a list or an object, or take in anything. */
  static boolean isIn(Node.Block code) {
    // A call whose result is dropped cannot assign a variable.
    List<Node> kept =
        code.children().stream()
            .filter(line -> !(line instanceof Node.Call) || line.contains(ModuleState::keepsValue))
            .toList();
    Node rest = new Node.Block(code.span(), kept);
    return contains(rest, ModuleState::keepsValue) && contains(rest, ModuleState::mayDiffer);
  }

  static boolean mayBeImportedBy(Node code) {
    return contains(
        code,
        node ->
            node instanceof Node.Import load
                && !StandardModule.NAMES.contains(String.join(".", load.path())));
  }

  static boolean hasClass(Node code) {
    return code.contains(
        node ->
            node instanceof Node.ClassDef
                || (node instanceof Node.Def function && hasClass(function.body())));
  }

  /** The body of a class runs where it stands. */
  private static boolean contains(Node code, Predicate<Node> test) {
    return code.contains(
        node ->
            test.test(node)
                || (node instanceof Node.ClassDef type
                    && type.body().contains(Node.Call.class::isInstance)));
  }

  private static boolean keepsValue(Node node) {
    return node instanceof Node.Assign
        || node instanceof Node.Loop
        || (node instanceof Node.Export export && !(export.value() instanceof Node.Name))
        || (node instanceof Node.Def && !node.children().isEmpty());
  }

  private static boolean mayDiffer(Node node) {
    return node instanceof Node.ListOf
        || node instanceof Node.Loop
        || node instanceof Node.Call
        || (node instanceof Node.Apply apply && apply.operator().equals("read"))
        || (node instanceof Node.Assign && node.contains(Node.Block.class::isInstance));
  }
}
