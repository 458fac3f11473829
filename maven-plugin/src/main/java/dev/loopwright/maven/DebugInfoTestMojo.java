package dev.loopwright.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Makes stack traces, debuggers and coverage tools show the files and lines of the test programs.
 */
@Mojo(
    name = "debug-info-test",
    defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
    threadSafe = true)
public final class DebugInfoTestMojo extends AbstractDebugInfoMojo {
  /** Called by Maven. */
  public DebugInfoTestMojo() {}

  @Override
  boolean isForTests() {
    return true;
  }
}
