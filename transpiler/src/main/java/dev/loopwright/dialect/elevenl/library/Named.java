package dev.loopwright.dialect.elevenl.library;

import dev.loopwright.dialect.elevenl.rules.Lowering;

/** A call of a built-in function or of a method, which another built-in may know by its name. */
interface Named extends Lowering {
  String name();

  boolean isMethod();
}
