package dev.loopwright.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command line of {@code run}, divided into our words and the program's arguments. */
record RunLine(List<String> words, List<String> programArguments) {
  static RunLine of(List<String> line) {
    // A `#!` line passes a script's arguments straight after its name.
    int afterFile = indexOfFile(line) + 1;
    boolean script = afterFile < line.size() && !isOption(line.get(afterFile));
    int dashes = line.indexOf("--");
    int end = dashes < 0 ? line.size() : dashes;
    if (script) {
      end = Math.min(end, afterFile);
    }
    return new RunLine(
        line.subList(0, end), line.subList(end == dashes ? end + 1 : end, line.size()));
  }

  /** The file, if our words hold nothing else; otherwise null. */
  @Nullable String loneFile() {
    return words.size() == 2 && !isOption(words.get(1)) ? words.get(1) : null;
  }

  private static int indexOfFile(List<String> line) {
    int index = 1;
    while (index < line.size() && isOption(line.get(index))) {
      index += SourceOptions.WITH_VALUES.contains(line.get(index)) ? 2 : 1;
    }
    return index;
  }

  private static boolean isOption(String word) {
    return word.startsWith("-");
  }
}
