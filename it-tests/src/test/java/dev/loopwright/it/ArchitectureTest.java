package dev.loopwright.it;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.loopwright.pipeline.Dialects;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages to the one-way flow that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ROOT = "dev.loopwright";
  private static final URL TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation();
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS.getPath()))
          .importPackages(ROOT);

  /** Each package may use itself, the JDK, and those listed after it. */
  @ParameterizedTest
  @CsvSource({
    "runtime,  ''",
    "support,  ''",
    "source,   support",
    "ast,      source runtime",
    "idioms, source ast runtime",
    "bundle, com.sun.source",
    "frontend, source ast runtime org.antlr",
    "dialect, source ast idioms frontend runtime org.antlr",
    "passes, source ast idioms runtime",
    "java,     source ast passes runtime support com.palantir.javapoet",
    "pipeline, source ast bundle dialect passes java support",
    "api,      source ast dialect passes java pipeline support org.objectweb.asm",
    "launch,   runtime",
    "cache,    launch support",
    "compile,  api launch runtime support",
    "explain,  api bundle source ast dialect passes java pipeline compile launch runtime support",
    "serve, api source dialect pipeline compile explain launch support com.sun.net.httpserver",
    "lsp, api source ast dialect passes java pipeline explain support org.eclipse.lsp4j",
    "maven, api org.apache.maven org.codehaus.plexus org.sonatype.plexus org.w3c.dom org.xml.sax",
    "cli,      api dialect pipeline cache compile explain serve lsp launch support picocli"
  })
  void dataFlowsOneWay(String name, String allowed) {
    String[] packages =
        Arrays.stream((name + " " + allowed).split(" "))
            .flatMap(each -> Stream.of(ROOT + "." + each + "..", each + ".."))
            .toArray(String[]::new);
    String[] withJdk =
        Stream.concat(Stream.of(packages), Stream.of("java..", "javax..", "org.jspecify.."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(ROOT + "." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(withJdk)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheRegistryKnowsADialect() {
    slices().matching(ROOT + ".dialect.(*)..").should().notDependOnEachOther().check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".dialect.*..")
        .and()
        .doNotHaveSimpleName("Dialects")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".dialect.*..")
        .check(CLASSES);
  }

  /** This covers imports, a dialect's runtime, strings, comments, resources and scripts alike. */
  @ParameterizedTest
  @ValueSource(strings = {"transpiler/src/main", "transpiler/src/dist", "maven-plugin/src/main"})
  void noSharedFileNamesADialect(String folder) throws IOException {
    Stream<String> names =
        Dialects.all().stream()
            .flatMap(
                each ->
                    Stream.of(
                        each.name(), each.getClass().getSimpleName(), "\\." + each.extension()));
    Pattern dialect = Pattern.compile(names.collect(joining("|", "(?i)(", ")\\b")));
    try (Stream<Path> tree = Files.walk(Project.ROOT.resolve(folder))) {
      assertThat(tree.filter(Files::isRegularFile).filter(ArchitectureTest::isShared))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          dialect.matcher(Files.readString(file)).results().map(MatchResult::group))
                      .as("%s", file)
                      .isEmpty());
    }
  }

  private static boolean isShared(Path file) {
    String path = Project.ROOT.relativize(file).toString().replace('\\', '/');
    return !path.matches(".*/(dialect/\\w+/.*|Dialects\\.java)");
  }

  @Test
  void theRuntimesOfDialectsShareOnlyTheCore() {
    slices()
        .matching(ROOT + ".runtime.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAnyPackage("..common", "..collections"))
        .check(CLASSES);
  }

  /** It is not kept compatible, so generated code must never name it. */
  @Test
  void onlyTheRuntimeUsesItsCommonPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".runtime.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".runtime.common")
        .check(CLASSES);
  }

  @Test
  void theTranspilerHasNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage(ROOT + ".runtime..")
        .and()
        .areDeclaredInClassesThat()
        .areNotAssignableTo(Lexer.class) // ANTLR writes these.
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    Stream<String> shown =
        CLASSES.stream()
            .filter(type -> type.getPackageName().equals(ROOT + ".api"))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(types -> types.stream().map(JavaClass::getPackageName));
    assertThat(shown).isNotEmpty().allMatch(p -> p.startsWith("java.") || p.equals(ROOT + ".api"));
  }
}
