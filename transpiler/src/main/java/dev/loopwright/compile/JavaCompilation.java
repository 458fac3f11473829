package dev.loopwright.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.loopwright.runtime.Console;
import dev.loopwright.support.DeepStack;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * What javac made of one file, compiled in this process against the runtime.
 *
 * @param classes the class files by binary name
 * @param warnings what javac warned of, each with its line of Java
 */
public record JavaCompilation(Map<String, byte[]> classes, List<String> warnings) {
  /** Inline concatenation spares each program the linking of it at run time, some 30 ms. */
  private static final List<String> ALWAYS =
      List.of("-proc:none", "-implicit:none", "-XDstringConcat=inline");

  /**
   * Compiles the file that holds the named class.
   *
   * @throws TooLargeException if it is past a limit
   * @throws IllegalStateException if javac refuses it otherwise, which is a fault of ours
   */
  public static JavaCompilation compile(String qualifiedName, String text, String... options) {
    try {
      return DeepStack.call("javac", () -> run(qualifiedName, text, List.of(options)));
    } catch (IllegalStateException e) {
      // javac wraps whatever goes wrong inside it.
      throw e.getCause() instanceof VirtualMachineError exhausted
          ? new TooLargeException(exhausted.toString(), 0)
          : e;
    } catch (OutOfMemoryError e) {
      throw new TooLargeException(e.toString(), 0);
    }
  }

  private static JavaCompilation run(String qualifiedName, String text, List<String> options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    StandardJavaFileManager standard = javac.getStandardFileManager(found, Locale.ROOT, UTF_8);
    List<String> all = new ArrayList<>(ALWAYS);
    all.addAll(options);
    try (MemoryFiles files = new MemoryFiles(standard)) {
      standard.setLocationFromPaths(
          StandardLocation.CLASS_PATH, List.of(CodeLocation.of(Console.class)));
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      StringWriter log = new StringWriter();
      List<JavaFileObject> sources = List.of(MemoryFiles.source(qualifiedName, text));
      if (!javac.getTask(log, files, found, all, null, sources).call()) {
        String errors = String.join("\n", describe(found, true, text));
        throw refusal("javac refused the Java of " + qualifiedName + ":\n" + errors + log, found);
      }
      return new JavaCompilation(files.classes(), describe(found, false, text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static IllegalStateException refusal(
      String detail, DiagnosticCollector<JavaFileObject> found) {
    for (Diagnostic<?> each : found.getDiagnostics()) {
      if (String.valueOf(each.getCode()).startsWith("compiler.err.limit.")) {
        return new TooLargeException(detail, (int) each.getLineNumber());
      }
    }
    return new IllegalStateException(detail);
  }

  private static List<String> describe(
      DiagnosticCollector<JavaFileObject> found, boolean errors, String text) {
    List<String> described = new ArrayList<>();
    for (Diagnostic<?> each : found.getDiagnostics()) {
      if ((each.getKind() == Diagnostic.Kind.ERROR) == errors && each.getLineNumber() > 0) {
        String line = text.lines().skip(each.getLineNumber() - 1).findFirst().orElse("");
        String message = each.getMessage(Locale.ROOT);
        described.add("line " + each.getLineNumber() + ": " + message + "\n    " + line.strip());
      } else if (errors && each.getKind() == Diagnostic.Kind.ERROR) {
        described.add(each.getMessage(Locale.ROOT));
      }
    }
    return described;
  }
}
