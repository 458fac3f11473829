package dev.loopwright.ast;

import java.util.List;

/**
 * How to read and replace a part of a container, such as an element: typed code that mentions no
 * variables but its own.
 *
 * @param operands stand for the container and any keys. One that is by reference holds the part by
 *     value, so that replacing it replaces the part
 * @param incoming stands for the new value in {@code write}
 */
public record Accessor(List<Variable> operands, Expr read, Variable incoming, Expr write) {
  /** Whether writing the part replaces this operand, which cannot change in place. */
  public boolean rewrites(int operand) {
    return Uses.of(write).assigned().contains(operands.get(operand));
  }
}
