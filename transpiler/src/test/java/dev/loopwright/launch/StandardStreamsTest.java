package dev.loopwright.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class StandardStreamsTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();

  private StandardStreams onTerminal(InputStream in) {
    return new StandardStreams(in, terminal, terminal);
  }

  @Test
  void printsEveryKindOfValueInOrderAsUtf8() {
    String longLine = "é".repeat(70_000);
    try (StandardStreams streams = onTerminal(InputStream.nullInputStream())) {
      System.out.print(1);
      System.out.write('-');
      System.out.println(2.5);
      System.out.printf("%s", true);
      for (char half : "😀".toCharArray()) {
        System.out.print(half);
      }
      System.out.println((Object) null);
      System.out.print(longLine);
    }
    assertThat(terminal.toString(UTF_8)).isEqualTo("1-2.5\ntrue😀null\n" + longLine);
  }

  @Test
  void printsNumbersOfEveryLengthAcrossTheEndOfTheBuffer() {
    long[] numbers = {0, 9, 10, -1, 999_999_999_999_999_999L, Long.MAX_VALUE, Long.MIN_VALUE};
    StringBuilder expected = new StringBuilder();
    try (StandardStreams streams = onTerminal(InputStream.nullInputStream())) {
      for (int i = 0; i < 20_000; i++) {
        System.out.print("n=");
        System.out.println(numbers[i % numbers.length]);
        expected.append("n=").append(numbers[i % numbers.length]).append('\n');
      }
    }
    assertThat(terminal.toString(UTF_8)).isEqualTo(expected.toString());
  }

  @Test
  void outputComesBeforeAReadAndBeforeAnError() throws IOException {
    InputStream user =
        new InputStream() {
          @Override
          public int read() {
            terminal.write('!');
            return -1;
          }
        };
    try (StandardStreams streams = onTerminal(user)) {
      System.out.print("name?");
      assertThat(System.in.read()).isEqualTo(-1);
      System.out.print("out,");
      System.err.print("err");
    }
    assertThat(terminal.toString(UTF_8)).isEqualTo("name?!out,err");
  }

  @Test
  @Timeout(30)
  void outputAppearsWhileTheProgramGoesOn() throws InterruptedException {
    try (StandardStreams streams = onTerminal(InputStream.nullInputStream())) {
      System.out.print("working");
      while (terminal.size() == 0) {
        Thread.sleep(5);
      }
      assertThat(terminal.toString(UTF_8)).isEqualTo("working");
    }
  }

  @Test
  void printingStopsOnceNobodyReads() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    BufferedOutput out = new BufferedOutput(closed);
    out.print("lost");
    out.flush();
    assertThatThrownBy(() -> out.print("more")).matches(StandardStreams::isEndOfOutput);
  }
}
