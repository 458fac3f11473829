package dev.loopwright.ast;

import org.jspecify.annotations.Nullable;

/** The identity of a loop, switch or block, for the jumps and queries that refer to it. */
public final class Label {
  private final @Nullable String name;
  private final String form;

  /**
   * @param name what the author called it, if anything; it shows only where a jump needs it
   * @param form the kind of loop in the dialect's words, to begin its explanation, such as "A
   *     `drain` loop counts its cell down to 0"; empty for what is not a loop of the source. A
   *     labeled block has one if it stands for a loop that needs no passes
   */
  public Label(@Nullable String name, String form) {
    this.name = name;
    this.form = form;
  }

  public @Nullable String name() {
    return name;
  }

  public String form() {
    return form;
  }
}
