package dev.loopwright.tally;

import dev.loopwright.source.MessageKind;

/** The errors of Tally. */
enum TallyMessage implements MessageKind {
  NO_LOOP("no loop around this counts `$1`"),
  NO_VALUE("`$1` has no value yet"),
  TOO_LARGE("`$1` is too large");

  private final String wording;

  TallyMessage(String wording) {
    this.wording = wording;
  }

  @Override
  public String wording() {
    return wording;
  }
}
