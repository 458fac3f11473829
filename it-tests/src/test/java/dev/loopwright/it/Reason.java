package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a {@code .fails} or {@code .warns} file asks of a message.
 *
 * @param line a pattern for its line number
 * @param says for each {@code says:} line, the phrases of which the message must hold one
 */
record Reason(String line, List<List<String>> says) {
  static Reason parse(String text) {
    Matcher line = Pattern.compile("line (\\d+):").matcher(text);
    List<List<String>> says =
        text.lines()
            .filter(each -> each.startsWith("says: "))
            .map(each -> List.of(each.substring("says: ".length()).split(" \\| ")))
            .toList();
    return new Reason(line.lookingAt() ? line.group(1) : "\\d+", says);
  }

  /**
   * Asserts that one message of this severity has the place and, outside its excerpt, the words.
   */
  void check(String file, String severity, String messages) {
    assertThat(says).as("the `says:` lines for %s", file).isNotEmpty();
    Pattern head =
        Pattern.compile(Pattern.quote(file) + ":" + line + "(:\\d+)?: " + severity + ": ");
    boolean found =
        Stream.of(messages.split("\n(?=\\S)"))
            .filter(message -> head.matcher(message).lookingAt())
            .map(message -> message.replace(file, "").replaceAll("(?m)^\\s*\\d*\\s*\\|.*$", ""))
            .anyMatch(
                words -> says.stream().allMatch(any -> any.stream().anyMatch(words::contains)));
    assertThat(found)
        .as("%s: %s at line %s saying %s, among:%n%s", file, severity, line, says, messages)
        .isTrue();
  }
}
