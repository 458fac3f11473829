package dev.loopwright.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.launch.Origins;
import dev.loopwright.launch.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProgramCacheTest {
  private static final List<String> WORDS = List.of("run", "a.mmi");
  private static final Origins ORIGINS =
      new Origins("A", "a.mmi", Map.of(7, new Origins.Line("a.mmi", 2, 3, "output 'é';")));
  private static final CachedRun RUN =
      new CachedRun("a warning", new Program(Map.of("A", new byte[] {1, 2, 3}), ORIGINS));

  @TempDir Path work;
  private CacheFolder folder;
  private ProgramCache cache;
  private Path source;
  private Path absent;
  private Inputs inputs;

  @BeforeEach
  void setUp() throws IOException {
    folder = new CacheFolder(work.resolve("cache"), 3, 10_000);
    cache = new ProgramCache(folder, "version 1");
    source = Files.writeString(work.resolve("a.mmi"), "one");
    absent = work.resolve("nearer.mmi");
    inputs = new Inputs(List.of(source), List.of(absent), Instant.now().plusSeconds(60));
    assertThat(cache.store(WORDS, inputs, RUN)).isTrue();
  }

  private File[] entries() {
    return folder.path().toFile().listFiles();
  }

  @Test
  void givesBackWhatWasStored() {
    CachedRun found = cache.find(WORDS).orElseThrow();
    assertThat(found.warnings()).isEqualTo("a warning");
    assertThat(found.program().origins()).isEqualTo(ORIGINS);
    assertThat(found.program().classes().get("A")).containsExactly(1, 2, 3);
  }

  @Test
  void missesOtherOptionsAndOtherInstallations() {
    assertThat(cache.find(List.of("run", "a.mmi", "--int64"))).isEmpty();
    assertThat(new ProgramCache(folder, "version 2").find(WORDS)).isEmpty();
  }

  @Test
  void seesAnEditThatKeepsSizeAndDate() throws IOException {
    FileTime date = Files.getLastModifiedTime(source);
    Files.setLastModifiedTime(Files.writeString(source, "two"), date);
    assertThat(cache.find(WORDS)).isEmpty();
  }

  @Test
  void seesAnIncludeThatAppearsEarlierOnThePath() throws IOException {
    Files.writeString(absent, "");
    assertThat(cache.find(WORDS)).isEmpty();
  }

  @Test
  void keepsNothingThatDependsOnWhatAFolderHolds() throws IOException {
    Files.createDirectory(absent);
    assertThat(cache.find(WORDS)).isEmpty();
    assertThat(cache.store(WORDS, inputs, RUN)).isFalse();
  }

  @Test
  void keepsNothingOfASourceThatChangedMeanwhile() {
    Inputs older = new Inputs(List.of(source), List.of(), Instant.EPOCH);
    assertThat(cache.store(WORDS, older, RUN)).isFalse();
  }

  @Test
  void skipsAnEntryDamagedAnywhere() throws IOException {
    Path entry = entries()[0].toPath();
    byte[] sound = Files.readAllBytes(entry);
    for (int i = 0; i < sound.length; i++) {
      byte[] flipped = sound.clone();
      flipped[i] ^= 0x40;
      Files.write(entry, flipped);
      assertThat(cache.find(WORDS)).isEmpty();
      Files.write(entry, Arrays.copyOf(sound, i));
      assertThat(cache.find(WORDS)).isEmpty();
    }
  }

  @Test
  void dropsTheEntryUnusedForLongest() {
    assertThat(entries()[0].setLastModified(0)).isTrue();
    for (String name : List.of("b", "c", "d")) {
      cache.store(List.of("run", name), inputs, RUN);
    }
    assertThat(entries()).hasSize(3);
    assertThat(cache.find(WORDS)).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void distrustsAFolderThatOthersCanWrite() throws IOException {
    Files.setPosixFilePermissions(folder.path(), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(cache.find(WORDS)).isEmpty();
    assertThat(cache.store(WORDS, inputs, RUN)).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyItsUserCanReadAnEntry() throws IOException {
    assertThat(Files.getPosixFilePermissions(entries()[0].toPath()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void goesWithoutAFolderThatCannotBeMade() {
    ProgramCache blocked = new ProgramCache(new CacheFolder(source.resolve("x"), 3, 10_000), "");
    assertThat(blocked.store(WORDS, inputs, RUN)).isFalse();
    assertThat(blocked.find(WORDS)).isEmpty();
  }

  @Test
  void neverShowsHalfAnEntryToAConcurrentRun() {
    ProgramCache roomy = new ProgramCache(new CacheFolder(folder.path(), 99, 99_999), "version 1");
    assertThat(
            IntStream.range(0, 200)
                .parallel()
                .allMatch(i -> roomy.store(WORDS, inputs, RUN) && roomy.find(WORDS).isPresent()))
        .isTrue();
  }
}
