package dev.loopwright.api;

/**
 * A stretch of source text. Lines and columns count from 1, and a column counts characters.
 *
 * @param source the text that it is in
 * @param line its first line, or 0 where the file as a whole is meant
 * @param column its first column
 * @param endLine its last line
 * @param endColumn the column just after it
 */
public record Location(SourceText source, int line, int column, int endLine, int endColumn) {
  /** As {@code name:line:column}, or the name alone for a whole file. */
  @Override
  public String toString() {
    return line == 0 ? source.name() : source.name() + ":" + line + ":" + column;
  }
}
