package dev.loopwright.api;

import dev.loopwright.support.FileNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Makes the classes compiled from a translation name its source file and lines, for stack traces,
 * debuggers and coverage tools.
 *
 * <p>A class names one file. The lines of any other that went into it are numbered on from the end
 * of that one, and the class gets a table of them as JSR 45 lays down.
 */
public final class DebugInfo {
  /** A source file, whose lines are numbered from just after {@code before}. */
  private record Part(String name, int before, int lineCount) {}

  private final List<Part> files;
  private final int[] lines;

  private DebugInfo(List<Part> files, int[] lines) {
    this.files = files;
    this.lines = lines;
  }

  /** For the Java of a source, compiled with this many further lines above it. */
  public static DebugInfo of(SourceText source, Translation java, int linesAbove) {
    Map<String, Part> files = new LinkedHashMap<>();
    partOf(source, files);
    int[] lines = new int[linesAbove + java.sourceMap().lineCount() + 1];
    for (int line = 1; line <= java.sourceMap().lineCount(); line++) {
      lines[linesAbove + line] =
          java.sourceMap()
              .originOf(line)
              .map(at -> partOf(at.source(), files).before() + at.line())
              .orElse(0);
    }
    return new DebugInfo(List.copyOf(files.values()), lines);
  }

  private static Part partOf(SourceText source, Map<String, Part> files) {
    int before = files.values().stream().mapToInt(Part::lineCount).sum();
    return files.computeIfAbsent(
        source.name(),
        name ->
            new Part(
                FileNames.withoutFolders(name).replaceAll("\\p{Cntrl}", "?"),
                before,
                source.lines().size() + 1));
  }

  /** One line of text, which {@link #decode} reads. */
  public String encode() {
    return Arrays.stream(lines).mapToObj(Integer::toString).collect(Collectors.joining(","))
        + files.stream()
            .map(file -> "/" + file.name() + "/" + file.lineCount())
            .collect(Collectors.joining());
  }

  /**
   * Reads what {@link #encode} wrote.
   *
   * @throws IllegalArgumentException if it is anything else
   */
  public static DebugInfo decode(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length < 3 || parts.length % 2 == 0) {
      throw new IllegalArgumentException("this is no table of lines");
    }
    List<Part> files = new ArrayList<>();
    for (int i = 1; i < parts.length; i += 2) {
      files.add(
          new Part(
              parts[i],
              files.stream().mapToInt(Part::lineCount).sum(),
              Integer.parseInt(parts[i + 1])));
    }
    return new DebugInfo(
        files, Arrays.stream(parts[0].split(",", -1)).mapToInt(Integer::parseInt).toArray());
  }

  /** The number that the code of a Java line gets; 0 if it has no source. */
  public int lineOf(int javaLine) {
    return javaLine < lines.length && lines[javaLine] <= LineRewriter.LAST_LINE
        ? lines[javaLine]
        : 0;
  }

  /**
   * A class file with the source's name and lines. One that was rewritten before comes out as if it
   * had not been.
   */
  public byte[] rewrite(byte[] classFile) {
    return LineRewriter.rewrite(
        classFile, files.get(0).name(), files.size() == 1 ? null : smap(), this::lineOf);
  }

  private String smap() {
    StringBuilder names = new StringBuilder();
    StringBuilder ranges = new StringBuilder();
    for (int i = 1; i <= files.size(); i++) {
      Part file = files.get(i - 1);
      names.append(i).append(' ').append(file.name()).append('\n');
      ranges.append("1#" + i + "," + file.lineCount() + ":" + (file.before() + 1) + "\n");
    }
    return "SMAP\n"
        + files.get(0).name()
        + "\nLoopwright\n*S Loopwright\n*F\n"
        + names
        + "*L\n"
        + ranges
        + "*E\n";
  }
}
