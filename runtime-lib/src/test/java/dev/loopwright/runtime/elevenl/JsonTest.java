package dev.loopwright.runtime.elevenl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Property(seed = "1", tries = 200)
  void readsWhatItWrote(@ForAll("tables") Map<String, List<Double>> table) {
    Map<String, List<Double>> read =
        Json.parse(Json.text(table, " "))
            .asDict(row -> row.elements().stream().map(Json::asDouble).toList());
    assertThat(read).isEqualTo(table);
  }

  @Provide
  Arbitrary<Map<String, List<Double>>> tables() {
    Arbitrary<Double> numbers =
        Arbitraries.longs()
            .map(Double::longBitsToDouble)
            .filter(number -> Double.isFinite(number) && number != 0);
    return Arbitraries.maps(
            Arbitraries.strings().withChars("a\"\\/\n\1é\uD83D").ofMaxLength(5),
            numbers.list().ofMaxSize(3))
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.strings().withChars("[]{}\",:\\u01-.e ").ofMaxLength(8);
  }

  @Property(seed = "1")
  void anyTextIsReadOrRefusedWithItsPlace(@ForAll("scraps") String text) {
    try {
      assertThat(Json.parse(text).isNull()).isFalse();
    } catch (ValueError refusal) {
      assertThat(refusal).hasMessageContaining("line 1, column ");
    }
  }

  @Test
  void refusesWhatIsNoJson() {
    for (String text :
        List.of(
            "", "[1,]", "{\"a\":1,}", "01", "1.", "\"\\x\"", "\"a\nb\"", "nul", "{a:1}", "[1] 2")) {
      assertThatThrownBy(() -> Json.parse(text), "%s", text).isInstanceOf(ValueError.class);
    }
  }

  @Test
  void limitsNesting() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThat(Json.parse("[".repeat(500) + "]".repeat(500)).elements()).hasSize(1);
    assertThatThrownBy(() -> Json.parse("[".repeat(100_000))).hasMessageContaining("500 levels");
    assertThatThrownBy(() -> Json.text(cycle, "")).hasMessageContaining("500 levels");
  }

  @Test
  void namesTheValueThatDoesNotFit() {
    Json json = Json.parse("{\"a\": [1.5, 1e999999999]}");
    assertThatThrownBy(() -> json.member("a").item(0, 2).asInt())
        .hasMessageContaining(".a[0] in the JSON must be a whole number");
    assertThatThrownBy(() -> json.member("a").item(1, 2).asBigInteger())
        .isInstanceOf(ValueError.class);
    assertThatThrownBy(() -> json.member("b").asString()).hasMessageContaining("missing");
  }
}
