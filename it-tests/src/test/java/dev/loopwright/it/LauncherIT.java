package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged distribution, unpacked away from the checkout, and the checkout's own launcher. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LauncherIT {
  @TempDir static Path home;
  private static Path installed;

  @TempDir Path work;

  @BeforeAll
  static void install() throws Exception {
    installed = Distribution.unpackInto(home.resolve("my tools"));
    Path launcher = home.relativize(installed.resolve("bin/loopwright"));
    Files.createSymbolicLink(home.resolve("loopwright"), launcher);
  }

  private ProcessBuilder process(Object... words) {
    ProcessBuilder process =
        new ProcessBuilder(new ArrayList<>(Outcome.words(words))).directory(work.toFile());
    process.environment().put("XDG_CACHE_HOME", home.resolve("my cache").toString());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return process;
  }

  private ProcessBuilder run(String name, String text) throws IOException {
    Files.writeString(work.resolve(name), text);
    return process(home.resolve("loopwright"), "run", name);
  }

  private static Outcome with(Map<String, String> variables, ProcessBuilder process)
      throws Exception {
    process.environment().putAll(variables);
    return Outcome.ofProcess(process);
  }

  @Test
  void tellsItsVersion() throws Exception {
    assertThat(Outcome.ofProcess(process(home.resolve("loopwright"), "--version")).success())
        .isEqualTo("loopwright " + Distribution.VERSION + "\n");
  }

  @Test
  void aRepeatedRunNeedsNeitherTranspilerNorCompiler() throws Exception {
    ProcessBuilder run = run("a.mmi", "#include \"b.mmi\"\n");
    Map<String, String> logged = Map.of("LOOPWRIGHT_OPTS", "-Xlog:class+load:file=loaded");
    for (String letter : List.of("A", "B")) {
      Files.writeString(work.resolve("b.mmi"), "output '" + letter + "';");
      assertThat(with(logged, run).success()).isEqualTo(letter);
      assertThat(Files.readString(work.resolve("loaded")))
          .containsPattern("javac.api.JavacTool source: shared objects file");
      assertThat(with(logged, run).success()).isEqualTo(letter);
      assertThat(Files.readString(work.resolve("loaded")))
          .doesNotContain("javac", "antlr", "picocli");
    }
  }

  @Test
  void noCacheLeavesNothingBehind() throws Exception {
    ProcessBuilder run = run("a.11l", "print(1)");
    run.command().add("--no-cache");
    assertThat(with(Map.of("XDG_CACHE_HOME", work.toString()), run).success()).isEqualTo("1\n");
    assertThat(work.toFile().list()).containsExactly("a.11l");
  }

  @Test
  void runsWithoutACache() throws Exception {
    Map<String, String> blocked = Map.of("XDG_CACHE_HOME", work.resolve("a.11l").toString());
    Outcome outcome = with(blocked, run("a.11l", "print(1)"));
    assertThat(outcome.err() + outcome.out()).isEqualTo("1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "tr_TR.UTF-8"})
  void accentsSurviveEvenALocaleThatIsNotInstalled(String locale) throws Exception {
    Files.writeString(work.resolve("plain"), "print(‘é’)");
    String script = "n=$(printf 'd\\303\\251j\\303\\240.11l'); mv plain $n; \"$0\" run $n; rm $n";
    ProcessBuilder shell = process("sh", "-c", script, home.resolve("loopwright"));
    assertThat(with(Map.of("LC_ALL", locale), shell).success()).isEqualTo("é\n");
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() throws Exception {
    Process process = run("yes.11l", "L\n   print(‘y’)\n").start();
    try {
      try (BufferedReader out = process.inputReader(UTF_8)) {
        assertThat(out.readLine()).isEqualTo("y");
      }
      assertThat(process.waitFor()).isZero();
      assertThat(process.getErrorStream()).isEmpty();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void runningOutOfMemoryGetsAPlainMessage() throws Exception {
    ProcessBuilder run = run("hoard.11l", "V all = [‘’]\nL\n   all.append(String(all.len))\n");
    assertThat(with(Map.of("LOOPWRIGHT_OPTS", "-Xmx64m"), run).failure(1))
        .contains("hoard.11l", "out of memory");
  }

  @Test
  void saysWhatToInstall() throws Exception {
    assertThat(with(Map.of("JAVA_HOME", work.toString()), run("a.11l", "")).failure(2))
        .contains("JAVA_HOME", "Install a JDK");
    for (String modules : List.of("java.se", "java.base")) {
      Map<String, String> jre = Map.of("LOOPWRIGHT_OPTS", "--limit-modules " + modules);
      assertThat(with(jre, run("a.11l", "")).failure(2)).contains("install a JDK");
    }
  }

  @Test
  void completesCommandsOptionsAndDialects() throws Exception {
    Path script = installed.resolve("completion/loopwright.bash");
    String complete =
        "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _loopwright;"
            + " echo ${COMPREPLY[*]}";
    Map<String, String> completions =
        Map.of(
            "e",
            "emit explain",
            "check --f",
            "--fail-on-warning --format",
            "run --dialect lo",
            "lodge lolcode");
    for (Map.Entry<String, String> typed : completions.entrySet()) {
      ProcessBuilder shell = process("bash", "-c", complete, script, home.resolve("loopwright"));
      shell.command().addAll(List.of(typed.getKey().split(" ")));
      assertThat(Outcome.ofProcess(shell).success()).isEqualTo(typed.getValue() + "\n");
    }
  }

  /** A script stands in for Maven: it counts its calls, and packs a launcher that only echoes. */
  @Test
  void aCheckoutBuildsOnceForAllAndAgainAfterAChange() throws Exception {
    Path launcher = Files.copy(Project.ROOT.resolve("loopwright"), work.resolve("loopwright"));
    Path sources = Files.createDirectories(work.resolve("transpiler/src/main"));
    Path maven = Files.createDirectory(work.resolve("bin")).resolve("mvn");
    Files.writeString(
        maven,
        """
        #!/bin/sh
        echo built | tee -a builds
        sleep 1
        mkdir -p transpiler/target/dist/bin && cd transpiler/target
        echo 'echo "$@"' >dist/bin/loopwright
        tar -czf loopwright-1.tar.gz dist
        """);
    assertThat(maven.toFile().setExecutable(true)).isTrue();
    assertThat(with(Map.of("JAVA_HOME", work.toString()), process(launcher)).failure(2))
        .contains("Install a JDK");

    Map<String, String> path =
        Map.of("PATH", maven.getParent() + File.pathSeparator + System.getenv("PATH"));
    ProcessBuilder three = process("sh", "-c", "for i in 1 2 3; do ./loopwright hi & done; wait");
    assertThat(with(path, three).success()).isEqualTo("hi\n".repeat(3));
    assertThat(Files.readAllLines(work.resolve("builds"))).hasSize(1);

    Files.setLastModifiedTime(sources, FileTime.from(Instant.now()));
    assertThat(with(path, process(launcher, "hi")).err()).contains("built");
    assertThat(with(path, process(launcher, "hi")).err()).isEmpty();
  }
}
