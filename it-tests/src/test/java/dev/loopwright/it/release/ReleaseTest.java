package dev.loopwright.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import dev.loopwright.compile.Programs;
import dev.loopwright.it.Project;
import dev.loopwright.it.TestProgram;
import dev.loopwright.launch.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * All that a release made public is still there. {@code -Drelease.update} adds today's signatures
 * to the listings under {@code release}, and removes none.
 */
class ReleaseTest {
  private static final boolean UPDATE = Boolean.getBoolean("release.update");
  private static final Path LISTINGS = Project.RESOURCES.resolve("release");
  private static final String HAS_ONLY_MAIN = "is class, new(), static void main(String[])";

  @ParameterizedTest
  @ValueSource(strings = {"api", "runtime"})
  void ourClassesKeepTheirSignatures(String name) throws IOException {
    Listing today = new Listing();
    for (JavaClass found : new ClassFileImporter().importPackages("dev.loopwright." + name)) {
      if (Signatures.isExported(found.reflect())) {
        today.add(found.getName(), Signatures.of(found.reflect()));
      }
    }
    check(LISTINGS.resolve(name + ".txt"), today);
  }

  @Test
  void generatedClassesKeepTheirSignatures() throws Exception {
    Path listing = LISTINGS.resolve("generated.txt");
    Listing today = new Listing();
    for (String program : UPDATE ? allPrograms() : programsIn(Listing.read(listing))) {
      addGenerated(program, today);
    }
    check(listing, today);
  }

  @Test
  void aLostMemberOrSupertypeIsNoticed() {
    Listing released = new Listing();
    released.add("Counter", Signatures.of(Released.class));
    Listing today = new Listing();
    today.add("Counter", Signatures.of(Changed.class));
    assertThat(released.missingFrom(today))
        .containsExactly("Counter: extends Cloneable", "Counter: int count(List<String>)");
  }

  private static void check(Path file, Listing today) throws IOException {
    Listing released = Listing.read(file);
    assertThat(released.missingFrom(today)).as("what is gone of %s", file).isEmpty();
    if (UPDATE) {
      today.write(file);
    }
    assertThat(Listing.read(file).owners()).isNotEmpty();
  }

  private static List<String> programsIn(Listing listing) {
    return listing.owners().stream().map(owner -> owner.split(" ")[0]).distinct().toList();
  }

  private static List<String> allPrograms() throws IOException {
    List<Path> files = new ArrayList<>(Project.sourcesUnder(Project.ROOT.resolve("examples")));
    files.addAll(Project.sourcesUnder(Project.RESOURCES));
    return files.stream()
        .map(file -> Project.ROOT.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  /** Adds the classes that {@code emit} makes of a program, if they offer more than a main. */
  private static void addGenerated(String path, Listing listing) throws Exception {
    Path file = Project.ROOT.resolve(path);
    Result result = new Transpiler(new TestProgram(file).options()).transpile(Source.ofFile(file));
    if (result.translation().isEmpty()) {
      return;
    }
    Program program = Programs.compile(result.source(), result.translation().get());
    ClassLoader loader = program.newLoader();
    for (String name : program.classes().keySet()) {
      Class<?> type = loader.loadClass(name);
      boolean isBare = String.join(", ", Signatures.of(type)).equals(HAS_ONLY_MAIN);
      if (Signatures.isExported(type) && !isBare) {
        listing.add(path + " " + name, Signatures.of(type));
      }
    }
  }

  private interface Released extends Cloneable {
    int count(List<String> words);

    void reset();
  }

  private interface Resettable {
    void reset();
  }

  private interface Changed extends Resettable {
    long count(List<String> words);
  }
}
