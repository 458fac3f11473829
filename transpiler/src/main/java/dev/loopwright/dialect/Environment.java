package dev.loopwright.dialect;

import dev.loopwright.ast.Purpose;
import dev.loopwright.frontend.modules.SourceFiles;

/** What a front end may ask of the translation that it is part of. */
public interface Environment extends SourceFiles {
  /** Whether the default integer has 64 bits, in a dialect that leaves the choice. */
  boolean int64();

  /** Whether to use what can be proved about the program; see {@code Program.optimises}. */
  boolean optimises();

  /** What the Java is for, and so whether all the callers of a function are in the program. */
  Purpose purpose();
}
