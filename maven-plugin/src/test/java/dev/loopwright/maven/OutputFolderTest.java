package dev.loopwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir private Path base;

  private Path output(String path) {
    return base.resolve("out").resolve(path);
  }

  private JavaFile file(String path, String source) throws IOException {
    Files.writeString(base.resolve(source), "");
    return new JavaFile(path, source, JavaFile.HEADER + " from " + source + "\n");
  }

  private OutputFolder.Changes update(String owner, JavaFile... files) throws Exception {
    return new OutputFolder(base, output(""), owner).update(List.of(files));
  }

  @Test
  void removesAFileWithItsEmptyFolders() throws Exception {
    update("main", file("a/b/One.java", "one.11l"));
    assertThat(update("main").removed()).containsExactly(output("a/b/One.java"));
    assertThat(output("")).isEmptyDirectory();
  }

  @Test
  void keepsAnEditedFileAndACopy() throws Exception {
    update("main", file("One.java", "one.11l"));
    Files.copy(output("One.java"), output("Copy.java"));
    Files.writeString(output("One.java"), "class One {}");
    assertThat(update("main").abandoned()).containsExactly(output("One.java"));
    assertThat(output("One.java")).hasContent("class One {}");
    assertThat(output("Copy.java")).exists();
  }

  @Test
  void restoresAFileThatWasEditedOrDeleted() throws Exception {
    JavaFile one = file("One.java", "one.11l");
    JavaFile two = file("Two.java", "two.11l");
    update("main", one, two);
    Files.writeString(output("One.java"), one.text() + "// more");
    Files.delete(output("Two.java"));
    assertThat(update("main", one, two).written()).hasSize(2);
    assertThat(output("One.java")).hasContent(one.text());
  }

  @Test
  void refusesToReplaceAHandwrittenFile() throws Exception {
    Files.createDirectories(output(""));
    Files.writeString(output("One.java"), "class One {}");
    assertThatThrownBy(() -> update("main", file("One.java", "one.11l")))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContainingAll("one.11l", "One.java", "not generated");
    assertThat(output("One.java")).hasContent("class One {}");
  }

  @Test
  void executionsShareAFolder() throws Exception {
    update("first", file("One.java", "one.11l"));
    update("second", file("Two.java", "two more.11l"));
    assertThat(output("One.java")).exists();
    assertThatThrownBy(() -> update("second", file("One.java", "one.lol")))
        .hasMessageContainingAll("one.11l", "one.lol");

    Files.delete(base.resolve("one.11l"));
    assertThat(update("third").removed()).containsExactly(output("One.java"));
  }

  @Test
  void aDamagedLedgerDeletesNothingOutside() throws Exception {
    update("main", file("One.java", "one.11l"));
    Files.copy(output("One.java"), base.resolve("One.java"));
    Path ledger = output(Ledger.FILE_NAME);
    Files.writeString(ledger, "../" + Files.readString(ledger));
    assertThat(update("main").removed()).isEmpty();
    assertThat(base.resolve("One.java")).exists();
  }
}
