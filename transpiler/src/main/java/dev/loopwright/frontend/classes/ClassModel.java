package dev.loopwright.frontend.classes;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.calls.Signature;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class of the program with the members that it declares and inherits. A dialect extends it with
 * what only its own classes have.
 *
 * @param <C> the dialect's class
 */
public abstract class ClassModel<C extends ClassModel<C>> {
  private final TypeDeclaration declaration;
  private final Map<String, Variable> fields = new LinkedHashMap<>();
  private final Map<String, Signature> methods = new LinkedHashMap<>();
  private @Nullable Signature constructor;
  private @Nullable C base;

  protected ClassModel(TypeDeclaration declaration) {
    this.declaration = declaration;
  }

  protected abstract C self();

  public TypeDeclaration declaration() {
    return declaration;
  }

  public Type.User type() {
    return declaration.type();
  }

  public @Nullable C base() {
    return base;
  }

  public void extend(C other) {
    base = other;
    declaration.supertypes().add(other.type());
  }

  /** Itself and the classes above it, nearest first. */
  public Stream<C> lineage() {
    return Stream.iterate(self(), Objects::nonNull, ClassModel::base);
  }

  /** The class at the top of its line of inheritance. */
  public C root() {
    return base == null ? self() : base.root();
  }

  public boolean isA(C other) {
    return lineage().anyMatch(other::equals);
  }

  public void addField(String name, Variable field) {
    fields.put(name, field);
  }

  /** Its own fields by name. The map may be changed. */
  public Map<String, Variable> fields() {
    return fields;
  }

  /** Its own methods, the first of each name. The map may be changed. */
  public Map<String, Signature> methods() {
    return methods;
  }

  public Collection<Variable> ownFields() {
    return fields.values();
  }

  /** Its own field of this name, or an inherited one. */
  public @Nullable Variable field(String name) {
    Variable own = fields.get(name);
    return own != null || base == null ? own : base.field(name);
  }

  /** Adds a method or a constructor, as an overload if it has one of that name. */
  public void addMethod(Signature method) {
    boolean constructs = method.function().is(Function.Trait.CONSTRUCTOR);
    Signature earlier = constructs ? constructor : methods.putIfAbsent(method.name(), method);
    if (earlier != null) {
      method.overload(earlier);
    } else if (constructs) {
      constructor = method;
    }
    declaration.addMethod(method.function());
  }

  public List<Signature> ownMethods(String name) {
    return overloadsOf(methods.get(name));
  }

  public List<Signature> constructors() {
    return overloadsOf(constructor);
  }

  private static List<Signature> overloadsOf(@Nullable Signature first) {
    return first == null ? List.of() : first.overloads();
  }

  /** Its own or inherited method of this name, if possible one that takes this many arguments. */
  public @Nullable Signature method(String name, int arguments) {
    Signature own = taking(ownMethods(name), arguments);
    return own != null || base == null ? own : base.method(name, arguments);
  }

  /** The first that takes this many arguments, or else the first of all. */
  protected static @Nullable Signature taking(List<Signature> candidates, int arguments) {
    return candidates.stream()
        .filter(each -> each.takes(arguments))
        .findFirst()
        .orElse(candidates.isEmpty() ? null : candidates.get(0));
  }

  /** An abstract method, its own or inherited, that it gives no body; null if there is none. */
  public @Nullable Signature unfinishedMethod() {
    return lineage()
        .<ClassModel<C>>map(owner -> owner)
        .flatMap(owner -> owner.methods.values().stream())
        .flatMap(first -> first.overloads().stream())
        .map(declared -> method(declared.name(), declared.parameters().size()))
        .filter(reached -> reached != null && reached.function().is(Function.Trait.ABSTRACT))
        .findFirst()
        .orElse(null);
  }

  /** The names of all its fields and methods. */
  public Set<String> memberNames() {
    Set<String> names = new LinkedHashSet<>(fields.keySet());
    names.addAll(methods.keySet());
    names.addAll(base == null ? Set.of() : base.memberNames());
    return names;
  }
}
