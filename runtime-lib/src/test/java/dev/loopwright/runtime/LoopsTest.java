package dev.loopwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoopsTest {
  @Test
  void aCursorKnowsItsPlace() {
    List<String> passes = new ArrayList<>();
    var loop = Loops.over(Arrays.asList("a", null, "c"));
    for (String letter : loop) {
      passes.add(
          "%d %b %s %s %s %b"
              .formatted(
                  loop.index(),
                  loop.isFirst(),
                  loop.previous(),
                  letter,
                  loop.next(),
                  loop.isLast()));
    }
    assertThat(passes)
        .containsExactly(
            "0 true null a null false", "1 false a null c false", "2 false null c null true");
    assertThat(loop.wasNoBreak()).isTrue();
  }

  @Test
  void aBreakInTheLastPassIsStillABreak() {
    var loop = Loops.over(List.of(1, 2));
    for (int number : loop) {
      if (loop.isLast() && number == 2) {
        break;
      }
    }
    assertThat(loop.wasNoBreak()).isFalse();
  }

  static Stream<Collection<Integer>> collections() {
    List<Integer> numbers = List.of(1, 2, 3, 4, 5, 6);
    return Stream.of(new ArrayList<>(numbers), new LinkedList<>(numbers), new TreeSet<>(numbers));
  }

  @ParameterizedTest
  @MethodSource("collections")
  void removalKeepsWhatABreakLeftUnvisited(Collection<Integer> numbers) {
    try (var loop = Loops.removingFrom(numbers)) {
      for (int number : loop) {
        if (number == 5) {
          break;
        } else if (number % 2 == 0) {
          loop.remove();
        }
      }
    }
    assertThat(numbers).containsExactly(1, 3, 5, 6);
  }

  @Test
  void zipWalksSourcesSideBySide() {
    assertThat(Loops.zip(List.of("a", "b"), List.of(1, 2)))
        .containsExactly(new Pair<>("a", 1), new Pair<>("b", 2));
    assertThat(Loops.zipShortest(List.of("a", "b"), List.of(1, 2), List.of(true)))
        .containsExactly(new Triple<>("a", 1, true));
  }

  @Test
  void zipFailsOnlyWhenASourceEndsEarly() {
    List<Pair<String, Integer>> seen = new ArrayList<>();
    assertThatThrownBy(() -> Loops.zip(List.of("a", "b"), List.of(1)).forEach(seen::add))
        .isInstanceOf(ProgramError.class);
    assertThat(seen).containsExactly(new Pair<>("a", 1));
  }

  @Test
  void rangesEndAtTheLimitsOfTheirType() {
    assertThat(Range.closed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE))
        .containsExactly(Integer.MAX_VALUE - 1, Integer.MAX_VALUE);
    assertThat(LongRange.closed(Long.MAX_VALUE - 3, Long.MAX_VALUE).step(2))
        .containsExactly(Long.MAX_VALUE - 3, Long.MAX_VALUE - 1);
    assertThat(LongRange.closed(Long.MIN_VALUE + 1, Long.MIN_VALUE).step(-1))
        .containsExactly(Long.MIN_VALUE + 1, Long.MIN_VALUE);
  }

  @Test
  void aRangeCountsInTheDirectionOfItsStep() {
    assertThat(Range.until(6, 0).step(-3)).containsExactly(6, 3);
    assertThat(Range.closed(3, 1)).isEmpty();
    assertThatThrownBy(() -> Range.until(0, 1).step(0)).isInstanceOf(ProgramError.class);
  }
}
