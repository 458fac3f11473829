package dev.loopwright.ast;

/** Java's operators, with Java's meaning. On references, equality is identity. */
public enum Operator {
  NEGATE("-", 13),
  NOT("!", 13),
  COMPLEMENT("~", 13),
  MULTIPLY("*", 12),
  DIVIDE("/", 12),
  REMAINDER("%", 12),
  /** Also joins strings, if either operand is one. */
  ADD("+", 11),
  SUBTRACT("-", 11),
  SHIFT_LEFT("<<", 10),
  SHIFT_RIGHT(">>", 10),
  UNSIGNED_SHIFT_RIGHT(">>>", 10),
  LESS("<", 9),
  LESS_OR_EQUAL("<=", 9),
  GREATER(">", 9),
  GREATER_OR_EQUAL(">=", 9),
  EQUAL("==", 8),
  NOT_EQUAL("!=", 8),
  BIT_AND("&", 7),
  BIT_XOR("^", 6),
  BIT_OR("|", 5),
  AND("&&", 4),
  OR("||", 3);

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** The operator that Java spells so between two operands. There must be one. */
  public static Operator infix(String symbol) {
    for (Operator operator : values()) {
      if (operator.symbol.equals(symbol) && operator.precedence < NEGATE.precedence) {
        return operator;
      }
    }
    throw new IllegalArgumentException("Java has no operator " + symbol);
  }

  public String symbol() {
    return symbol;
  }

  /** Higher binds tighter. */
  public int precedence() {
    return precedence;
  }

  public boolean isShift() {
    return precedence == SHIFT_LEFT.precedence;
  }

  public boolean isOrdering() {
    return precedence == LESS.precedence;
  }

  public boolean isEquality() {
    return precedence == EQUAL.precedence;
  }

  public boolean isBitwise() {
    return this == BIT_AND || this == BIT_XOR || this == BIT_OR;
  }

  public boolean shortCircuits() {
    return this == AND || this == OR;
  }

  /** For a comparison, the one that holds exactly when it does not, NaN aside. */
  public Operator opposite() {
    return switch (this) {
      case LESS -> GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> GREATER;
      case GREATER -> LESS_OR_EQUAL;
      case GREATER_OR_EQUAL -> LESS;
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }

  /** What to call a method that gives this operator a meaning for a class. */
  public String methodName() {
    return switch (this) {
      case NEGATE -> "negate";
      case NOT -> "not";
      case COMPLEMENT -> "complement";
      case MULTIPLY -> "times";
      case DIVIDE -> "dividedBy";
      case REMAINDER -> "remainder";
      case ADD -> "plus";
      case SUBTRACT -> "minus";
      case SHIFT_LEFT -> "shiftLeft";
      case SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> "shiftRight";
      case LESS -> "isLessThan";
      case LESS_OR_EQUAL -> "isAtMost";
      case GREATER -> "isGreaterThan";
      case GREATER_OR_EQUAL -> "isAtLeast";
      case EQUAL -> "isEqualTo";
      case NOT_EQUAL -> "differsFrom";
      case BIT_AND, AND -> "and";
      case BIT_XOR -> "xor";
      case BIT_OR, OR -> "or";
    };
  }

  /** For a comparison, the one that says the same with the operands exchanged. */
  public Operator mirrored() {
    return switch (this) {
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
      default -> this;
    };
  }
}
