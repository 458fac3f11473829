package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.runtime.elevenl.Failure;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type or an enum that the program defines. */
public final class UserType {
  private final TypeDeclaration declaration;
  private final Scope<Symbol> statics;
  private final Map<String, Variable> fields = new LinkedHashMap<>();

  private final List<Routine> methods = new ArrayList<>();
  private final List<Routine> constructors = new ArrayList<>();
  private final List<Integer> enumValues = new ArrayList<>();
  private final Set<String> supplied = new HashSet<>();
  private final List<Stmt> blankBody = new ArrayList<>();
  private final List<Variable> items = new ArrayList<>();
  private @Nullable UserType base;
  private @Nullable Routine blankConstructor;

  private boolean shared;
  private boolean thrown;

  public UserType(TypeDeclaration declaration, Scope<Symbol> statics) {
    this.declaration = declaration;
    this.statics = statics;
  }

  public TypeDeclaration declaration() {
    return declaration;
  }

  public Type.User type() {
    return declaration.type();
  }

  /** Its nested types, and its static variables and functions. */
  public Scope<Symbol> statics() {
    return statics;
  }

  public boolean isEnum() {
    return declaration.kind() == TypeDeclaration.Kind.ENUM;
  }

  /** The number of each constant of an enum. The list may be changed. */
  public List<Integer> enumValues() {
    return enumValues;
  }

  public @Nullable UserType base() {
    return base;
  }

  public void extend(UserType other) {
    base = other;
    declaration.supertypes().add(other.type());
  }

  /** The type at the top of its line of inheritance. */
  public UserType root() {
    return base == null ? this : base.root();
  }

  public boolean isA(UserType other) {
    return this == other || (base != null && base.isA(other));
  }

  /** Whether assigning shares an object instead of copying it. */
  public boolean isShared() {
    return shared || (base != null && base.isShared());
  }

  public void share() {
    shared = true;
  }

  public boolean isThrown() {
    return root().thrown;
  }

  public void markThrown() {
    if (!isThrown()) {
      root().thrown = true;
      root().declaration.supertypes().add(Type.of(Failure.class));
    }
  }

  public void addField(String name, Variable field, boolean isReference) {
    fields.put(name, field.setOwnsValue(!isReference));
  }

  /**
   * The fields that are the items of the tuple that it extends, if any. The list may be changed.
   */
  public List<Variable> items() {
    return items;
  }

  public Collection<Variable> ownFields() {
    return fields.values();
  }

  public @Nullable Variable field(String name) {
    Variable own = fields.get(name);
    return own != null || base == null ? own : base.field(name);
  }

  public void addMethod(Routine method) {
    boolean constructs = method.function().is(Function.Trait.CONSTRUCTOR);
    List<Routine> kind = constructs ? constructors : methods;
    kind.stream()
        .filter(each -> each.name().equals(method.name()))
        .findFirst()
        .ifPresent(method::overload);
    kind.add(method);
    declaration.addMethod(method.function());
  }

  public List<Routine> ownMethods(String name) {
    return methods.stream().filter(each -> each.name().equals(name)).toList();
  }

  /** The method of this name, if possible one that takes this many arguments. */
  public @Nullable Routine method(String name, int arguments) {
    Routine own = choose(ownMethods(name), arguments);
    return own != null || base == null ? own : base.method(name, arguments);
  }

  /** An abstract method, its own or inherited, that it gives no body; null if there is none. */
  public @Nullable Routine unfinishedMethod() {
    for (UserType owner = this; owner != null; owner = owner.base) {
      for (Routine declared : owner.methods) {
        Routine reached = method(declared.name(), declared.parameters().size());
        if (reached != null && reached.function().is(Function.Trait.ABSTRACT)) {
          return reached;
        }
      }
    }
    return null;
  }

  public List<Routine> constructors() {
    return constructors;
  }

  public Routine constructor(int arguments) {
    Routine chosen = choose(constructors, arguments);
    return chosen != null ? chosen : blankConstructor();
  }

  private static @Nullable Routine choose(List<Routine> candidates, int arguments) {
    return candidates.stream()
        .filter(each -> each.takes(arguments))
        .findFirst()
        .orElse(candidates.isEmpty() ? null : candidates.get(0));
  }

  /** A constructor that needs no arguments. One is made if the program has none. */
  public Routine blankConstructor() {
    Routine own = choose(constructors, 0);
    if (own != null && own.takes(0)) {
      return own;
    }
    if (blankConstructor == null) {
      Function function = newConstructor();
      blankBody.addAll(0, opening(function.span()));
      function.setBody(new Stmt.Block(function.span(), blankBody));
      blankConstructor = new Routine(declaration.name(), function, List.of());
    }
    return blankConstructor;
  }

  /** Gives its default to a field that the program's own constructor sets, for the blank one. */
  public void initializeWhenBlank(Stmt assignment) {
    blankBody.add(assignment);
  }

  /** An empty constructor that the Java has only if something calls it. */
  private Function newConstructor() {
    Function function = new Function(declaration.span(), declaration.name());
    function.mark(Function.Trait.CONSTRUCTOR).mark(Function.Trait.HELPER);
    declaration.addMethod(function);
    return function;
  }

  /** What a constructor must do first, unless it calls the base type's itself. */
  public List<Stmt> opening(Span span) {
    Expr parent = Exprs.superOf(span);
    if (base != null) {
      Routine inherited = base.blankConstructor();
      Rule call = site -> Exprs.call(span, parent, inherited.function(), defaults(inherited));
      return List.of(Stmt.evaluate(Exprs.operation(span, "T.base", call)));
    } else if (thrown) {
      Expr name = Exprs.literal(span, declaration.name());
      return List.of(Stmt.evaluate(Exprs.callMethod(span, parent, Expr.LibraryCall.NEW, name)));
    }
    return List.of();
  }

  private static List<Expr> defaults(Routine routine) {
    return routine.parameters().stream().map(each -> Objects.requireNonNull(each.initial)).toList();
  }

  /** True the first time that it is asked for this Java method, which the caller must then add. */
  public boolean lacks(String javaMethod) {
    return supplied.add(javaMethod);
  }

  /** A static member or nested type, its own or inherited; null if there is none. */
  public @Nullable Symbol findStatic(String name) {
    Symbol own = statics.findHere(name);
    return own != null || base == null ? own : base.findStatic(name);
  }

  /** Whether a method of this name can be meant by the name alone. ElevenlTypeRules cannot. */
  public boolean hasPlainMethod(String name) {
    return Character.isLowerCase(name.charAt(0)) && !name.equals("copy") && method(name, 0) != null;
  }
}
