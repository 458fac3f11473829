package dev.loopwright.ast;

import java.util.List;

/**
 * How to read and replace a part of a container, such as an element: typed code that mentions no
 * variables but its own.
 *
 * @param operands stand for the container and, if there is one, the key
 * @param incoming stands for the new value in {@code write}
 */
public record Accessor(List<Variable> operands, Expr read, Variable incoming, Expr write) {}
