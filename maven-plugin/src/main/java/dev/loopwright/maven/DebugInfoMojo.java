package dev.loopwright.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Makes stack traces, debuggers and coverage tools show the files and lines of the programs. */
@Mojo(name = "debug-info", defaultPhase = LifecyclePhase.PROCESS_CLASSES, threadSafe = true)
public final class DebugInfoMojo extends AbstractDebugInfoMojo {
  /** Called by Maven. */
  public DebugInfoMojo() {}

  @Override
  boolean isForTests() {
    return false;
  }
}
