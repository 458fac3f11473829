package dev.loopwright.api;

import java.util.List;

/**
 * The Java file that a program became.
 *
 * @param packageName its package; empty for the unnamed one
 * @param className the simple name of its public class, which has the {@code main} method
 * @param text its content: ASCII, with LF line ends
 * @param sourceMap where each of its lines came from
 * @param loopNotes what became of each loop, in source order
 */
public record Translation(
    String packageName,
    String className,
    String text,
    SourceMap sourceMap,
    List<LoopNote> loopNotes) {
  /** Copies the notes. */
  public Translation {
    loopNotes = List.copyOf(loopNotes);
  }

  /** The class's name with its package. */
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }

  /** Where the file belongs under a source root, such as {@code com/acme/Primes.java}. */
  public String relativePath() {
    return qualifiedName().replace('.', '/') + ".java";
  }
}
