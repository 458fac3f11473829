package dev.loopwright.runtime.elevenl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FsTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreNeitherEnteredNorEmptied(@TempDir Path folder) throws IOException {
    Path kept = Files.createFile(Files.createDirectory(folder.resolve("kept")).resolve("file"));
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    Path link = Files.createSymbolicLink(doomed.resolve("link"), folder.resolve("kept"));
    assertThat(Fs.walkDir(doomed.toString(), false)).containsExactly(link.toString());
    assertThat(Fs.removeAll(doomed.toString())).isEqualTo(2);
    assertThat(kept).exists();
  }

  @Test
  void theEmptyNameIsNoFolder() {
    assertThat(Fs.isDir("")).isFalse();
    assertThatThrownBy(() -> Fs.listDir("")).isInstanceOf(FileNotFoundError.class);
  }
}
