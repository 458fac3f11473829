package dev.loopwright.dialect.lolcode;

import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * The facts that translations over a program have found. A translation acts on what is known so
 * far, and is repeated if something that it asked about turned out to hold after all. Facts are
 * only ever added, so that ends, usually with the second translation.
 */
final class Facts {
  /** One fact about one subject. */
  private static final class Claim {
    final Set<Claim> consequences = new HashSet<>();
    boolean holds;
    boolean wasDenied;
  }

  private final Map<Fact, Map<Object, Claim>> claims = new EnumMap<>(Fact.class);
  private boolean tooLate;

  /** Whether a fact holds of the whole program. */
  boolean holds(Fact fact) {
    return holds(fact, this);
  }

  void note(Fact fact) {
    note(fact, this);
  }

  /** Whether a block or function keeps its variables by name at run time. */
  boolean keepsNames(ParserRuleContext node) {
    return holds(Fact.USES_SRS) && holds(Fact.IN_REACH, node);
  }

  /** Notes that a variable of this name gets a value, which a loop might be able to eat. */
  void noteValue(@Nullable String name, @Nullable ExpressionContext value) {
    boolean mayBeEdible =
        value == null
            || value instanceof NamedContext
            || value instanceof BareCallContext
            || value instanceof ItContext;
    if (name != null && mayBeEdible) {
      note(Fact.MAY_BE_EDIBLE, name);
    }
  }

  boolean holds(Fact fact, Object subject) {
    Claim claim = claim(fact, subject);
    claim.wasDenied = !claim.holds;
    return claim.holds;
  }

  void note(Fact fact, Object subject) {
    establish(claim(fact, subject));
  }

  /** Notes that the second fact holds if the first does, now or later. */
  void imply(Fact fact, Object subject, Fact consequence, Object other) {
    Claim cause = claim(fact, subject);
    cause.consequences.add(claim(consequence, other));
    if (cause.holds) {
      note(consequence, other);
    }
  }

  /** Whether the translation that just ended was misled. */
  boolean learnedTooLate() {
    boolean misled = tooLate;
    tooLate = false;
    return misled;
  }

  private void establish(Claim claim) {
    if (!claim.holds) {
      claim.holds = true;
      tooLate |= claim.wasDenied;
      claim.consequences.forEach(this::establish);
    }
  }

  private Claim claim(Fact fact, Object subject) {
    return claims
        .computeIfAbsent(fact, unused -> new HashMap<>())
        .computeIfAbsent(subject, unused -> new Claim());
  }
}
