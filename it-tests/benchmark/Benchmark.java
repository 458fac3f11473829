import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole commands of ours against plain Java, in turn, and prints the best times as a Markdown
 * table. From the project's root: {@code java it-tests/benchmark/Benchmark.java [PART...]}, where a
 * part is kernels, programs, growth, start, output, scale or editor. It exits 1 if a ratio is over
 * its goal. Given {@code --update} alone, it runs every part and puts the table into
 * docs/performance.md.
 */
public final class Benchmark {
  private static final Path KERNELS = Path.of("it-tests/benchmark/kernels");
  private static final Path PROGRAMS = KERNELS.resolveSibling("programs");
  private static final Path GROWTH = KERNELS.resolveSibling("growth");
  private static final Path SCALE = KERNELS.resolveSibling("scale");
  private static final Path PAGE = Path.of("docs/performance.md");
  private static final Path LAUNCHER = Path.of("loopwright").toAbsolutePath();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Path JAVAC = JAVA.resolveSibling("javac");
  private static final Path RUNTIME = Path.of("target/launcher/home/lib/loopwright-runtime.jar");
  private static final Map<String, String> SIZES =
      Map.of("primes", "5000000\n", "collatz", "3000000\n", "zip", "200000\n", "cells", "d");

  private record Run(double seconds, byte[] output) {
    Run withoutOutput() {
      return new Run(seconds, new byte[0]);
    }
  }

  private final Path work;
  private final StringBuilder table = new StringBuilder();
  private boolean overGoal;

  private Benchmark(Path work) {
    this.work = work;
  }

  public static void main(String[] arguments) throws Exception {
    boolean update = List.of(arguments).equals(List.of("--update"));
    List<String> parts =
        update || arguments.length == 0
            ? List.of("kernels", "programs", "growth", "start", "output", "scale", "editor")
            : List.of(arguments);
    Benchmark benchmark = new Benchmark(Files.createTempDirectory("loopwright-benchmark"));
    try {
      benchmark.measure(parts);
      if (update) {
        benchmark.updatePage();
      }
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
    compile.addAll(filesIn(KERNELS, true));
    compile.addAll(filesIn(PROGRAMS, true));
    run("", compile.toArray());
    print("Measured on %s.\n\n", machine());
    print("| measure | ours (s) | baseline (s) | ratio | goal |\n");
    print("| --- | ---: | ---: | ---: | ---: |\n");
    for (String part : parts) {
      switch (part) {
        case "kernels" -> kernels();
        case "programs" -> programs();
        case "growth" -> growth();
        case "start" -> startUp();
        case "output" -> output();
        case "scale" -> scale();
        case "editor" -> editor();
        default -> throw new IllegalArgumentException("there is no part called " + part);
      }
    }
  }

  private static String machine() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    Matcher model =
        Pattern.compile("model name\\s*: (.*)")
            .matcher(Files.exists(cpuInfo) ? Files.readString(cpuInfo) : "");
    return String.format(
        Locale.ROOT,
        "%d cores (%s), %s, Java %s",
        Runtime.getRuntime().availableProcessors(),
        model.find() ? model.group(1) : System.getProperty("os.arch"),
        System.getProperty("os.name"),
        System.getProperty("java.version"));
  }

  private void print(String format, Object... values) {
    String text = String.format(Locale.ROOT, format, values);
    table.append(text);
    System.out.print(text);
  }

  private void updatePage() throws IOException {
    String figures = "Measured on (.+\n)+\n(\\|.*\n)+";
    String page = Files.readString(PAGE);
    Files.writeString(PAGE, page.replaceFirst(figures, Matcher.quoteReplacement(table.toString())));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static List<Path> filesIn(Path folder, boolean java) throws IOException {
    return filesIn(folder).stream()
        .filter(f -> f.toString().endsWith(".java") == java && !f.endsWith("sizes.tsv"))
        .toList();
  }

  private static String stemOf(Path file) {
    return file.getFileName().toString().replaceFirst("\\..*", "");
  }

  private static String classOf(Path file) {
    return Character.toUpperCase(stemOf(file).charAt(0)) + stemOf(file).substring(1);
  }

  private void kernels() throws Exception {
    for (Path kernel : filesIn(KERNELS, false)) {
      String name = kernel.getFileName().toString();
      String stem = stemOf(kernel);
      String baseline = classOf(kernel);
      Path jar = build(kernel);
      compare(
          name,
          name.endsWith(".noug") ? 2 : 1.15,
          3,
          () -> run(SIZES.get(stem), JAVA, "-jar", jar),
          () -> run(SIZES.get(stem), JAVA, "-cp", work, baseline));
    }
  }

  /** Each program as a jar, and then as the Java that a Maven build compiles. */
  private void programs() throws Exception {
    Map<String, String> sizes = new HashMap<>();
    Files.readAllLines(PROGRAMS.resolve("sizes.tsv"))
        .forEach(line -> sizes.put(line.split("\t", -1)[0], line.split("\t", -1)[1] + "\n"));
    Map<String, List<Double>> ratios = new TreeMap<>();
    for (Path program : filesIn(PROGRAMS, false)) {
      String name = program.getFileName().toString();
      String size = sizes.get(stemOf(program));
      double goal = name.endsWith(".noug") || name.endsWith(".lol") ? 2 : 1.25;
      Callable<Run> baseline = () -> run(size, JAVA, "-cp", work, classOf(program));
      Path jar = build(program);
      String group = goal == 2 ? "Nougaro and LOLCODE" : "11l and Lodge";
      ratios
          .computeIfAbsent(group, key -> new ArrayList<>())
          .add(compare(name, goal, 3, () -> run(size, JAVA, "-jar", jar), baseline));
      Path classes = Files.createTempDirectory(work, "emitted");
      run("", LAUNCHER, "emit", program, "-d", classes);
      run("", JAVAC, "-cp", RUNTIME, "-d", classes, classes.resolve(classOf(program) + ".java"));
      ratios
          .computeIfAbsent(group + " by `emit`", key -> new ArrayList<>())
          .add(
              compare(
                  name + " by `emit`",
                  goal,
                  3,
                  () ->
                      run(
                          size,
                          JAVA,
                          "-cp",
                          classes + File.pathSeparator + RUNTIME,
                          classOf(program)),
                  baseline));
    }
    ratios.forEach(
        (group, all) ->
            print(
                "| %s, geometric mean | | | %.2f | |\n",
                group, Math.exp(all.stream().mapToDouble(Math::log).average().orElseThrow())));
  }

  /** The two print different numbers, so only the times are compared. */
  private void growth() throws Exception {
    for (Path program : filesIn(GROWTH)) {
      Path large = build(program);
      Path small =
          build(
              Files.writeString(
                  work.resolve("small-" + program.getFileName()),
                  Files.readString(program).replace("400000", "40000")));
      compare(
          program.getFileName() + ", against a tenth of the work",
          3,
          3,
          () -> run("", JAVA, "-jar", large).withoutOutput(),
          () -> run("", JAVA, "-jar", small).withoutOutput());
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
    for (Path sample : filesIn(SCALE)) {
      for (int lines : new int[] {2_000, 20_000}) {
        Path program = Files.write(work.resolve(sample.getFileName()), enlarge(sample, lines));
        Path java = work.resolve("Large.java");
        compare(
            String.format(
                Locale.ROOT, "`emit` of %s, %,d lines, against javac", sample.getFileName(), lines),
            1,
            4,
            () -> run("", "env", "LOOPWRIGHT_OPTS=-Xmx512m", LAUNCHER, "emit", program, "-d", work),
            () -> run("", JAVAC, "-cp", RUNTIME, "-d", work, java));
      }
    }
  }

  /** The time from an edit to its diagnostics: the median of the later half of sixty edits. */
  private void editor() throws Exception {
    for (Path sample : filesIn(SCALE)) {
      String text =
          String.join("\n", enlarge(sample, 300))
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\t", "\\t")
              .replace("\n", "\\n");
      String file = "'textDocument':{'uri':'" + sample.toUri() + "','version':1";
      Process server =
          new ProcessBuilder(LAUNCHER.toString(), "lsp")
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        exchange(server, "'id':1,'method':'initialize','params':{'capabilities':{}}", "");
        exchange(
            server,
            "'method':'textDocument/didOpen','params':{"
                + file
                + ",'languageId':'','text':'TEXT'}}",
            text);
        double[] seconds = new double[60];
        for (int edit = 0; edit < seconds.length; edit++) {
          long start = System.nanoTime();
          String reply =
              exchange(
                  server,
                  "'method':'textDocument/didChange','params':{"
                      + file
                      + "},'contentChanges':[{'text':'TEXT'}]}",
                  text + "\\n".repeat(edit + 1));
          seconds[edit] = (System.nanoTime() - start) / 1e9;
          if (!reply.contains("\"diagnostics\":[]")) {
            throw new IllegalStateException(sample + ": " + reply);
          }
        }
        Arrays.sort(seconds, 30, 60);
        report(
            "an edit to 300 lines of " + sample.getFileName() + ", against 0.1 s",
            seconds[45],
            0.1,
            1);
      } finally {
        server.destroy();
      }
    }
  }

  /** Sends a message that is written with single quotes, and returns the next that arrives. */
  private static String exchange(Process server, String members, String text) throws IOException {
    byte[] message =
        ("{'jsonrpc':'2.0'," + members + "}")
            .replace('\'', '"')
            .replace("TEXT", text)
            .getBytes(UTF_8);
    server
        .getOutputStream()
        .write(("Content-Length: " + message.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(message);
    server.getOutputStream().flush();
    String header = "";
    while (!header.endsWith("\r\n\r\n")) {
      int next = server.getInputStream().read();
      if (next < 0) {
        throw new IOException("the language server ended");
      }
      header += (char) next;
    }
    return new String(
        server.getInputStream().readNBytes(Integer.parseInt(header.replaceAll("\\D", ""))), UTF_8);
  }

  /** Repeats all but a sample's first and last lines, each time with another number for 999. */
  private static List<String> enlarge(Path sample, int length) throws IOException {
    List<String> lines = Files.readAllLines(sample);
    List<String> large = new ArrayList<>(lines.subList(0, 1));
    for (int copy = 0; large.size() < length; copy++) {
      for (String line : lines.subList(1, lines.size() - 1)) {
        large.add(line.replace("999", Integer.toString(copy)));
      }
    }
    large.add(lines.get(lines.size() - 1));
    return large;
  }

  private Path build(Path source) throws Exception {
    Path jar = work.resolve(source.getFileName() + ".jar");
    run("", LAUNCHER, "build", source, "-o", jar);
    return jar;
  }

  private double compare(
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
    report(name, best, otherBest, goal);
    return best / otherBest;
  }

  private void report(String name, double best, double otherBest, double goal) {
    double ratio = best / otherBest;
    overGoal |= ratio > goal;
    print("| %s | %.3f | %.3f | %.2f | %.2f |\n", name, best, otherBest, ratio, goal);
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
