package dev.loopwright.api;

import dev.loopwright.pipeline.Dialects;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Settings of a {@link Transpiler}. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  private final @Nullable String dialect;
  private final String packageName;
  private final List<Path> includePath;
  private final @Nullable Charset encoding;
  private final Set<Flag> flags;

  private enum Flag {
    INT64,
    STANDALONE,
    ONLY_RUN,
    SETUP_WARNINGS,
    CERTAIN_FAULTS,
    HELPERS
  }

  private Options(
      @Nullable String dialect,
      String packageName,
      List<Path> includePath,
      @Nullable Charset encoding,
      Set<Flag> flags) {
    this.flags = flags;
    this.dialect = dialect;
    this.packageName = packageName;
    this.includePath = List.copyOf(includePath);
    this.encoding = encoding;
  }

  /** The dialect by extension, the unnamed package, a detected encoding, and no {@code int64}. */
  public static Options defaults() {
    return new Options(null, "", List.of(), null, EnumSet.of(Flag.HELPERS));
  }

  /**
   * Reads every source as the dialect with this name or extension, whatever its own extension.
   *
   * @throws IllegalArgumentException if there is no such dialect
   */
  public Options withDialect(String dialect) {
    if (Dialects.choose(dialect, "") == null) {
      String known = String.join(", ", Dialects.names());
      throw new IllegalArgumentException(
          "there is no dialect `" + dialect + "`; there are " + known);
    }
    return new Options(dialect, packageName, includePath, encoding, flags);
  }

  /**
   * Puts the Java in this package; the empty string is the unnamed package.
   *
   * @throws IllegalArgumentException if Java does not allow the name
   */
  public Options withPackageName(String packageName) {
    boolean reserved = packageName.equals("java") || packageName.startsWith("java.");
    if (reserved || (!packageName.isEmpty() && !SourceVersion.isName(packageName))) {
      throw new IllegalArgumentException("`" + packageName + "` cannot name a Java package");
    }
    return new Options(dialect, packageName, includePath, encoding, flags);
  }

  /**
   * Extends the package by a folder, given relative to a source root: {@code com/acme} adds {@code
   * com.acme}, and the empty path nothing. A name that Java does not allow gets underscores.
   */
  public Options inFolder(Path relativeFolder) {
    StringBuilder name = new StringBuilder(packageName);
    for (Path folder : relativeFolder) {
      String part = folder.toString().replaceAll("\\W", "_").replaceAll("^\\d", "_$0");
      if (SourceVersion.isKeyword(part) || (name.isEmpty() && part.equals("java"))) {
        part += "_";
      }
      name.append(name.isEmpty() || part.isEmpty() ? "" : ".").append(part);
    }
    return withPackageName(name.toString());
  }

  /** Looks in these folders for an included file that is not beside the one including it. */
  public Options withIncludePath(List<Path> includePath) {
    return new Options(dialect, packageName, includePath, encoding, flags);
  }

  /** Decodes files that have no byte-order mark with this encoding. */
  public Options withEncoding(Charset encoding) {
    return new Options(dialect, packageName, includePath, encoding, flags);
  }

  /** Makes the default integer 64 bits wide, in a dialect that leaves the choice. */
  public Options withInt64(boolean int64) {
    return with(Flag.INT64, int64);
  }

  /**
   * Says that no Java code calls the program, so that its signatures are free, and asks for one
   * file that needs nothing on the class path. Otherwise the globals that its functions use get
   * their values when the class loads, for Java callers, even if the program prints first.
   */
  public Options withStandalone(boolean standalone) {
    return with(Flag.STANDALONE, standalone);
  }

  /**
   * Says that the Java will only be run through {@code main}, with the runtime, and never read:
   * speed comes before looks.
   */
  public Options withOnlyRun(boolean onlyRun) {
    return with(Flag.ONLY_RUN, onlyRun);
  }

  /**
   * Asks for a warning about each global that a Java caller would find not set up, unless it ran
   * {@code main} first.
   */
  public Options withSetupWarnings(boolean setupWarnings) {
    return with(Flag.SETUP_WARNINGS, setupWarnings);
  }

  /**
   * Asks for an error, and no Java, where an operation is certain to fail on every run. Otherwise
   * the program runs up to it.
   */
  public Options withCertainFaults(boolean refused) {
    return with(Flag.CERTAIN_FAULTS, refused);
  }

  /**
   * Says whether a standalone file gets its helpers, as it does by default. Without them it imports
   * the runtime, and is made sooner.
   */
  public Options withHelpers(boolean helpers) {
    return with(Flag.HELPERS, helpers);
  }

  private Options with(Flag flag, boolean isSet) {
    Set<Flag> changed = EnumSet.noneOf(Flag.class);
    changed.addAll(flags);
    if (isSet) {
      changed.add(flag);
    } else {
      changed.remove(flag);
    }
    return new Options(dialect, packageName, includePath, encoding, changed);
  }

  boolean refusesCertainFaults() {
    return flags.contains(Flag.CERTAIN_FAULTS);
  }

  /** Whether a standalone file gets its helpers. */
  public boolean helpers() {
    return flags.contains(Flag.HELPERS);
  }

  /** Whether globals that only {@code main} sets up get a warning. */
  public boolean setupWarnings() {
    return flags.contains(Flag.SETUP_WARNINGS);
  }

  /** The dialect of every source, or empty if extensions decide. */
  public Optional<String> dialect() {
    return Optional.ofNullable(dialect);
  }

  /** The package of the Java. */
  public String packageName() {
    return packageName;
  }

  /** The further folders to search for included files. */
  public List<Path> includePath() {
    return includePath;
  }

  /** The encoding of source files, or empty if it is detected. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Whether the default integer is 64 bits wide, in a dialect that leaves the choice. */
  public boolean int64() {
    return flags.contains(Flag.INT64);
  }

  /** Whether the Java is one file that needs nothing else. */
  public boolean standalone() {
    return flags.contains(Flag.STANDALONE);
  }

  /** Whether the Java is written for speed alone. */
  public boolean onlyRun() {
    return flags.contains(Flag.ONLY_RUN);
  }
}
