package dev.loopwright.it.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Options;
import dev.loopwright.api.Source;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Transpiler;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.trace.Notation;
import dev.loopwright.explain.trace.Trace;
import dev.loopwright.explain.trace.Tracer;
import dev.loopwright.it.Outcome;
import dev.loopwright.pipeline.Dialects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the steps of a trace hold, and the files of a site. */
class StepsTest {
  @TempDir private Path folder;

  /** A line for each step, such as {@code 3 `f` returns. {n=1} f{k=2}}. */
  private static List<String> steps(String name, String program) {
    Dialect dialect = Dialects.choose(null, name);
    SourceText text =
        new Transpiler(Options.defaults()).transpile(Source.ofText(name, program)).source();
    Properties facts = new Properties();
    try (InputStream in = dialect.getClass().getResourceAsStream("syntax.properties")) {
      facts.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Tracer(dialect, Options.defaults(), new Notation(facts), 500)
        .trace(text, List.of()).steps().stream()
            .map(
                step ->
                    (step.at().line() + " " + step.event()).strip()
                        + step.frames().stream()
                            .map(frame -> " " + frame.title() + spell(frame.variables()))
                            .collect(Collectors.joining()))
            .toList();
  }

  private static String spell(List<Trace.Cell> cells) {
    return cells.stream()
        .map(
            cell ->
                cell.label()
                    + "="
                    + cell.value().text()
                    + (cell.value().parts().isEmpty() ? "" : spell(cell.value().parts())))
        .collect(Collectors.joining(" ", "{", "}"));
  }

  @Test
  void aVariableExistsOnceItIsAssignedAndTheEndHasItsLastValue() {
    assertThat(
            steps(
                "a.noug",
                """
        var total = 10000000000.0
        if total < 0 then var unset = 1
        var total = "text"
        var total = 60
        if total < 0 then print(unset)
        var total += 1
        """))
        .containsExactly(
            "1 {}",
            "2 {total=10000000000.0}",
            "3 {total=10000000000.0}",
            "4 {total=\"text\"}",
            "5 {total=60}",
            "6 {total=60}",
            "0 The program ended. {total=61}");
  }

  @Test
  void aNumberThatATightLoopChangesIsCurrent() {
    assertThat(
            steps(
                "a.noug",
                "def f(n)\n  while n < 100 then var n = n * n\n  return n\nend\nprint(f(4))\n"))
        .contains("3 `f` returns `256`. {} f{n=256}");
  }

  @Test
  void aMethodShowsItsObjectInTheAuthorsNames() {
    assertThat(
            steps(
                "a.11l",
                """
        T Rule
           nud_bp = 1e10
           F raise(Int by)
              .nud_bp += by * 1e10
        V rule = Rule()
        rule.raise(1)
        """))
        .contains("4 `raise` returns. {rule=Rule{nud_bp=2e10}} raise{(.)=Rule{nud_bp=2e10} by=1}");
  }

  @Test
  void theCallersVariablesChangeWithAReferenceOrAGlobal() {
    assertThat(steps("a.mmi", "fn up(cell c) {\n  c += 1;\n  c += 2;\n}\ncell a;\nup(a);\n"))
        .contains("3 {a=1} up{c=1}", "4 `up` returns. {a=3} up{c=3}");
    assertThat(steps("a.lodge", "int n := 0\nfun up()\n\tn++\n\tn++\n;\nup()\n"))
        .contains("4 {n=1} up{}");
  }

  @Test
  void aReturnThatFailsLeavesNoLoop() {
    List<String> steps =
        steps("a.11l", "F f(Int d) -> Int\n   L(i) 2\n      R 6 I/ d\n   R 0\nprint(f(0))\n");
    assertThat(steps)
        .noneMatch(step -> step.contains("leaves"))
        .last()
        .isEqualTo("3 The program failed on line 3: division by zero. {} f{d=0 i=0}");
  }

  @Test
  void anErrorThatIsCaughtEndsTheCallsInBetween() {
    assertThat(
            steps(
                "a.11l",
                "T Oops\n   Int code\nF f()\n   L 2\n      X.throw Oops()\nX.try\n   f()\nX.catch Oops\n   print(1)\n"))
        .contains("9 {}");
  }

  @Test
  void leavingASwitchIsAStep() {
    assertThat(
            steps(
                "a.lol",
                "HAI 1.2\nI HAS A X ITZ 1\nX, WTF?\nOMG 1\nVISIBLE X\nGTFO\nOMGWTF\nVISIBLE 0\nOIC\nKTHXBYE\n"))
        .containsSubsequence("5 {X=1}", "6 {X=1}");
  }

  @Test
  void aGeneratorKeepsItsFrameBetweenItsValues() {
    assertThat(
            steps(
                "a.lodge",
                "fun two() Generator<int>\n\tint k := 5\n\tyield k\n\tyield k + 1\n;\nloop over n from two()\n\tprint(n)\n;\n"))
        .containsSubsequence("3 `two` yields `5`. {} two{k=5}", "7 {n=5}", "7 {n=6}");
  }

  @Test
  void aSiteKeepsNamesakesApartAndGivesEachItsInput() throws IOException {
    Path lessons = Files.createDirectories(folder.resolve("lessons/week 1"));
    Files.writeString(lessons.resolve("sum.11l"), "print(input())\n");
    Files.writeString(lessons.resolve("sum.lodge"), "print(stdin.read_line())\n");
    Files.writeString(lessons.resolve("sum.in"), "given\n");
    Files.writeString(lessons.resolve("sum.md"), "# <b>Sums\n\n<i>Add.\n");
    Path site = folder.resolve("site");
    Object[] line = {"explain", lessons.getParent(), "-o", site, "--trace"};
    Outcome.of(line).success();
    assertThat(site.resolve("index.html"))
        .content()
        .contains("week%201/sum.all.html", "&lt;b&gt;Sums")
        .doesNotContain("<i>");
    for (String name : List.of("sum.11l.html", "sum.lodge.html")) {
      assertThat(site.resolve("week 1").resolve(name))
          .content()
          .contains("given", "../loopwright.js");
    }
    Outcome.of(line).success();
    Files.writeString(site.resolve("index.html"), "mine");
    assertThat(Outcome.of(line).failure(2)).contains("was not made by explain");
  }

  @Test
  void wrongCallsAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.11l"), "print(:argv.len)\n");
    assertThat(Outcome.of("explain", file, file).failure(2)).contains("one program");
    assertThat(Outcome.of("explain", "--trace", file, file).failure(2)).contains("`--`");
    assertThat(Outcome.of("explain", "--trace", file, "--", "x").success()).contains("Output\n  2");
    assertThat(Outcome.of("explain", file, "-o", folder.resolve("x.pdf")).failure(2))
        .contains(".html");
    assertThat(Outcome.of("explain", file, "--quiz").failure(2)).contains("-o");
    assertThat(Outcome.of("explain", file, "--max-steps", 0).failure(2)).contains("from 1 to");
    assertThat(Outcome.of("explain", file, "--", "x").failure(2)).contains("with --trace");
    assertThat(Outcome.of("explain", folder, "-o", file).failure(2)).contains("a site is a folder");
    assertThat(Outcome.of("explain", file, "-o", file.resolve("a.html")).failure(2))
        .contains("cannot write");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    assertThat(Outcome.of("explain", empty, "-o", empty).failure(2)).contains("no programs");
    assertThat(Outcome.of("serve", "-").failure(2)).contains("not standard input");
    assertThat(Outcome.of("explain", folder).failure(2)).contains("-o SITE");
  }

  @Test
  void aFunctionThatOutlivesItsMakerHasAFrame() {
    assertThat(
            steps(
                "a.noug",
                "def make(k)\n  def add(x)\n    return x + k\n  end\n  return add\nend\nvar f = make(2)\nprint(f(1))\n"))
        .anyMatch(step -> step.startsWith("3 `add` returns `3`.") && step.contains("k=2"));
  }
}
