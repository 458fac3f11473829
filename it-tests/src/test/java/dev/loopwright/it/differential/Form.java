package dev.loopwright.it.differential;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;

/** The ways to translate a program. All must behave as the first does; add a new one here. */
enum Form {
  /** With every optimisation off. */
  PLAIN(Options.defaults().withOnlyRun(true)),
  /** As {@code run} and {@code build} translate it. */
  RUN(Options.defaults().withOnlyRun(true)),
  /** As {@code emit} and the plugin do, for Java callers. */
  EMIT(Options.defaults()),

  /** As {@code emit --standalone} does. */
  STANDALONE(Options.defaults().withStandalone(true));

  private static final String SWITCH = "loopwright.plain";

  private final Options options;

  Form(Options options) {
    this.options = options;
  }

  /** A program that is known to end well must also pass the test for certain faults. */
  Result translate(Source source, boolean endsWell) {
    String former = System.getProperty(SWITCH, "false");
    System.setProperty(SWITCH, this == PLAIN ? "true" : former);
    try {
      return new Transpiler(options.withCertainFaults(endsWell)).transpile(source);
    } finally {
      System.setProperty(SWITCH, former);
    }
  }

  /** Whether it may set up globals, and so fail, before it prints what comes first. */
  boolean setsUpEarly() {
    return this == EMIT;
  }
}
