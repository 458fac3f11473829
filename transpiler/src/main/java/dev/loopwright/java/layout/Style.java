package dev.loopwright.java.layout;

/** How a group is broken if it does not fit on one line. */
public enum Style {
  /** As much as fits goes on each line. */
  FILLED,
  /** It takes all of its breaks. */
  STACKED,
  /** It takes a break only if that spares breaking what follows. */
  RELUCTANT,
  /** Arguments or elements, with a break before each. */
  LIST
}
