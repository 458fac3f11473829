package dev.loopwright.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.loopwright.api.Transpiler;
import dev.loopwright.it.Project;
import dev.loopwright.it.Shrinker;
import dev.loopwright.it.differential.Comparison;
import dev.loopwright.it.differential.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every mutation of our test programs ends in a diagnostic, or in Java that compiles without a
 * warning and behaves alike in every form. {@code -Dfuzz.mutants=N -Dfuzz.seed=S} makes a longer or
 * another run.
 */
class FuzzTest {
  private static final int MUTANTS_OF_A_PROGRAM = Integer.getInteger("fuzz.mutants", 3);
  private static final int SEED = Integer.getInteger("fuzz.seed", 1);
  private static final int RUN_ONE_IN = Integer.getInteger("fuzz.runOneIn", 3);
  private static final int LONGEST_PROGRAM = 4000;

  static List<String> extensions() {
    return Transpiler.extensions();
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void noInputCrashesOrHangs(String extension, @TempDir Path folder)
      throws IOException, InterruptedException {
    try (Sandbox sandbox = new Sandbox(folder, Duration.ofSeconds(1))) {
      mutate(extension, sandbox);
    }
  }

  private static void mutate(String extension, Sandbox sandbox)
      throws IOException, InterruptedException {
    Map<Comparison.Kind, Integer> runs = new TreeMap<>();
    StringBuilder differences = new StringBuilder();
    String name = "mutant." + extension;
    Map<Verdict.Kind, Integer> counts = new TreeMap<>();
    Map<Verdict, String> faults = new LinkedHashMap<>();
    List<String> programs = programsOf(extension);
    for (int i = 0; i < programs.size(); i++) {
      String parent = programs.get(i);
      // Each program has its own random numbers, so adding one leaves the others' mutants alone.
      Random random = new Random(31L * parent.hashCode() + SEED);
      Mutator mutator = new Mutator(programs.get(Math.floorMod(i + SEED, programs.size())), random);
      for (int count = 0; count < MUTANTS_OF_A_PROGRAM; count++) {
        String program = mutator.mutantOf(parent);
        Verdict verdict = Verdict.of(name, program);
        counts.merge(verdict.kind(), 1, Integer::sum);
        assertThat(verdict.kind()).as("%s", program).isNotEqualTo(Verdict.Kind.HANG);
        if (verdict.kind() == Verdict.Kind.COMPILED && count % RUN_ONE_IN == 0) {
          String own = "mutant" + i + "_" + count + "." + extension;
          Comparison result = Comparison.of(own, program, sandbox);
          runs.merge(result.kind(), 1, Integer::sum);
          if (result.kind() == Comparison.Kind.FAULT) {
            differences.append(result.report(own, program, sandbox));
          }
        }
        if (verdict.kind() == Verdict.Kind.FAULT && !faults.containsKey(verdict)) {
          faults.put(
              verdict,
              Shrinker.shortest(program, fewer -> Verdict.of(name, fewer).equals(verdict)));
        } else if (verdict.kind() == Verdict.Kind.COMPILED
            && program.length() > parent.length() / 2) {
          // Changes that pile up reach further than one does.
          parent = program;
        }
      }
    }
    System.out.println(
        "Mutants of ." + extension + " programs, seed " + SEED + ": " + counts + ", run: " + runs);
    String report =
        faults.entrySet().stream()
            .map(
                each -> "--- " + extension + ": " + each.getKey().detail() + "\n" + each.getValue())
            .collect(Collectors.joining());
    assertThat(report + differences).isEmpty();
    assertThat(counts).as("the verdicts on mutants of the dialect's test programs").isNotEmpty();
  }

  /** The inputs that long runs have found, in the form in which a failing run reports them. */
  @TestFactory
  Stream<DynamicTest> inputsThatOnceFailedDoNot() throws IOException {
    String found = Files.readString(Project.RESOURCES.resolve("fuzz/found.txt"));
    return Stream.of(found.split("(?m)^--- ")).skip(1).map(FuzzTest::replay);
  }

  private static DynamicTest replay(String entry) {
    String name = "mutant." + entry.substring(0, entry.indexOf(':'));
    String[] titleAndProgram = entry.split("\n", 2);
    return dynamicTest(
        titleAndProgram[0],
        () -> assertThat(Verdict.of(name, titleAndProgram[1]).detail()).as("%s", entry).isEmpty());
  }

  private static List<String> programsOf(String extension) throws IOException {
    List<String> programs = new ArrayList<>();
    for (Path file : Project.sourcesUnder(Project.RESOURCES)) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      if (file.toString().endsWith("." + extension)
          && !text.isBlank()
          && text.length() <= LONGEST_PROGRAM) {
        programs.add(text);
      }
    }
    return programs;
  }
}
