package dev.loopwright.pipeline;

import dev.loopwright.ast.Type;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.elevenl.Elevenl;
import dev.loopwright.dialect.lodge.Lodge;
import dev.loopwright.dialect.lolcode.LolcodeDialect;
import dev.loopwright.dialect.mastermind.Mastermind;
import dev.loopwright.dialect.nougaro.NougaroDialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The dialects that Loopwright knows. */
public final class Dialects {
  static {
    // Threads that began with Type and with one of its records could each wait for the other.
    Objects.requireNonNull(Type.STRING);
  }

  private Dialects() {}

  public static List<Dialect> all() {
    List<Dialect> dialects = new ArrayList<>();
    dialects.add(new Lodge());
    dialects.add(new Mastermind());
    dialects.add(new Elevenl());
    dialects.add(new NougaroDialect());
    dialects.add(new LolcodeDialect());
    return dialects;
  }
}
