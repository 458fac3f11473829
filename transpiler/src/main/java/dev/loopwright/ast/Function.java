package dev.loopwright.ast;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named function, method or constructor, known by identity. It is filled in after it is made, so
 * that calls can precede its definition.
 *
 * <p>If a parameter has no declared type it is a template: inference replaces it with one copy for
 * each set of argument types. Default, named and variadic arguments are settled by the caller.
 */
public final class Function {
  /** Facts about a function that change how it is typed or written. */
  public enum Trait {
    CONSTRUCTOR,
    /** A method without a body. */
    ABSTRACT,
    /** Overrides a method of the JDK or runtime: keeps its exact name, and is always written. */
    OVERRIDES_LIBRARY,
    /** Gives its class's name in the source: left out where the Java name is the same. */
    NAMES_ITS_CLASS,
    /** Not the author's: written only if something calls it, and then not public. */
    HELPER,
    /** A method that is for the program's own use only. */
    PRIVATE,
    /** Has an owner only to be written there, and is called without a receiver. */
    STATIC,
    /** Inference made it, for the argument types that the program passes. */
    FROM_TEMPLATE,
    /** Under {@link ValueSemantics}, it returns the object itself and not a copy. */
    RETURNS_REFERENCE,
    /** Has {@link Stmt.Yield}s. Its result is an {@code Iterable} of what it yields. */
    GENERATOR,
    /** The {@code main} of a module's class. */
    ENTRY,
    /** The static block of a module's class. */
    INITIALIZER,
    /** An overload for Java's callers, which is left out if Java could not tell it from another. */
    CONVENIENCE
  }

  private final Span span;
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final List<Function> overriders = new ArrayList<>(0);
  private String name;
  private @Nullable String spelling;
  private List<Variable> parameters = List.of();
  private Type result = Type.Special.UNTYPED;
  private Stmt.Block body;
  private List<String> comments = List.of();
  private @Nullable Function parent;
  private @Nullable TypeDeclaration owner;
  private @Nullable Function overridden;

  public Function(Span span, String name) {
    this.span = span;
    this.name = name;
    this.body = Stmt.block(span);
  }

  public Span span() {
    return span;
  }

  public String name() {
    return name;
  }

  /** What messages call it: for an operator, its sign. */
  public String spelling() {
    return spelling == null ? name : spelling;
  }

  public void setSpelling(String asInSource) {
    spelling = asInSource;
  }

  public void rename(String newName) {
    name = newName;
  }

  public List<Variable> parameters() {
    return parameters;
  }

  public Function setParameters(List<Variable> newParameters) {
    parameters = List.copyOf(newParameters);
    return this;
  }

  /** If {@link Type.Special#UNTYPED}, inference joins what its reachable returns give. */
  public Type result() {
    return result;
  }

  public Function setResult(Type newResult) {
    result = newResult;
    return this;
  }

  public Stmt.Block body() {
    return body;
  }

  public Function setBody(Stmt.Block newBody) {
    body = newBody;
    return this;
  }

  /** The lines of the author's comment above it. */
  public List<String> comments() {
    return comments;
  }

  public Function setComments(List<String> lines) {
    comments = List.copyOf(lines);
    return this;
  }

  /** The function it is nested in, whose variables it may use. */
  public @Nullable Function parent() {
    return parent;
  }

  public Function setParent(@Nullable Function newParent) {
    parent = newParent;
    return this;
  }

  /** The type of which it is a method or constructor; see {@link TypeDeclaration#addMethod}. */
  public @Nullable TypeDeclaration owner() {
    return owner;
  }

  void setOwner(TypeDeclaration newOwner) {
    owner = newOwner;
  }

  /** The method of a supertype whose calls can arrive here. Both get the same signature. */
  public @Nullable Function overridden() {
    return overridden;
  }

  public Function setOverridden(@Nullable Function method) {
    if (overridden != null) {
      overridden.overriders.remove(this);
    }
    overridden = method;
    if (method != null) {
      method.overriders.add(this);
    }
    return this;
  }

  /** The methods whose {@link #overridden} is this one. */
  public List<Function> overriders() {
    return List.copyOf(overriders);
  }

  /** Whether a call of it may reach another method, or a call of another may reach it. */
  public boolean isVirtual() {
    return overridden != null
        || !overriders.isEmpty()
        || is(Trait.ABSTRACT)
        || is(Trait.OVERRIDES_LIBRARY);
  }

  /** The topmost method that it overrides, or itself. */
  public Function root() {
    return overridden == null ? this : overridden.root();
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Function mark(Trait trait) {
    traits.add(trait);
    return this;
  }

  public void unmark(Trait trait) {
    traits.remove(trait);
  }

  /** A function with the same name, comments, traits and owner, and nothing else. */
  public Function emptyCopy() {
    Function copy = new Function(span, name).setComments(comments);
    copy.traits.addAll(traits);
    copy.spelling = spelling;
    copy.owner = owner;
    return copy;
  }
}
