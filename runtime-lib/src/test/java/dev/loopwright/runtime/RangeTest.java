package dev.loopwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangeTest {
  @Test
  void sizePlacesAndMembershipAgreeWithIteration() {
    for (int first = -3; first <= 3; first++) {
      for (int end = -3; end <= 3; end++) {
        for (int step : new int[] {-2, -1, 1, 3}) {
          assertAgrees(Range.until(first, end).step(step));
          assertAgrees(Range.closed(first, end).step(step));
        }
      }
    }
  }

  @Test
  void anOpenRangeIsCutToTheListThatItIndexes() {
    assertThat(Range.from(1).step(2).within(6)).containsExactly(1, 3, 5);
    assertThat(Range.from(9).step(-1).within(3)).containsExactly(2, 1, 0);
    assertThat(Range.from(-1).step(-1).within(3)).isEmpty();
  }

  private static void assertAgrees(Range range) {
    List<Integer> values = new ArrayList<>();
    range.forEach(values::add);
    assertThat(range.size()).as("size of %s", range).isEqualTo(values.size());
    for (int i = 0; i < values.size(); i++) {
      assertThat(range.get(i)).isEqualTo(values.get(i));
    }
    for (int number = -5; number <= 5; number++) {
      assertThat(range.contains(number))
          .as("%d in %s", number, range)
          .isEqualTo(values.contains(number));
    }
  }
}
