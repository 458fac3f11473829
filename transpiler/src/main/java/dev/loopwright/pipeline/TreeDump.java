package dev.loopwright.pipeline;

import dev.loopwright.ast.TreePrinter;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.UnreadableSourceException;
import dev.loopwright.support.DeepStack;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Prints the tree after some stages, for maintainers. */
public final class TreeDump {

  private TreeDump() {}

  /**
   * The text of the tree after each stage that the translation reaches, by the stage's name; empty
   * if it is not wanted.
   */
  public static Map<String, String> of(
      Dialect dialect,
      String name,
      Path path,
      Target target,
      FileEnvironment environment,
      Predicate<String> wanted) {
    environment.setLayout(target.layout());
    Map<String, String> trees = new LinkedHashMap<>();
    SourceFile source;
    try {
      source = environment.reader().read(name, path);
    } catch (UnreadableSourceException alreadyReported) {
      return trees;
    }
    Pipeline.Observer printing =
        (stage, program) -> trees.put(stage, wanted.test(stage) ? TreePrinter.print(program) : "");
    DeepStack.call(
        "transpiler",
        () ->
            Optional.ofNullable(Pipeline.observe(dialect, source, target, environment, printing)));
    return trees;
  }
}
