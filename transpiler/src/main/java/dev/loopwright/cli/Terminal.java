package dev.loopwright.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * What standard output is connected to.
 *
 * @param width the columns that a line may fill
 * @param colour whether escape codes are welcome
 */
record Terminal(int width, boolean colour) {
  private static final int WIDTH_OF_A_FILE = 140;
  private static final int WIDTH_IF_UNKNOWN = 100;

  static Terminal ofStandardOutput() {
    Optional<Integer> measured = measure();
    int width =
        positive(System.getenv().getOrDefault("COLUMNS", ""))
            .or(() -> measured)
            .orElse(WIDTH_OF_A_FILE);
    boolean refused =
        !System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(System.getenv("TERM"));
    return new Terminal(width, measured.isPresent() && !refused);
  }

  /** Java knows no width, and sees no terminal once the input is redirected; {@code stty} does. */
  @SuppressWarnings("SystemConsoleNull")
  private static Optional<Integer> measure() {
    try {
      Process stty =
          new ProcessBuilder("sh", "-c", "stty size <&1 >&2")
              .redirectOutput(ProcessBuilder.Redirect.INHERIT)
              .start();
      String size = new String(stty.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      return size.matches("\\d+ \\d+\\s*")
          ? positive(size.substring(size.indexOf(' '))).or(() -> Optional.of(WIDTH_IF_UNKNOWN))
          : Optional.empty();
    } catch (IOException noShell) {
      return System.console() == null ? Optional.empty() : Optional.of(WIDTH_IF_UNKNOWN);
    }
  }

  private static Optional<Integer> positive(String text) {
    return Optional.of(text.strip()).filter(t -> t.matches("[1-9]\\d{0,3}")).map(Integer::valueOf);
  }
}
