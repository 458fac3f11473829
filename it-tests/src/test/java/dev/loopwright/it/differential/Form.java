package dev.loopwright.it.differential;

import dev.loopwright.api.Options;
import dev.loopwright.api.Result;
import dev.loopwright.api.Source;
import dev.loopwright.api.Transpiler;
import java.util.function.Function;

/** The ways to translate a program. All must behave as the first does; add a new one here. */
enum Form {
  /** With every optimisation off. */
  PLAIN(Form::plain),
  /** As {@code run} and {@code build} translate it. */
  RUN(Form::toRun),
  /** As {@code emit} and the plugin do, for Java callers. */
  EMIT(source -> new Transpiler(Options.defaults()).transpile(source)),

  /** As {@code emit --standalone} does. */
  STANDALONE(source -> new Transpiler(Options.defaults().withStandalone(true)).transpile(source));

  private static final String SWITCH = "loopwright.plain";

  private final Function<Source, Result> translator;

  Form(Function<Source, Result> translator) {
    this.translator = translator;
  }

  Result translate(Source source) {
    return translator.apply(source);
  }

  /** Whether it may set up globals, and so fail, before it prints what comes first. */
  boolean setsUpEarly() {
    return this == EMIT;
  }

  private static Result toRun(Source source) {
    return new Transpiler(Options.defaults().withOnlyRun(true)).transpile(source);
  }

  private static Result plain(Source source) {
    String former = System.setProperty(SWITCH, "true");
    try {
      return toRun(source);
    } finally {
      System.setProperty(SWITCH, String.valueOf(former));
    }
  }
}
