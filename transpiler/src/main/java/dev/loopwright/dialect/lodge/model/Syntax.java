package dev.loopwright.dialect.lodge.model;

/** The two ways to write Lodge. With braces there are no chars and no 32-bit numbers. */
public enum Syntax {
  SEMICOLONS,
  BRACES
}
