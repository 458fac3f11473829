package dev.loopwright.it.size;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Translation;
import dev.loopwright.api.Transpiler;
import dev.loopwright.it.Outcome;
import dev.loopwright.launch.Origins;
import dev.loopwright.launch.Program;
import dev.loopwright.runtime.Loops;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A program's Java, compiled as a user's own build does: for debugging, on an ordinary stack. */
record Built(Translation java, List<Path> classFiles) {
  private static final long ORDINARY_STACK = 1 << 20;
  private static final Pattern INSTRUCTION = Pattern.compile(" *(\\d+): ([a-z]\\w*) *(\\d+)?.*");

  /** The length of a method's bytecode, and whether it jumps backwards. */
  record Method(String heading, int bytes, boolean loops) {}

  static Built from(String extension, String text, Path folder) throws Exception {
    Result result =
        new Transpiler(Options.defaults()).transpile(Source.ofText("big." + extension, text));
    assertThat(result.translation()).as("%s", result.diagnostics()).isPresent();
    Translation java = result.translation().orElseThrow();
    Path file = Files.writeString(folder.resolve(java.className() + ".java"), java.text());
    Path runtime = Path.of(Loops.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    FutureTask<String> javac =
        new FutureTask<>(
            () -> tool("javac", "-g", "-Xlint:all", "-proc:none", "-cp", runtime, file));
    new Thread(null, javac, "javac", ORDINARY_STACK).start();
    assertThat(javac.get()).isEmpty();
    try (Stream<Path> files = Files.list(folder)) {
      return new Built(java, files.filter(each -> each.toString().endsWith(".class")).toList());
    }
  }

  private static String tool(String name, Object... arguments) {
    StringWriter said = new StringWriter();
    PrintWriter writer = new PrintWriter(said, true);
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words);
    return said.toString();
  }

  /** Runs it, and returns what it printed. */
  String output() throws Exception {
    Map<String, byte[]> classes = new HashMap<>();
    for (Path file : classFiles) {
      classes.put(file.getFileName().toString().replace(".class", ""), Files.readAllBytes(file));
    }
    Program program = new Program(classes, new Origins(java.className(), "big", Map.of()));
    return Outcome.ofProgram(program).success();
  }

  List<Method> methods() {
    return classFiles.stream()
        .flatMap(file -> Stream.of(tool("javap", "-c", "-p", file).split("\\R\\R")))
        .map(Built::methodIn)
        .toList();
  }

  private static Method methodIn(String listing) {
    int bytes = 0;
    boolean loops = false;
    for (Matcher line :
        listing.lines().map(INSTRUCTION::matcher).filter(Matcher::matches).toList()) {
      bytes = Integer.parseInt(line.group(1));
      loops |= line.group(2).matches("goto.*|if.*") && Integer.parseInt(line.group(3)) < bytes;
    }
    return new Method(listing.lines().findFirst().orElse(""), bytes, loops);
  }
}
