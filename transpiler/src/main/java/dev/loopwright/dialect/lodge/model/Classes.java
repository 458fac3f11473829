package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Type;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.classes.ClassTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The program's classes and interfaces, and which type fits which. */
public final class Classes extends ClassTable<ClassInfo> {
  private final ClassUnions unions;

  /** The pairs being compared. A member that mentions its own class is taken to fit. */
  private final Set<List<ClassInfo>> assumed = new HashSet<>();

  /** The unions being compared. Recursive types that lead back to such a pair are distinct. */
  private final Set<List<Type>> unfolded = new HashSet<>();

  private final Set<String> shared;

  private final Syntax syntax;
  private final Boxing boxing;

  public Classes(Set<String> shared, Syntax syntax, Boxing boxing) {
    this.syntax = syntax;
    this.boxing = boxing;
    this.shared = new HashSet<>(shared);
    this.unions = new ClassUnions();
  }

  private Classes(Classes other, Syntax syntax) {
    super(other);
    this.syntax = syntax;
    this.boxing = other.boxing;
    this.shared = other.shared;
    this.unions = other.unions;
  }

  /** The same classes, as a file in this syntax sees them. */
  public Classes in(Syntax other) {
    return new Classes(this, other);
  }

  /**
   * The names of the classes that others stand in for. Java needs an interface for the variables of
   * such a class, and only inference finds them, so the program is then translated again.
   */
  public Set<String> shared() {
    return Set.copyOf(shared);
  }

  /** Notes the class, if a value is refused only because its own class is another. */
  public void shareIfThatHelps(Type from, Type to) {
    ClassInfo wanted = find(to);
    for (Type member : Types.members(from)) {
      ClassInfo candidate = find(member);
      if (candidate != null
          && wanted != null
          && to.parts().isEmpty()
          && misfit(candidate, wanted) == null) {
        shared.add(wanted.name());
      }
    }
  }

  /** The class or interface of a type, which may be that of a union of classes. */
  public @Nullable ClassInfo find(Type type) {
    ClassInfo own = of(Types.bound(type));
    return own == null && type instanceof Type.User user ? unions.find(user.declaration()) : own;
  }

  public @Nullable Signature method(Type type, String key) {
    ClassInfo info = find(type);
    return info == null ? null : info.methods().get(key);
  }

  public ClassUnions unions() {
    return unions;
  }

  /** Whether every value of one type may be put in a variable of the other. */
  public boolean fits(Type from, Type to) {
    if (from.equals(to)) {
      return true;
    } else if (from == Types.NOTHING || to.equals(Type.DYNAMIC)) {
      return from != Types.NOTHING;
    } else if (from instanceof Type.Parameter parameter) {
      return Types.members(to).contains(from) || fits(parameter.bound(), to);
    } else if (Kind.UNION.has(from)) {
      return membersFit(from, to);
    }
    NumberType source = NumberType.of(from);
    NumberType target = NumberType.of(to);
    ClassInfo candidate = find(from);
    ClassInfo wanted = find(to);
    return switch (Kind.of(to)) {
      case NUMBER, CHAR -> source != null && target != null && source.widensTo(target);
      case UNION -> Types.members(to).stream().anyMatch(member -> fits(from, member));
      case LIST -> Kind.LIST.has(from) && to.equals(Types.ANY_LIST);
      case ITERABLE ->
          Set.of(Kind.LIST, Kind.SET, Kind.GENERATOR, Kind.ITERABLE).contains(Kind.of(from))
              && (from.parts().equals(to.parts()) || to.equals(Types.ANY_ITERABLE));
      case ARRAY ->
          Kind.ARRAY.has(from)
              && from.parts().equals(to.parts())
              && Types.size(to) == Types.ANY_SIZE;
      case TUPLE -> Kind.TUPLE.has(from) && allFit(from.parts(), to.parts());
      case FUNCTION ->
          from instanceof Type.Callable given
              && to instanceof Type.Callable needed
              && canStandFor(given, needed);
      case CLASS ->
          candidate != null
              && wanted != null
              && wanted.isInterface()
              && misfit(candidate, wanted) == null
              && (to.parts().isEmpty()
                  || to.equals(
                      Generics.substitute(
                          Generics.substitute(
                              wanted.type(), TypeArguments.between(candidate, wanted)),
                          Generics.bindings(from))));
      default -> false;
    };
  }

  private boolean membersFit(Type union, Type to) {
    List<Type> pair = List.of(union, to);
    if (!unfolded.add(pair)) {
      return false;
    }
    boolean fit = Types.members(union).stream().allMatch(member -> fits(member, to));
    unfolded.remove(pair);
    return fit;
  }

  /** Why a class or an interface cannot stand for another, or null if it can. */
  public @Nullable String misfit(ClassInfo candidate, ClassInfo wanted) {
    List<ClassInfo> pair = List.of(candidate, wanted);
    if (!assumed.add(pair)) {
      return null;
    }
    try {
      Map<String, Signature> offered = candidate.publicMethods();
      for (Map.Entry<String, Signature> member : wanted.publicMethods().entrySet()) {
        Signature own = offered.get(member.getKey());
        Signature needed = member.getValue();
        if (own == null) {
          String what = candidate.has(needed.name()) ? member.getKey() : needed.name();
          return "`" + candidate.name() + "` has no `" + what + "`";
        } else if (!canStandFor(
            TypeArguments.typeOf(own),
            (Type.Callable)
                Generics.substitute(
                    TypeArguments.typeOf(needed), TypeArguments.between(candidate, wanted)))) {
          return "the types of `" + needed.name() + "` differ";
        }
      }
      return null;
    } finally {
      assumed.remove(pair);
    }
  }

  private boolean canStandFor(Type.Callable given, Type.Callable needed) {
    return allFit(needed.parameters(), given.parameters())
        && (needed.result() == Types.NOTHING || fits(given.result().current(), needed.result()));
  }

  private boolean allFit(List<Type> from, List<Type> to) {
    return from.size() == to.size()
        && IntStream.range(0, from.size())
            .allMatch(index -> fits(from.get(index).current(), to.get(index).current()));
  }

  public Syntax syntax() {
    return syntax;
  }

  public boolean usesBraces() {
    return syntax == Syntax.BRACES;
  }

  /** Unboxed, where {@link Boxing} allows. */
  public Type listOf(Type element) {
    return boxing.listOf(element);
  }

  public Boxing boxing() {
    return boxing;
  }
}
