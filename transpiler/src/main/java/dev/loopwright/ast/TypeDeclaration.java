package dev.loopwright.ast;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A class, interface or enum of the program, known by identity. It becomes a nested type. */
public final class TypeDeclaration {
  /**
   * The kinds of type. The fields of an enum are its constants, and those of a record its
   * components.
   */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD
  }

  private final Span span;
  private Kind kind;
  private final List<Type> supertypes = new ArrayList<>();
  private final List<Type> permitted = new ArrayList<>();
  private final List<Stmt.Declare> fields = new ArrayList<>();
  private final List<Function> methods = new ArrayList<>();
  private final List<Type.Parameter> typeParameters = new ArrayList<>();
  private String name;
  private boolean isHelper;
  private boolean isInner;
  private List<String> comments = List.of();

  public TypeDeclaration(Span span, Kind kind, String name) {
    this.span = span;
    this.kind = kind;
    this.name = name;
  }

  public Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Java then supplies the constructor, which calls still name: its parameters become the fields.
   */
  public void becomeRecord(Function constructor) {
    kind = Kind.RECORD;
    methods.remove(constructor);
    constructor.setParameters(fields.stream().map(Stmt.Declare::variable).toList());
  }

  public String name() {
    return name;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** Whether a pass made it up, so that neither it nor its fields are public. */
  public boolean isHelper() {
    return isHelper;
  }

  public TypeDeclaration markHelper() {
    isHelper = true;
    return this;
  }

  /**
   * Whether it is defined in a block or a class, whose variables and object its methods may use.
   */
  public boolean isInner() {
    return isInner;
  }

  public void markInner() {
    isInner = true;
  }

  public Type.User type() {
    return new Type.User(this, List.copyOf(typeParameters));
  }

  /** Empty unless it is generic. The list may be changed. */
  public List<Type.Parameter> typeParameters() {
    return typeParameters;
  }

  /** What it extends and implements, of the program or the library. The list may be changed. */
  public List<Type> supertypes() {
    return supertypes;
  }

  /**
   * For a sealed interface, the types whose values it holds, none of which may be extended;
   * otherwise empty. The list may be changed.
   */
  public List<Type> permitted() {
    return permitted;
  }

  /** Its own fields with their initial values. The list may be changed. */
  public List<Stmt.Declare> fields() {
    return fields;
  }

  /** Its own methods and constructors. The list may be changed. */
  public List<Function> methods() {
    return methods;
  }

  public List<Function> constructors() {
    return methods.stream().filter(method -> method.is(Function.Trait.CONSTRUCTOR)).toList();
  }

  /** Adds a method. A rule may do so during inference, if it does it once. */
  public void addMethod(Function method) {
    method.setOwner(this);
    methods.add(method);
  }

  /** The constructor that Java gives a record, for a call to name. */
  public Function recordConstructor() {
    return unlistedMethod()
        .mark(Function.Trait.CONSTRUCTOR)
        .setParameters(fields.stream().map(Stmt.Declare::variable).toList());
  }

  /** A method that sees the object but is not one of {@link #methods}. */
  public Function unlistedMethod() {
    Function method = new Function(span, name);
    method.setOwner(this);
    return method;
  }

  public List<String> comments() {
    return comments;
  }

  public void setComments(List<String> lines) {
    comments = List.copyOf(lines);
  }

  /** Whether it inherits from a class of the runtime, which may look at its fields. */
  public boolean extendsLibraryClass() {
    return type().lineage().stream()
        .anyMatch(
            above -> above instanceof Type.Library library && !library.javaClass().isInterface());
  }
}
