package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Function;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An imported file. Its top level becomes a function that each {@code import} calls. */
final class UserModule implements Meaning.Importable {
  final Frame frame;
  final Function loader;
  final Map<String, Meaning> exports = new HashMap<>();
  private final String name;

  UserModule(String name, Frame frame) {
    this.name = name;
    this.frame = frame;
    this.loader = new Function(frame.node.span(), "import_" + name).mark(Function.Trait.HELPER);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Meaning export(String member) {
    return exports.get(member);
  }
}
