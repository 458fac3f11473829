package dev.loopwright.runtime.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class InputTest {
  @Test
  void aLineEndsInLfOrCrLfOrWithTheInput() {
    Input input = of("one\r\n\ntwo\rthree\nlast");

    assertThat(input.readLine()).isEqualTo("one");
    assertThat(input.readLine()).isEmpty();
    assertThat(input.readLineWithEnd()).isEqualTo("two\rthree\n");
    assertThat(input.atEnd()).isFalse();
    assertThat(input.readLine()).isEqualTo("last");
    assertThat(input.atEnd()).isTrue();
    assertThat(input.readLineWithEnd()).isEmpty();
  }

  @Test
  void aCharacterOfTwoCharsIsReadInHalves() {
    Input input = of("\ud83d\ude00\ud83d\ude00!");

    assertThat(input.readChar()).isEqualTo('\ud83d');
    assertThat(input.readChar()).isEqualTo('\ude00');
    assertThat(input.readChar()).isEqualTo('\ud83d');
    assertThat(input.readAll()).isEqualTo("\ude00!");
    assertThat(input.readChar()).isEqualTo('\0');
  }

  @Test
  void aBrokenCharacterDoesNotSwallowTheNext() {
    Input input = new StoredInput(new byte[] {(byte) 0xE2, 'a'});

    assertThat(input.readChar()).isEqualTo('\ufffd');
    assertThat(input.readChar()).isEqualTo('a');
  }

  @Test
  void standardInputFollowsTheStreamAndLeavesTheRestInIt() {
    InputStream former = System.in;
    try {
      var first = new ByteArrayInputStream("\u20acone\ntwo".getBytes(UTF_8));
      System.setIn(first);
      assertThat(Input.standard().readChar()).isEqualTo('\u20ac');
      assertThat(first.available()).isEqualTo("one\ntwo".length());
      assertThat(Input.standard().readLine()).isEqualTo("one");
      assertThat(first.available()).isEqualTo("two".length());
      Input.standard().abandon();
      assertThat(Input.standard().atEnd()).isTrue();

      System.setIn(new ByteArrayInputStream(new byte[] {'x'}));
      assertThat(Input.standard().atEnd()).isFalse();
      assertThat(Input.standard().readByte()).isEqualTo('x');
    } finally {
      System.setIn(former);
    }
  }

  private static Input of(String text) {
    return new StoredInput(text.getBytes(UTF_8));
  }
}
