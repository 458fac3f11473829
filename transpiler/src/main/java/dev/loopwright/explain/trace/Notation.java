package dev.loopwright.explain.trace;

import java.util.regex.Pattern;

/**
 * How a dialect writes the values that Java writes otherwise.
 *
 * @param unsigned finds, in the dialect's name of a type, that its numbers have no sign
 */
public record Notation(String yes, String no, String nothing, Pattern unsigned) {}
