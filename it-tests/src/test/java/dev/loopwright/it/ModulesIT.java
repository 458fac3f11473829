package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars as modules: what they export, and that a module of the user's can call them. */
class ModulesIT {
  @TempDir static Path home;
  private static Path jars;

  @TempDir Path work;

  @BeforeAll
  static void install() throws Exception {
    jars = Distribution.unpackInto(home).resolve("lib");
  }

  private static ModuleDescriptor module(String name) {
    return ModuleFinder.of(jars).find(name).orElseThrow().descriptor();
  }

  @Test
  void theTranspilerExportsItsApiAlone() {
    assertThat(module("dev.loopwright.transpiler").exports())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactly("dev.loopwright.api");
  }

  @Test
  void theRuntimeExportsAllThatGeneratedCodeMayName() {
    ModuleDescriptor runtime = module("dev.loopwright.runtime");
    List<String> named = runtime.packages().stream().filter(p -> !p.endsWith(".common")).toList();
    assertThat(runtime.exports())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(named);
  }

  @Test
  void aModuleCanTranspile() throws Exception {
    Files.writeString(
        Files.createDirectory(work.resolve("acme")).resolve("Main.java"),
        """
        package acme;

        import dev.loopwright.api.*;

        public class Main {
          public static void main(String[] args) {
            Source source = Source.ofText("sum.11l", "print(sum([1, 2]))");
            Result result = new Transpiler(Options.defaults()).transpile(source);
            System.out.print(result.translation().orElseThrow().text());
          }
        }
        """);
    assertThat(runModule("requires dev.loopwright.transpiler;")).contains("class Sum");
  }

  @Test
  void aModuleCanHoldGeneratedCode() throws Exception {
    String program = "class Point\n  var x = 1\nend\nprint(Point() == Point())\n";
    Path source = Files.writeString(work.resolve("main.noug"), program);
    Outcome.of("emit", source, "--package", "acme", "-d", work).success();
    assertThat(runModule("requires dev.loopwright.runtime; opens acme to dev.loopwright.runtime;"))
        .isEqualToIgnoringNewLines("1");
  }

  /** Compiles {@code acme.Main} into a module with these directives, and gives its output. */
  private String runModule(String directives) throws Exception {
    Path descriptor = work.resolve("module-info.java");
    Files.writeString(descriptor, "module acme { " + directives + " }");
    Path main = work.resolve("acme/Main.java");
    Path classes = work.resolve("classes");
    jdk("javac", "-Xlint:all", "-Werror", "-p", jars, "-d", classes, descriptor, main);
    return jdk("java", "-p", jars + File.pathSeparator + classes, "-m", "acme/acme.Main");
  }

  private static String jdk(String tool, Object... arguments) throws Exception {
    Path program = Path.of(System.getProperty("java.home"), "bin", tool);
    ProcessBuilder process = new ProcessBuilder(program.toString());
    process.command().addAll(Outcome.words(arguments));
    return Outcome.ofProcess(process).success();
  }
}
