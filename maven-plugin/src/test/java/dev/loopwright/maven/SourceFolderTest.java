package dev.loopwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.api.Options;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs under LC_ALL=C, where Java cannot decode a file name that has accents. */
class SourceFolderTest {
  @TempDir private Path base;

  private void write(String... encodedPaths) throws IOException {
    for (String path : encodedPaths) {
      Path file = Path.of(URI.create(base.toUri() + "src/" + path));
      Files.createDirectories(file.getParent());
      Files.writeString(file, "print(1)\n");
    }
  }

  private List<JavaFile> generate(Options options, List<String> includes, String... excludes)
      throws Exception {
    SourceFolder folder = new SourceFolder(base, base.resolve("src"), includes, List.of(excludes));
    return folder.transpile(options).programs().stream().map(JavaFile::of).toList();
  }

  @Test
  void anyNameGivesLegalClassesAndPackages() throws Exception {
    write("caf%C3%A9%20noir.11l", "1st/class/list.LODGE", "men%C3%BC/a.noug");
    List<JavaFile> files = generate(Options.defaults(), List.of());
    assertThat(files)
        .extracting(JavaFile::source)
        .containsExactly("src/1st/class/list.LODGE", "src/café noir.11l", "src/menü/a.noug");
    assertThat(files.get(0).path()).startsWith("_1st/class_/List");
    assertThat(files.get(1).path()).isEqualTo("CafeNoir.java");
    assertThat(files.get(2).path()).isEqualTo("men_/A.java");
  }

  @Test
  void patternsChooseAndHiddenFilesNeverCount() throws Exception {
    write("a/one.11l", "a/.%23one.11l", "a/.old/two.11l", "a/drafts/three.11l", "b/four.11l");
    write("a/notes.txt");
    assertThat(generate(Options.defaults(), List.of("a/"), "**\\drafts/**"))
        .extracting(JavaFile::path)
        .containsExactly("a/One.java");
  }

  @Test
  void aDialectLetsPatternsTakeAnyExtension() throws Exception {
    write("one.txt", "two.md");
    Options options = Options.defaults().withDialect("11l").withPackageName("com.acme");
    assertThat(generate(options, List.of("*.txt")))
        .extracting(JavaFile::path)
        .containsExactly("com/acme/One.java");
  }
}
