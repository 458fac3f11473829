package dev.loopwright.runtime.elevenl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimeTest {
  @Property(seed = "1", tries = 200)
  void readsWhatItWrote(@ForAll @IntRange(min = 200_000_000) int seconds) {
    Time time = new Time(Instant.ofEpochSecond(seconds));
    for (String format : List.of("%c %z", "%A %B %e %Y %r %z", "%Y%j%H%M%S%z", "%y-%m-%dT%T%z")) {
      assertThat(Time.parse(time.strftime(format), format)).isEqualTo(time);
    }
  }

  @Test
  void refusesTextThatDoesNotMatch() {
    for (String text : List.of("", "2024-13-01", "2023-02-29", "2024-01-01 x", "2024/01/01")) {
      assertThatThrownBy(() -> Time.parse(text, "%F"), "%s", text).isInstanceOf(ValueError.class);
    }
  }
}
