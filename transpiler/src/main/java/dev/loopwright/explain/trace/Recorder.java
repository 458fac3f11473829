package dev.loopwright.explain.trace;

import dev.loopwright.runtime.Console;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@code System.out} while a traced program runs. The probes report through {@link
 * #format}, so they arrive in order with the output and need no class of their own in the runtime.
 */
final class Recorder extends PrintStream {
  private static final int HIDDEN_PASSES_PER_STEP = 10_000;
  private static final int MOST_CHARACTERS = 1_000_000;

  private final ByteArrayOutputStream undecoded;
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final Probes probes;
  private final Timeline timeline;

  private final int maxSteps;
  private long hiddenPasses;
  private boolean describing;
  private @Nullable String cut;

  Recorder(Probes probes, Values values, int maxSteps) {
    this(new ByteArrayOutputStream(), probes, values, maxSteps);
  }

  private Recorder(ByteArrayOutputStream undecoded, Probes probes, Values values, int maxSteps) {
    super(undecoded, false, StandardCharsets.UTF_8);
    this.undecoded = undecoded;
    this.probes = probes;
    this.timeline = new Timeline(probes, values);

    this.maxSteps = maxSteps;
  }

  @Override
  public PrintStream format(String format, Object... arguments) {
    if (!format.equals(Probe.FORMAT)) {
      return super.format(format, arguments);
    }
    if (!describing) {
      decodeOutput(false);
      Probe probe = probes.get((Integer) arguments[0]);
      stopAtLimit(probe);
      switch (probe.kind()) {
        case HIDDEN_PASS -> {}
        case ASSIGNED -> timeline.noteAssigned(probe.variables().get(0).variable());
        default ->
            quietly(
                () ->
                    timeline.record(probe, Arrays.asList(arguments).subList(1, arguments.length)));
      }
    }
    return this;
  }

  private void stopAtLimit(Probe probe) {
    if (probe.kind() == Probe.Kind.HIDDEN_PASS
        && ++hiddenPasses > (long) maxSteps * HIDDEN_PASSES_PER_STEP) {
      cut = "after " + (hiddenPasses - 1) + " passes of loops that it does not show";
    } else if (timeline.output().length() > MOST_CHARACTERS) {
      cut = "after " + MOST_CHARACTERS + " characters of output";
    } else if (timeline.stepCount() >= maxSteps && probe.kind().isStep()) {
      cut = "after " + maxSteps + " steps";
    }
    if (cut != null) {
      Console.exit(0);
    }
  }

  /** A library's {@code toString} may call the program's, whose probes and output do not count. */
  private void quietly(Runnable describe) {
    byte[] pending = undecoded.toByteArray();
    describing = true;
    try {
      describe.run();
    } finally {
      describing = false;
      undecoded.reset();
      undecoded.writeBytes(pending);
    }
  }

  /** Keeps back the start of a character whose other bytes are yet to be written. */
  private void decodeOutput(boolean last) {
    ByteBuffer bytes = ByteBuffer.wrap(undecoded.toByteArray());
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    decoder.decode(bytes, text, last);
    timeline.output().append(text.flip());
    undecoded.reset();
    undecoded.write(bytes.array(), bytes.position(), bytes.remaining());
  }

  /**
   * @param source the name of the main file, as the report of an error has it
   */
  Trace finish(int status, String errors, String source) {
    decodeOutput(true);
    describing = true;
    if (cut != null) {
      String advice =
          timeline.output().length() > MOST_CHARACTERS
              ? ""
              : " A larger `--max-steps` follows it further.";
      String ending = "The trace was cut " + cut + ", with the program still running." + advice;
      return timeline.finish(0, ending, "It was still running " + cut + ".", errors, 0, true);
    } else if (status == 0) {
      return timeline.finish(
          0, "The program ended.", "It had not ended when the program did.", errors, 0, false);
    }
    Matcher reason = Pattern.compile(": error: (.*)").matcher(errors);
    Matcher place =
        Pattern.compile("(?m)(?:^|called from )" + Pattern.quote(source) + ":(\\d+)")
            .matcher(errors);
    int line = place.find() ? Integer.parseInt(place.group(1)) : 0;
    String ending =
        reason.find()
            ? "The program failed" + (line == 0 ? "" : " on line " + line) + ": " + reason.group(1)
            : "The program stopped with status " + status;
    return timeline.finish(
        line,
        ending + (ending.endsWith("?") ? "" : "."),
        "The program stopped inside it.",
        errors,
        status,
        false);
  }
}
