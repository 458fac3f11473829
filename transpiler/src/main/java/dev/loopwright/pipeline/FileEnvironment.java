package dev.loopwright.pipeline;

import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Purpose;
import dev.loopwright.dialect.Environment;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.SourceReader;
import dev.loopwright.source.Span;
import dev.loopwright.source.UnreadableSourceException;
import dev.loopwright.support.FileNames;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The surroundings of one translation: the file system, and a record of what was asked of it. */
public final class FileEnvironment implements Environment {
  private final Problems problems = new Problems();
  private final Set<Path> dependencies = new LinkedHashSet<>();
  private final List<Path> includePath;
  private final SourceReader reader;
  private final boolean int64;
  private Purpose purpose = Purpose.LIBRARY;
  private boolean optimises = !Boolean.getBoolean("loopwright.plain");
  private final List<SourceFile> companions = new ArrayList<>();
  private boolean refusesCertainFaults;
  private ModuleLayout layout = ModuleLayout.MERGED;

  /** An environment that detects each file's encoding unless given one. */
  public FileEnvironment(List<Path> includePath, @Nullable Charset encoding, boolean int64) {
    this.includePath = includePath;
    this.reader = new SourceReader(encoding, problems);
    this.int64 = int64;
  }

  /** Makes an error of a fault that every run would meet, which is otherwise left to the run. */
  public void refuseCertainFaults() {
    refusesCertainFaults = true;
  }

  boolean refusesCertainFaults() {
    return refusesCertainFaults;
  }

  /** Turns every optimisation off. */
  public void askForPlainForms() {
    optimises = false;
  }

  public void setLayout(ModuleLayout value) {
    layout = value;
  }

  @Override
  public ModuleLayout layout() {
    return layout;
  }

  /** The list may be changed. */
  @Override
  public List<SourceFile> companions() {
    return companions;
  }

  /** Reads the main file as the included ones will be read. */
  public SourceReader reader() {
    return reader;
  }

  @Override
  public Problems problems() {
    return problems;
  }

  @Override
  public List<Path> includePath() {
    return includePath;
  }

  @Override
  public boolean int64() {
    return int64;
  }

  @Override
  public Purpose purpose() {
    return purpose;
  }

  void setPurpose(Purpose value) {
    purpose = value;
  }

  @Override
  public boolean optimises() {
    return optimises;
  }

  @Override
  public @Nullable SourceFile read(Path file, Span requestedAt) {
    dependOn(file);
    String name = nameOf(file, requestedAt.file());
    try {
      return reader.read(name, file);
    } catch (UnreadableSourceException e) {
      problems.error(
          requestedAt, CoreMessage.UNREADABLE_FILE, name, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** A file under the folder of the one that asks for it is named the way that one is. */
  private static String nameOf(Path file, SourceFile asker) {
    Path own = asker.path();
    if (own != null) {
      Path folder = FileNames.absolute(own).resolveSibling("");
      if (FileNames.absolute(file).startsWith(folder)) {
        return FileNames.folders(asker.name()) + folder.relativize(FileNames.absolute(file));
      }
    }
    return file.normalize().toString();
  }

  @Override
  public void dependOn(Path file) {
    dependencies.add(FileNames.absolute(file));
  }

  /** The absolute paths of the other files that the program depends on, and that exist. */
  public List<Path> presentFiles() {
    return dependencies.stream().filter(Files::isRegularFile).toList();
  }

  /** The absolute paths of those that do not. */
  public List<Path> absentFiles() {
    return dependencies.stream().filter(file -> !Files.isRegularFile(file)).toList();
  }
}
