package dev.loopwright.passes.types;

import dev.loopwright.ast.Type;
import org.jspecify.annotations.Nullable;

/** A type that is still being learnt. Those that must agree are merged into one. */
final class OpenType implements Type.Open {
  /** What it is the type of, in the order in which unknown ones are guessed. */
  enum Kind {
    PARAMETER,
    ELEMENT,
    VARIABLE,
    RESULT
  }

  private final Rounds rounds;
  private final Kind kind;
  private @Nullable OpenType mergedInto;
  private Type type = Type.Special.UNKNOWN;
  private boolean guessed;
  private int readInRound;

  OpenType(Rounds rounds, Kind kind) {
    this.rounds = rounds;
    this.kind = kind;
  }

  Kind kind() {
    return kind;
  }

  OpenType root() {
    OpenType root = this;
    while (root.mergedInto != null) {
      root = root.mergedInto;
    }
    if (mergedInto != null) {
      mergedInto = root;
    }
    return root;
  }

  /** The type so far. If it changes later in this round, another round is needed. */
  @Override
  public Type current() {
    OpenType root = root();
    if (root.readInRound != rounds.number() && root.type == Type.Special.UNKNOWN) {
      rounds.sawUnknown(root);
    }
    root.readInRound = rounds.number();
    return root.type;
  }

  /** The type so far, for one who will not depend on it. */
  Type peek() {
    return root().type;
  }

  /** What is really known: a guess gives way to the first fact. */
  Type known() {
    return root().guessed ? Type.Special.UNKNOWN : peek();
  }

  void set(Type learnt) {
    OpenType root = root();
    if (root.readInRound == rounds.number() && !root.type.equals(learnt)) {
      rounds.markStale();
    }
    root.type = learnt;
    root.guessed = false;
  }

  void guess(Type fallback) {
    set(fallback);
    root().guessed = true;
  }

  void mergeWith(OpenType other, Type common) {
    OpenType kept = root();
    OpenType dropped = other.root();
    if (kept == dropped) {
      return;
    }
    if (common != Type.Special.UNKNOWN) {
      kept.set(common);
      dropped.set(common);
    } else if (!kept.type.equals(dropped.type)) {
      Type guess = kept.guessed ? kept.type : dropped.type;
      kept.guess(guess);
      dropped.guess(guess);
    }
    kept.readInRound = Math.max(kept.readInRound, dropped.readInRound);
    dropped.mergedInto = kept;
  }
}
