package dev.loopwright.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** The Windows launcher under Wine, with the JDK for Windows that {@code WINDOWS_JDK} names. */
@EnabledIfEnvironmentVariable(named = "WINDOWS_JDK", matches = ".+")
@Timeout(300)
class WindowsLauncherIT {
  private static final String JDK = "C:\\Program Files\\my jdk";
  private static final String BIN =
      "C:\\Program Files (x86)\\loopwright-" + Distribution.VERSION + "\\bin";

  @TempDir static Path prefix;

  private static Path drive() {
    return prefix.resolve("drive_c");
  }

  @BeforeAll
  static void install() throws Exception {
    Outcome.ofProcess(process(Map.of(), "wineboot", "--init").directory(prefix.toFile())).success();
    Distribution.unpackInto(drive().resolve("Program Files (x86)"));
    Path jdk = Path.of(System.getenv("WINDOWS_JDK")).toAbsolutePath();
    Files.createSymbolicLink(drive().resolve("Program Files/my jdk"), jdk);
  }

  /** The server writes into the prefix as it ends. */
  @AfterAll
  static void awaitWine() throws Exception {
    Outcome.ofProcess(process(Map.of(), "wineserver", "--wait")).success();
  }

  private static ProcessBuilder process(Map<String, String> variables, String... words) {
    ProcessBuilder process = new ProcessBuilder(words).directory(drive().toFile());
    Map<String, String> environment = process.environment();
    environment.remove("JAVA_HOME");
    environment.put("HOME", prefix.toString());
    environment.put("WINEPREFIX", prefix.toString());
    environment.put("WINEPATH", BIN);
    environment.put("WINEDEBUG", "-all");
    environment.put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
    environment.put("LC_ALL", "C.UTF-8");
    environment.putAll(variables);
    return process;
  }

  private static Outcome loopwright(Map<String, String> variables, String... arguments)
      throws Exception {
    List<String> words = new ArrayList<>(List.of("wine", "cmd", "/c", "loopwright"));
    words.addAll(List.of(arguments));
    return Outcome.ofProcess(process(variables, words.toArray(String[]::new)));
  }

  @Test
  void passesOnArgumentsAndTheExitStatus() throws Exception {
    Files.writeString(drive().resolve("my echo.11l"), "print(:argv[1..])\nexit(7)\n");
    Outcome outcome = loopwright(Map.of("JAVA_HOME", JDK), "run", "my echo.11l", "--", "a b", "c");
    assertThat(outcome.out()).isEqualTo("[a b, c]\n");
    assertThat(outcome.status()).isEqualTo(7);
  }

  @Test
  void findsJavaOnThePath() throws Exception {
    assertThat(loopwright(Map.of("WINEPATH", BIN + ";" + JDK + "\\bin"), "--version").success())
        .contains(Distribution.VERSION);
  }

  @Test
  void saysWhatToInstall() throws Exception {
    assertThat(loopwright(Map.of(), "--version").failure(2)).contains("PATH", "Install a JDK");
    assertThat(loopwright(Map.of("JAVA_HOME", "C:\\none (x)"), "--version").failure(2))
        .contains("C:\\none (x)", "Install a JDK");
  }

  /** {@code script} gives Wine a terminal, and so the batch file a console. */
  @Test
  void aConsoleShowsAccentsAndKeepsItsCodePage() throws Exception {
    Files.writeString(drive().resolve("echo.11l"), "print(input()‘à’)");
    Files.writeString(drive().resolve("input.txt"), "déj\n");
    Files.writeString(
        drive().resolve("session.cmd"),
        "@chcp 850 >nul\r\n@call loopwright run echo.11l <input.txt\r\n@chcp\r\n");
    ProcessBuilder terminal =
        process(Map.of("JAVA_HOME", JDK), "script", "-qec", "wine cmd /c session.cmd", "/dev/null");
    assertThat(Outcome.ofProcess(terminal).success()).containsSubsequence("déjà", "850");
  }
}
