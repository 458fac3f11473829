import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * Times whole commands of ours against plain Java, in turn, and prints the best times as a Markdown
 * table. From the project's root: {@code java it-tests/benchmark/Benchmark.java [PART...]}, where a
 * part is kernels, start, output or scale. It exits 1 if a ratio is over its goal.
 */
public final class Benchmark {
  private static final Path KERNELS = Path.of("it-tests/benchmark/kernels");
  private static final Path LAUNCHER = Path.of("loopwright").toAbsolutePath();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Path JAVAC = JAVA.resolveSibling("javac");
  private static final Path RUNTIME = Path.of("target/launcher/home/lib/loopwright-runtime.jar");
  private static final Map<String, String> SIZES =
      Map.of("primes", "5000000\n", "collatz", "3000000\n", "zip", "200000\n", "cells", "d");

  private record Run(double seconds, byte[] output) {}

  private final Path work;
  private boolean overGoal;

  private Benchmark(Path work) {
    this.work = work;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> parts =
        arguments.length > 0 ? List.of(arguments) : List.of("kernels", "start", "output", "scale");
    Benchmark benchmark = new Benchmark(Files.createTempDirectory("loopwright-benchmark"));
    try {
      benchmark.measure(parts);
    } finally {
      try (Stream<Path> tree = Files.walk(benchmark.work)) {
        tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
    System.exit(benchmark.overGoal ? 1 : 0);
  }

  private void measure(List<String> parts) throws Exception {
    run("", LAUNCHER, "--version");
    List<Object> compile = new ArrayList<>(List.of(JAVAC, "-d", work));
    compile.addAll(kernelFiles(true));
    run("", compile.toArray());
    System.out.println("| measure | ours (s) | baseline (s) | ratio | goal |");
    System.out.println("| --- | ---: | ---: | ---: | ---: |");
    for (String part : parts) {
      switch (part) {
        case "kernels" -> kernels();
        case "start" -> startUp();
        case "output" -> output();
        case "scale" -> scale();
        default -> throw new IllegalArgumentException("there is no part called " + part);
      }
    }
  }

  private static List<Path> kernelFiles(boolean java) throws IOException {
    try (Stream<Path> files = Files.list(KERNELS)) {
      return files.filter(file -> file.toString().endsWith(".java") == java).sorted().toList();
    }
  }

  private void kernels() throws Exception {
    for (Path kernel : kernelFiles(false)) {
      String name = kernel.getFileName().toString();
      String stem = name.substring(0, name.indexOf('.'));
      String baseline = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
      Path jar = build(kernel);
      compare(
          name,
          name.endsWith(".noug") ? 2 : 1.15,
          3,
          () -> run(SIZES.get(stem), JAVA, "-jar", jar),
          () -> run(SIZES.get(stem), JAVA, "-cp", work, baseline));
    }
  }

  private void startUp() throws Exception {
    Path hello = work.resolve("hello.11l");
    Callable<Run> again = () -> run("", LAUNCHER, "run", hello);
    Callable<Run> first =
        () -> {
          Files.writeString(hello, "print(‘hi’) // " + System.nanoTime() + "\n");
          return again.call();
        };
    Path source = KERNELS.resolve("Hello.java");
    compare("first `run`, against `java Hello.java`", 1.5, 9, first, () -> run("", JAVA, source));
    compare(
        "repeated `run`, against `java Hello`",
        2,
        15,
        again,
        () -> run("", JAVA, "-cp", work, "Hello"));
  }

  /** The baseline is lci, which is not part of the project: it has to be on PATH. */
  private void output() throws Exception {
    Path lines = work.resolve("lines.lol");
    Files.writeString(
        lines,
        """
        HAI 1.3
        IM IN YR LINES UPPIN YR N TIL BOTH SAEM N AN 1000000
          VISIBLE "LINE " N
        IM OUTTA YR LINES
        KTHXBYE
        """);
    Callable<Run> lci = () -> run("", "lci", lines);
    try {
      lci.call();
    } catch (IOException e) {
      System.err.println("The output part is left out, since lci does not run: " + e.getMessage());
      return;
    }
    Path jar = build(lines);
    compare(
        "a million lines by `run`, against lci", 1, 5, () -> run("", LAUNCHER, "run", lines), lci);
    compare("a million lines by a jar, against lci", 1, 5, () -> run("", JAVA, "-jar", jar), lci);
  }

  private void scale() throws Exception {
    for (int lines : new int[] {2_000, 20_000}) {
      Path program = Files.writeString(work.resolve("large.11l"), largeProgram(lines));
      Path java = work.resolve("Large.java");
      compare(
          String.format(Locale.ROOT, "`emit` of %,d lines in 512 MB, against javac", lines),
          1,
          3,
          () -> run("", "env", "LOOPWRIGHT_OPTS=-Xmx512m", LAUNCHER, "emit", program, "-d", work),
          () -> run("", JAVAC, "-cp", RUNTIME, "-d", work, java));
    }
  }

  private static String largeProgram(int lines) {
    String tenLines =
        """
        F step%1$d(limit)
           V total = %1$d
           L(i) 0 .< limit
              I total %% 7 == i
                 L.break
              total += i * 2
           L.was_no_break
              total--
           R total
        print(step%1$d(5))
        """;
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < lines / 10; i++) {
      program.append(String.format(Locale.ROOT, tenLines, i));
    }
    return program.toString();
  }

  private Path build(Path source) throws Exception {
    Path jar = work.resolve(source.getFileName() + ".jar");
    run("", LAUNCHER, "build", source, "-o", jar);
    return jar;
  }

  private void compare(
      String name, double goal, int rounds, Callable<Run> ours, Callable<Run> other)
      throws Exception {
    double best = Double.MAX_VALUE;
    double otherBest = Double.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      Run run = ours.call();
      Run otherRun = other.call();
      if (!Arrays.equals(run.output(), otherRun.output())) {
        throw new IllegalStateException(name + ": the outputs differ");
      }
      best = Math.min(best, run.seconds());
      otherBest = Math.min(otherBest, otherRun.seconds());
    }
    double ratio = best / otherBest;
    overGoal |= ratio > goal;
    System.out.printf(
        Locale.ROOT, "| %s | %.3f | %.3f | %.2f | %.2f |%n", name, best, otherBest, ratio, goal);
  }

  private Run run(String input, Object... words) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
            .redirectInput(Files.writeString(work.resolve("input"), input).toFile())
            .redirectOutput(work.resolve("output").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IllegalStateException(builder.command() + " exited with " + status);
    }
    return new Run(seconds, Files.readAllBytes(work.resolve("output")));
  }
}
