package dev.loopwright.compile;

import dev.loopwright.api.DebugInfo;
import dev.loopwright.api.Location;
import dev.loopwright.api.SourceMap;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.launch.Origins;
import dev.loopwright.launch.Program;
import dev.loopwright.support.Escapes;
import dev.loopwright.support.FileNames;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Makes a translation into something that the runner can run. */
public final class Programs {
  private static final int OLDEST_JAVA = 17;
  private static final int LONGEST_EXCERPT = 160;

  private Programs() {}

  /** Compiles for this JVM. */
  public static Program compile(SourceText source, Translation java) {
    return new Program(
        JavaCompilation.compile(java.qualifiedName(), java.text(), "--limit-modules", "java.base")
            .classes(),
        origins(source, java, name -> name, line -> line));
  }

  /**
   * Compiles for any JVM that we support, with the source's own lines, and keeps the folders of
   * this machine out of it.
   */
  public static Program compilePortably(SourceText source, Translation java) {
    DebugInfo debug = DebugInfo.of(source, java, 0);
    Map<String, byte[]> classes =
        new HashMap<>(
            JavaCompilation.compile(java.qualifiedName(), java.text(), "--release=" + OLDEST_JAVA)
                .classes());
    classes.replaceAll((name, code) -> debug.rewrite(code));
    return new Program(classes, origins(source, java, FileNames::withoutFolders, debug::lineOf));
  }

  /**
   * The table that leads from a stack trace back to the source, with files renamed and lines
   * renumbered.
   */
  private static Origins origins(
      SourceText source,
      Translation java,
      UnaryOperator<String> rename,
      IntUnaryOperator renumber) {
    SourceMap map = java.sourceMap();
    Map<Integer, Origins.Line> lines = new HashMap<>();
    for (int javaLine = 1; javaLine <= map.lineCount(); javaLine++) {
      Location at = map.originOf(javaLine).orElse(null);
      if (at != null) {
        String file = rename.apply(at.source().name());
        String text = excerpt(at.source().line(at.line()));
        lines.merge(
            renumber.applyAsInt(javaLine),
            new Origins.Line(file, at.line(), at.endLine(), text),
            (one, other) -> one.last() >= other.last() ? one : other);
      }
    }
    return new Origins(java.qualifiedName(), rename.apply(source.name()), lines);
  }

  /** A line of source as the report of an error shows it. */
  public static String excerpt(String line) {
    return Escapes.printable(
        line.length() > LONGEST_EXCERPT ? line.substring(0, LONGEST_EXCERPT) + "..." : line);
  }
}
