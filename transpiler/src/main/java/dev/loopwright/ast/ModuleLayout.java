package dev.loopwright.ast;

/** Where the Java of a program's modules goes. */
public enum ModuleLayout {
  /** Into the program's class, for Java that nobody reads. */
  MERGED,
  /** Into a class each, inside the program's. */
  NESTED,
  /** Into a class and a file each. Every module can then be run as a program too. */
  SEPARATE
}
