package dev.loopwright.dialect.lolcode;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The facts that walks over a program have found. A walk acts on what is known so far, and is
 * repeated if something that it asked about turned out to hold after all. Facts are only ever
 * added, so that ends, usually with the second walk.
 */
final class Hindsight {
  /** One fact about one subject. */
  private static final class Claim {
    final Set<Claim> consequences = new HashSet<>();
    boolean holds;
    boolean wasDenied;
  }

  private final Map<Fact, Map<Object, Claim>> claims = new EnumMap<>(Fact.class);
  private boolean tooLate;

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

  /** Whether the walk that just ended was misled. */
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
