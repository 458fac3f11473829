package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.classes.ClassTable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each written union of classes a sealed interface, with the methods that they share. */
public final class ClassUnions {
  private final Map<TypeDeclaration, ClassInfo> all = new LinkedHashMap<>();

  /**
   * The type for a mix with objects in it: a written union, else an interface, else a new union.
   */
  public static Type holding(Set<Type> types) {
    Type union = Types.union(types);
    if (union.representation() instanceof Type.User || !types.stream().allMatch(Kind.CLASS::has)) {
      return union;
    }
    Set<Type> common = new LinkedHashSet<>(selfAndInterfaces(types.iterator().next()));
    types.forEach(type -> common.retainAll(selfAndInterfaces(type)));
    return common.isEmpty() ? union : common.iterator().next();
  }

  private static List<Type> selfAndInterfaces(Type type) {
    List<Type> all = new ArrayList<>(List.of(type));
    all.addAll(((Type.User) type).declaration().supertypes());
    all.removeIf(
        each -> !((Type.User) each).declaration().permitted().isEmpty() || !each.parts().isEmpty());
    return all;
  }

  /**
   * Declares the interface, if the union is one of classes, perhaps with {@code None}.
   *
   * @param name what {@code as} calls it, if anything
   */
  public void declare(Span span, List<Type> written, @Nullable String name, Program program) {
    List<Type> members =
        written.stream()
            .flatMap(type -> Types.members(type).stream())
            .filter(type -> type != Types.NONE)
            .distinct()
            .toList();
    if (members.size() < 2
        || !members.stream()
            .allMatch(
                each ->
                    each instanceof Type.User user
                        && user.parts().isEmpty()
                        && user.declaration().kind() != TypeDeclaration.Kind.ENUM)) {
      return;
    }
    Type.User known = Types.interfaceFor(members);
    TypeDeclaration union = known == null ? create(span, members, program) : known.declaration();
    if (name != null) {
      union.rename(name);
    }
  }

  private TypeDeclaration create(Span span, List<Type> members, Program program) {
    String name = members.stream().map(TypeNames::of).collect(Collectors.joining(" or "));
    TypeDeclaration union = new TypeDeclaration(span, TypeDeclaration.Kind.INTERFACE, name);
    union.permitted().addAll(members);
    members.forEach(member -> ((Type.User) member).declaration().supertypes().add(union.type()));
    all.put(union, new ClassInfo(name, union));
    program.types().add(union);
    return union;
  }

  @Nullable ClassInfo find(TypeDeclaration declaration) {
    return all.get(declaration);
  }

  /** Adds the supertypes and the methods, once every class is complete. */
  public void complete(ClassTable<ClassInfo> classes) {
    List<ClassInfo> largestFirst = new ArrayList<>(all.values());
    largestFirst.sort(Comparator.comparingInt(union -> -union.declaration().permitted().size()));
    for (ClassInfo union : largestFirst) {
      List<ClassInfo> members =
          union.declaration().permitted().stream()
              .map(member -> Objects.requireNonNull(classes.of(member)))
              .toList();
      List<ClassInfo> interfaces = new ArrayList<>(classes.all());
      interfaces.addAll(largestFirst);
      for (ClassInfo other : interfaces) {
        if (other != union && members.stream().allMatch(member -> isSubtype(member, other))) {
          union.declaration().supertypes().add(other.type());
          union.methods().putAll(other.methods());
        }
      }
      members.get(0).methods().keySet().forEach(key -> share(union, key, members));
      union.methods().keySet().removeIf(key -> !areAlike(key, members));
    }
  }

  private static boolean isSubtype(ClassInfo member, ClassInfo other) {
    return member.declaration().supertypes().contains(other.type());
  }

  private static void share(ClassInfo union, String key, List<ClassInfo> members) {
    if (union.methods().containsKey(key) || !areAlike(key, members) || ClassInfo.isInherited(key)) {
      return;
    }
    Signature model = Objects.requireNonNull(members.get(0).methods().get(key));
    Function shared = new Function(model.function().span(), model.function().name());
    union.methods().put(key, model.copyFor(shared.mark(Function.Trait.ABSTRACT)));
    union.declaration().addMethod(shared);
    for (ClassInfo member : members) {
      Function own = Objects.requireNonNull(member.methods().get(key)).function();
      if (own.overridden() == null) {
        own.setOverridden(shared);
      }
    }
  }

  /** Whether each has this public method, and a call means the same for all of them. */
  private static boolean areAlike(String key, List<ClassInfo> members) {
    Signature model = members.get(0).methods().get(key);
    return model != null
        && !ClassInfo.isInternal(key)
        && !key.equals(ClassInfo.CONSTRUCTOR)
        && members.stream()
            .map(member -> member.methods().get(key))
            .allMatch(own -> own != null && isCalledLike(own, model));
  }

  /** Whether any call fits both alike, whichever arguments it names or gathers. */
  private static boolean isCalledLike(Signature one, Signature other) {
    return one.hasTypesOf(other)
        && one.function().name().equals(other.function().name())
        && IntStream.range(0, one.parameters().size())
            .allMatch(
                index -> isPassedLike(one.parameters().get(index), other.parameters().get(index)));
  }

  private static boolean isPassedLike(Signature.Parameter one, Signature.Parameter other) {
    return one.label().equals(other.label())
        && one.role() == other.role()
        && !one.isOptional()
        && !other.isOptional();
  }
}
