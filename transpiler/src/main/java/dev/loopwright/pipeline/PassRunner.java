package dev.loopwright.pipeline;

import dev.loopwright.ast.Program;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;

/** Runs passes, refuses one that comes too early, and verifies the tree if assertions are on. */
final class PassRunner {
  private final Program program;
  private final BiConsumer<String, Program> observer;
  private final Set<Invariant> established = EnumSet.of(Invariant.TYPED, Invariant.WELL_SCOPED);

  PassRunner(Program program, BiConsumer<String, Program> observer, String firstStage) {
    this.program = program;
    this.observer = observer;
    verify(firstStage);
  }

  void run(Pass pass) {
    for (Invariant needed : pass.needs()) {
      if (!established.contains(needed)) {
        throw new IllegalStateException(
            pass.name() + " runs too early: it needs that " + needed.meaning);
      }
    }
    pass.work().run();
    pass.undoes().forEach(established::remove);
    established.addAll(pass.gives());
    observer.accept(pass.name(), program);
    verify(pass.name());
  }

  private void verify(String stage) {
    if (PassRunner.class.desiredAssertionStatus()) {
      for (Invariant invariant : established) {
        if (!invariant.test.test(program)) {
          throw new IllegalStateException(
              "after " + stage + ", it is not true that " + invariant.meaning);
        }
      }
    }
  }
}
