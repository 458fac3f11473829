package dev.loopwright.it.nests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Transpiler;
import dev.loopwright.it.Outcome;
import dev.loopwright.it.Project;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Random nests of loops and jumps print the same in every dialect that can express them. */
class LoopNestsTest {
  private final List<Speller> spellers =
      Stream.concat(Transpiler.extensions().stream(), Stream.of("lodge.braces"))
          .map(extension -> Project.RESOURCES.resolve("nests/" + extension + ".properties"))
          .filter(Files::exists)
          .map(Speller::new)
          .toList();

  @Provide
  Arbitrary<Nest> nests() {
    return Nests.forAll(spellers);
  }

  @Property(
      tries = 60,
      seed = "1",
      edgeCases = EdgeCasesMode.NONE,
      afterFailure = AfterFailureMode.RANDOM_SEED)
  void printWhatTheEvaluatorSays(@ForAll("nests") Nest nest) {
    List<Integer> numbers = Evaluator.outputOf(nest);
    for (Speller speller : spellers) {
      Optional<String> program = speller.spell(nest);
      if (program.isPresent()) {
        Statistics.collect(speller.name());
        check(speller, program.get(), speller.outputOf(numbers));
      }
    }
    Statistics.coverage(
        seen -> spellers.forEach(each -> seen.check(each.name()).count(count -> count >= 5)));
  }

  static void check(Speller speller, String program, byte[] expected) {
    Outcome outcome =
        Outcome.withInput(program.getBytes(UTF_8), "run", "--dialect", speller.extension(), "-");
    assertThat(outcome.status()).as("%s%s", program, outcome.err()).isZero();
    assertThat(new String(outcome.outBytes(), ISO_8859_1))
        .as("%s", program)
        .isEqualTo(new String(expected, ISO_8859_1));
  }
}
