package dev.loopwright.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A source as the transpiler read it: decoded, and cut into lines. */
public final class SourceText {
  private final String name;
  private final Optional<Path> path;
  private final List<String> lines;

  SourceText(String name, Optional<Path> path, String text) {
    this.name = name;
    this.path = path;
    this.lines = text.lines().toList();
  }

  /** The name that diagnostics use. */
  public String name() {
    return name;
  }

  /** The file that it came from, if any. */
  public Optional<Path> path() {
    return path;
  }

  /** The lines, without their line ends. */
  public List<String> lines() {
    return lines;
  }

  /** The line with this number, counted from 1; empty past the end. */
  public String line(int number) {
    return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
  }

  @Override
  public String toString() {
    return name;
  }
}
