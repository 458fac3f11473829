package dev.loopwright.ast;

import dev.loopwright.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A local, global, parameter or field, known by identity. Exactly one place binds it: a {@link
 * Stmt.Declare}, a parameter or field list, a loop driver, a catch or an {@link Expr.InstanceOf}.
 * Its name may be anything and may repeat; the Java gets a legal, distinct one.
 */
public final class Variable {
  private final Span span;
  private final boolean widens;
  private String name;
  private Type type;
  private boolean byReference;
  private boolean ownsValue;
  private boolean holdsOperand;
  private boolean isVariadic;
  private boolean isPrivate;
  private Variable origin = this;
  private boolean isOffshoot;
  private boolean isTentative;
  private @Nullable Expr constantValue;
  private @Nullable Expr defaultValue;
  private List<String> comments = List.of();

  private Variable(Span span, String name, Type type, boolean widens) {
    this.span = span;
    this.name = name;
    this.type = type;
    this.widens = widens;
  }

  /** A variable of a stated type, to which what is assigned is converted. */
  public static Variable declared(Span span, String name, Type type) {
    return new Variable(span, name, type, false);
  }

  /** A variable that takes the type of its initial value, argument or element, and keeps it. */
  public static Variable inferred(Span span, String name) {
    return new Variable(span, name, Type.Special.UNTYPED, false);
  }

  /** A variable whose type is the {@link TypeRules#join} of all that is assigned to it. */
  public static Variable widening(Span span, String name) {
    return new Variable(span, name, Type.Special.UNTYPED, true);
  }

  /** Another variable with the same name, type and settings. */
  public Variable copy() {
    Variable copy = new Variable(span, name, type, widens);
    copy.byReference = byReference;
    copy.ownsValue = ownsValue;
    copy.holdsOperand = holdsOperand;
    copy.isVariadic = isVariadic;
    copy.isPrivate = isPrivate;
    copy.origin = origin;
    copy.isOffshoot = isOffshoot;
    return copy;
  }

  /**
   * A copy for some of this variable's values, to be declared without a value right after it. The
   * two become one again if they get the same type.
   */
  public Variable split() {
    Variable offshoot = copy();
    offshoot.isOffshoot = true;
    return offshoot;
  }

  /** Whether it comes from {@link #split}. */
  public boolean isOffshoot() {
    return isOffshoot;
  }

  /** The variable that it was first copied or split from, or itself. */
  public Variable origin() {
    return origin;
  }

  public Span span() {
    return span;
  }

  public String name() {
    return name;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** {@link Type.Special#UNTYPED} until inference, unless it was declared. */
  public Type type() {
    return type;
  }

  public void setType(Type newType) {
    type = newType;
  }

  public boolean isDeclared() {
    return type != Type.Special.UNTYPED;
  }

  public boolean widens() {
    return widens;
  }

  /**
   * Whether it stands for a place: a parameter for the caller's argument, a loop variable for the
   * element, a local for the place that it is declared with.
   */
  public boolean isByReference() {
    return byReference;
  }

  public Variable setByReference(boolean value) {
    byReference = value;
    return this;
  }

  /**
   * Under {@link ValueSemantics}, whether it gets a copy of what is stored in it. Otherwise it only
   * borrows the object.
   */
  public boolean ownsValue() {
    return ownsValue;
  }

  public Variable setOwnsValue(boolean value) {
    ownsValue = value;
    return this;
  }

  /** Whether it exists only to keep an operand in its turn, and may go if nothing could tell. */
  public boolean holdsOperand() {
    return holdsOperand;
  }

  public Variable markHoldsOperand() {
    holdsOperand = true;
    return this;
  }

  /** Whether Java code may spell out the elements of this array parameter, if it is the last. */
  public boolean isVariadic() {
    return isVariadic;
  }

  public Variable setVariadic(boolean value) {
    isVariadic = value;
    return this;
  }

  /** Whether this field is for the program's own use only. */
  public boolean isPrivate() {
    return isPrivate;
  }

  public Variable setPrivate(boolean value) {
    isPrivate = value;
    return this;
  }

  /** Whether this field is left out if the typed program never mentions it. */
  public boolean isTentative() {
    return isTentative;
  }

  public Variable markTentative() {
    isTentative = true;
    return this;
  }

  /** The lines of the author's comment about a field. */
  public List<String> comments() {
    return comments;
  }

  public void setComments(List<String> lines) {
    comments = List.copyOf(lines);
  }

  /** What a parameter gets if a call leaves it out; untyped, and known only before inference. */
  public @Nullable Expr defaultValue() {
    return defaultValue;
  }

  public void setDefaultValue(Expr value) {
    defaultValue = value;
  }

  /** The initial value of a global that is never assigned, which the Java makes final. */
  public @Nullable Expr constantValue() {
    return constantValue;
  }

  public void setConstantValue(@Nullable Expr value) {
    constantValue = value;
  }
}
