package dev.loopwright.runtime.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class UnboxedListTest {
  @Test
  void eachKindBehavesLikeAnArrayList() {
    compareWithArrayList(new IntList(), n -> n);
    compareWithArrayList(new LongList(), n -> (long) n << 40);
    compareWithArrayList(new DoubleList(), n -> n / 4.0);
    compareWithArrayList(new CharList(), n -> (char) ('a' + n));
    compareWithArrayList(new BooleanList(), n -> n % 2 == 0);
  }

  @Test
  void spareRoomIsOutOfBounds() {
    IntList list = new IntList();
    list.addInt(1);
    assertThatThrownBy(() -> list.getInt(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> list.setInt(1, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> list.add(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static <E extends Comparable<E>> void compareWithArrayList(
      UnboxedList<E> list, IntFunction<E> values) {
    List<E> model = new ArrayList<>();
    Random random = new Random(11);
    for (int step = 0; step < 500; step++) {
      E value = values.apply(random.nextInt(20));
      int place = random.nextInt(model.size() + 1);
      int end = Math.min(place + 3, model.size());
      switch (random.nextInt(place == model.size() ? 3 : 7)) {
        case 0 -> assertThat(list.add(value)).isEqualTo(model.add(value));
        case 1 -> {
          list.add(place, value);
          model.add(place, value);
        }
        case 2 -> {
          list.addAll(list.copyOfRange(place, end));
          model.addAll(List.copyOf(model.subList(place, end)));
        }
        case 3 -> assertThat(list.set(place, value)).isEqualTo(model.set(place, value));
        case 4 -> assertThat(list.remove(place)).isEqualTo(model.remove(place));
        case 5 -> {
          list.subList(place, end).clear();
          model.subList(place, end).clear();
        }
        default -> {
          list.sort(null);
          model.sort(null);
        }
      }
      assertThat(List.copyOf(list)).isEqualTo(model);
      assertThat(list.contains(value)).isEqualTo(model.contains(value));
    }
  }
}
