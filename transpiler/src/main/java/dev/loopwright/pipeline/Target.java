package dev.loopwright.pipeline;

import dev.loopwright.ast.Purpose;

/**
 * Where the Java goes, and what it is for.
 *
 * @param packageName empty for the unnamed package
 */
public record Target(String packageName, Purpose purpose) {
  public static Target of(String packageName, boolean standalone, boolean onlyRun) {
    return new Target(
        packageName,
        onlyRun ? Purpose.RUNNING : standalone ? Purpose.SINGLE_FILE : Purpose.LIBRARY);
  }
}
