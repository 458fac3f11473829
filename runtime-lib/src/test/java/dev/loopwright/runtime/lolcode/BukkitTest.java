package dev.loopwright.runtime.lolcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loopwright.runtime.ProgramError;
import org.junit.jupiter.api.Test;

class BukkitTest {
  @Test
  void aNumberAndItsTextNameOneSlot() {
    for (long number : new long[] {0, 7, 5000, 999_999_999, 1_000_000_000, -1}) {
      Bukkit bukkit = new Bukkit();
      bukkit.declare(number, "first");
      bukkit.set(Long.toString(number), "second");
      assertThat(bukkit.getYarn(number)).isEqualTo("second");
      assertThat(bukkit.has("0" + number)).isFalse();
    }
  }

  @Test
  void aFarSlotIsStillFoundOnceTheOthersReachIt() {
    Bukkit bukkit = new Bukkit();
    bukkit.declare(100L, -1L);
    for (long i = 0; i < 100; i++) {
      bukkit.declare(i, i);
    }
    assertThat(bukkit.getNumbr(100L)).isEqualTo(-1);
    assertThatThrownBy(() -> bukkit.declare(100L, 0L))
        .isInstanceOf(ProgramError.class)
        .hasMessageContaining("already declared");
  }

  @Test
  void visitsTheSlotsThatItHadInTheOrderTheyWereMade() {
    Bukkit bukkit = new Bukkit();
    bukkit.declare(2L, "two");
    bukkit.declare("name", "old");
    bukkit.declare(0L, "zero");
    Iterable<String> values = bukkit.yarns();
    bukkit.set("name", "new");
    bukkit.declare(1L, "late");
    assertThat(values).containsExactly("two", "new", "zero");
  }
}
