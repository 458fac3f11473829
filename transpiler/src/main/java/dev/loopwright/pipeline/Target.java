package dev.loopwright.pipeline;

import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Purpose;

/**
 * Where the Java goes, and what it is for.
 *
 * @param packageName empty for the unnamed package
 */
public record Target(
    String packageName, Purpose purpose, boolean warnsOfSetup, boolean bundlesHelpers) {
  public Target(String packageName, Purpose purpose) {
    this(packageName, purpose, false, true);
  }

  /** Has the translation warn of globals that a Java caller would find unset, or not. */
  public Target warningOfSetup(boolean value) {
    return new Target(packageName, purpose, value, bundlesHelpers);
  }

  /** Has a standalone file get its helpers, or go on calling the runtime. */
  public Target bundlingHelpers(boolean value) {
    return new Target(packageName, purpose, warnsOfSetup, value);
  }

  /** Where the modules go, if the Java is one file. */
  public ModuleLayout layout() {
    return purpose == Purpose.RUNNING ? ModuleLayout.MERGED : ModuleLayout.NESTED;
  }

  public static Target of(String packageName, boolean standalone, boolean onlyRun) {
    return new Target(
        packageName,
        onlyRun ? Purpose.RUNNING : standalone ? Purpose.SINGLE_FILE : Purpose.LIBRARY);
  }
}
