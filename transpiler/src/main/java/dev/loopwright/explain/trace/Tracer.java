package dev.loopwright.explain.trace;

import dev.loopwright.api.Options;
import dev.loopwright.api.SourceText;
import dev.loopwright.ast.Purpose;
import dev.loopwright.compile.JavaCompilation;
import dev.loopwright.compile.Programs;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.java.JavaSource;
import dev.loopwright.launch.Origins;
import dev.loopwright.launch.Program;
import dev.loopwright.launch.Runner;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import dev.loopwright.support.DeepStack;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates a program once more, with probes, and runs that. This Java is never shown.
 *
 * @param maxSteps after how many steps a run is cut
 */
public record Tracer(Dialect dialect, Options options, Notation notation, int maxSteps) {
  /** Runs a program that is known to translate. It reads the standard input as it is. */
  public Trace trace(SourceText text, List<String> arguments) {
    String content = String.join("\n", text.lines()) + "\n";
    SourceFile source = new SourceFile(text.name(), text.path().orElse(null), content);
    Probes probes = new Probes();
    SourceNames names = new SourceNames();
    Program program =
        compile(DeepStack.call("tracer", () -> translate(source, probes, names)), source);

    Recorder recorder = new Recorder(probes, new Values(new Shapes(notation, names)), maxSteps);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    PrintStream formerOut = System.out;
    PrintStream formerErr = System.err;
    System.setOut(recorder);
    System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
    try {
      int status = Runner.run(program, arguments);
      return recorder.finish(status, errors.toString(StandardCharsets.UTF_8), source.name());
    } finally {
      System.setOut(formerOut);
      System.setErr(formerErr);
    }
  }

  private JavaSource translate(SourceFile source, Probes probes, SourceNames names) {
    FileEnvironment environment =
        new FileEnvironment(
            options.includePath(), options.encoding().orElse(null), options.int64());
    // An optimisation may move a value out of its variable, or drop a statement.
    environment.askForPlainForms();
    JavaSource java =
        Pipeline.translate(
            dialect,
            source,
            new Target("", Purpose.RUNNING),
            environment,
            typed -> {
              names.remember(typed);
              Instrumenter.instrument(typed, source, probes, notation.word("self", "this"));
            });
    if (java == null) {
      throw new IllegalStateException("probes broke the program: " + environment.problems().all());
    }
    return java;
  }

  private static Program compile(JavaSource java, SourceFile source) {
    Map<Integer, Origins.Line> lines = new HashMap<>();
    for (int i = 0; i < java.origins().size(); i++) {
      Span at = java.origins().get(i);
      if (at != null) {
        String text = Programs.excerpt(at.file().line(at.line()));
        lines.put(i + 1, new Origins.Line(at.file().name(), at.line(), at.lastLine(), text));
      }
    }
    return new Program(
        JavaCompilation.compile(java.className(), java.text()).classes(),
        new Origins(java.className(), source.name(), lines));
  }
}
