package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Function;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An imported file. Its top level stands in the place of its {@code import}, or becomes a function
 * that each of several calls.
 */
public final class UserModule implements Symbol.Importable {
  public final Frame frame;
  public final Function loader;
  final boolean hasState;

  /** The statements that import it, in the order in which the program's text leads to them. */
  public final List<Node.Import> imports = new ArrayList<>();

  /** Whether its code runs at the first of them alone, without the function. */
  public boolean isInlined;

  final Map<String, Symbol> exports = new HashMap<>();
  private final String name;

  UserModule(String name, Frame frame, boolean hasState) {
    this.hasState = hasState;
    this.name = name;
    this.frame = frame;
    this.loader = new Function(frame.node.span(), "import_" + name).mark(Function.Trait.HELPER);
  }

  /**
   * The function that the file's top level became, if it did. Each call gives a module with
   * variables of its own, which an import in a loop or a function needs.
   */
  public @Nullable Frame maker() {
    return frame.children.stream()
        .filter(child -> child.makesModule != null)
        .findFirst()
        .orElse(null);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Symbol export(String member) {
    return exports.get(member);
  }

  @Override
  public List<String> suggestions() {
    return exports.keySet().stream().sorted().toList();
  }
}
