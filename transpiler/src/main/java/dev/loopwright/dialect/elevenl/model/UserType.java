package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.classes.ClassModel;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.runtime.elevenl.Failure;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type or an enum that the program defines. */
public final class UserType extends ClassModel<UserType> {

  private final Scope<Symbol> statics;

  private final List<Integer> enumValues = new ArrayList<>();
  private final Set<String> supplied = new HashSet<>();
  private final List<Stmt> blankBody = new ArrayList<>();
  private final List<Variable> items = new ArrayList<>();

  private @Nullable Signature blankConstructor;

  private boolean shared;
  private boolean thrown;

  public UserType(TypeDeclaration declaration, Scope<Symbol> statics) {
    super(declaration);
    this.statics = statics;
  }

  @Override
  protected UserType self() {
    return this;
  }

  /** Its nested types, and its static variables and functions. */
  public Scope<Symbol> statics() {
    return statics;
  }

  public boolean isEnum() {
    return declaration().kind() == TypeDeclaration.Kind.ENUM;
  }

  /** The number of each constant of an enum. The list may be changed. */
  public List<Integer> enumValues() {
    return enumValues;
  }

  /** Whether assigning shares an object instead of copying it. */
  public boolean isShared() {
    return lineage().anyMatch(type -> type.shared);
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
      root().declaration().supertypes().add(Type.of(Failure.class));
    }
  }

  /**
   * The fields that are the items of the tuple that it extends, if any. The list may be changed.
   */
  public List<Variable> items() {
    return items;
  }

  public Signature constructor(int arguments) {
    Signature chosen = taking(constructors(), arguments);
    return chosen != null ? chosen : blankConstructor();
  }

  /** A constructor that needs no arguments. One is made if the program has none. */
  public Signature blankConstructor() {
    Signature own = taking(constructors(), 0);
    if (own != null && own.takes(0)) {
      return own;
    }
    if (blankConstructor == null) {
      Function function = newConstructor();
      blankBody.addAll(0, opening(function.span()));
      function.setBody(new Stmt.Block(function.span(), blankBody));
      blankConstructor = new Signature(declaration().name(), function, List.of());
    }
    return blankConstructor;
  }

  /** Gives its default to a field that the program's own constructor sets, for the blank one. */
  public void initializeWhenBlank(Stmt assignment) {
    blankBody.add(assignment);
  }

  /** An empty constructor that the Java has only if something calls it. */
  private Function newConstructor() {
    Function function = new Function(declaration().span(), declaration().name());
    function.mark(Function.Trait.CONSTRUCTOR).mark(Function.Trait.HELPER);
    declaration().addMethod(function);
    return function;
  }

  /** What a constructor must do first, unless it calls the base type's itself. */
  public List<Stmt> opening(Span span) {
    Expr parent = Exprs.superOf(span);
    UserType base = base();
    if (base != null) {
      Signature inherited = base.blankConstructor();
      Rule call = site -> Exprs.call(span, parent, inherited.function(), defaults(inherited));
      return List.of(Stmt.evaluate(Exprs.operation(span, "T.base", call)));
    } else if (thrown) {
      Expr name = Exprs.literal(span, declaration().name());
      return List.of(Stmt.evaluate(Exprs.callMethod(span, parent, Expr.LibraryCall.NEW, name)));
    }
    return List.of();
  }

  private static List<Expr> defaults(Signature signature) {
    return signature.parameters().stream()
        .map(each -> Objects.requireNonNull(each.defaultValue()))
        .toList();
  }

  /** True the first time that it is asked for this Java method, which the caller must then add. */
  public boolean lacks(String javaMethod) {
    return supplied.add(javaMethod);
  }

  /** A static member or nested type, its own or inherited; null if there is none. */
  public @Nullable Symbol findStatic(String name) {
    return lineage()
        .map(type -> type.statics.findHere(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Whether a method of this name can be meant by the name alone. ElevenlTypeRules cannot. */
  public boolean hasPlainMethod(String name) {
    return Character.isLowerCase(name.charAt(0)) && !name.equals("copy") && method(name, 0) != null;
  }
}
