package dev.loopwright.api;

import java.util.List;

/** The Java file that a program became. */
public final class Translation {
  private final String packageName;
  private final String className;
  private final String text;
  private final SourceMap sourceMap;
  private final List<LoopNote> loopNotes;
  private final List<LoopNote> variableNotes;

  Translation(
      String packageName,
      String className,
      String text,
      SourceMap sourceMap,
      List<LoopNote> loopNotes,
      List<LoopNote> variableNotes) {
    this.variableNotes = List.copyOf(variableNotes);
    this.packageName = packageName;
    this.className = className;
    this.text = text;
    this.sourceMap = sourceMap;
    this.loopNotes = List.copyOf(loopNotes);
  }

  /** Its package; empty for the unnamed one. */
  public String packageName() {
    return packageName;
  }

  /** The simple name of its public class, which has the {@code main} method. */
  public String className() {
    return className;
  }

  /** The class's name with its package. */
  public String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }

  /** Where the file belongs under a source root, such as {@code com/acme/Primes.java}. */
  public String relativePath() {
    return qualifiedName().replace('.', '/') + ".java";
  }

  /** Its content: ASCII, with LF line ends. */
  public String text() {
    return text;
  }

  /** Where each of its lines came from. */
  public SourceMap sourceMap() {
    return sourceMap;
  }

  /** What became of each loop, in source order. */
  public List<LoopNote> loopNotes() {
    return loopNotes;
  }

  /**
   * Why each list, map or tuple has the Java type that it has, at the variable that first holds it.
   */
  public List<LoopNote> variableNotes() {
    return variableNotes;
  }
}
