package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the program's types, fields and methods their Java names. */
final class NameMembers {
  private final TypeNames types;
  private final Set<String> typeNames = new HashSet<>();
  private final Set<Function> overloaded = new HashSet<>();
  private final Set<String> sharedNames = new HashSet<>();

  NameMembers(TypeNames types) {
    this.types = types;
  }

  void run(Program program) {
    ModuleClasses modules = types.modules;
    modules.all().values().forEach(name -> typeNames.add(name.simpleName()));
    for (ClassName home : new LinkedHashSet<>(modules.all().values())) {
      nameTypes(
          program.types().stream().filter(type -> modules.at(type.span()).equals(home)).toList());
      nameGlobals(
          program.globals().stream()
              .filter(field -> modules.at(field.variable().span()).equals(home))
              .toList());
      Map<String, List<Function>> statics = new HashMap<>();
      statics.put("main", new ArrayList<>(List.of(program.main())));
      nameMethods(
          program.functions().stream()
              .filter(
                  each ->
                      modules.of(each).equals(home)
                          && !each.is(Function.Trait.ENTRY)
                          && !each.is(Function.Trait.INITIALIZER))
              .toList(),
          statics);
    }
    Map<TypeDeclaration, Map<String, List<Function>>> methods = new HashMap<>();
    Map<TypeDeclaration, TypeDeclaration> families = familiesOf(program.types());
    for (TypeDeclaration type : program.types()) {
      nameFields(type);
      nameMethods(
          type.methods(), methods.computeIfAbsent(families.get(type), key -> new HashMap<>()));
    }
    program.allFunctions().forEach(this::nameAfterOverridden);
    nameConveniences(program);
  }

  /** Each gets the name of the function that it calls, if that can be overloaded in this way. */
  private void nameConveniences(Program program) {
    List<Function> conveniences =
        program.allFunctions().stream()
            .filter(each -> each.is(Function.Trait.CONVENIENCE))
            .toList();
    Map<String, List<Function>> taken = new HashMap<>();
    program.allFunctions().stream()
        .filter(each -> !each.is(Function.Trait.CONVENIENCE))
        .forEach(each -> taken.computeIfAbsent(keyOf(each), key -> new ArrayList<>()).add(each));
    for (Function function : conveniences) {
      Function original = calleeOf(function);
      function.rename(original.name());
      List<Function> namesakes = taken.getOrDefault(keyOf(function), List.of());

      if (!namesakes.contains(original) || clashes(function, namesakes)) {
        program.siblingsOf(function).remove(function);
        continue;
      }
      sharedNames.add(function.name());
      for (Function other : namesakes) {
        // One that only takes wider containers never wins over the function that it calls.
        if (other.parameters().size() == function.parameters().size() && other != original) {
          overloaded.add(other);
        }
      }
      namesakes.add(function);
    }
  }

  private static Function calleeOf(Function convenience) {
    List<Stmt> body = convenience.body().statements();
    Stmt last = body.get(body.size() - 1);
    Expr call =
        last instanceof Stmt.Return result
            ? result.value()
            : last instanceof Stmt.Evaluate effect ? effect.expr() : null;
    return call instanceof Expr.Call own ? own.function() : convenience;
  }

  private String keyOf(Function function) {
    return function.is(Function.Trait.CONSTRUCTOR)
        ? "new " + types.of(Objects.requireNonNull(function.owner()).type())
        : (function.owner() == null ? types.modules.of(function) + "." : "") + function.name();
  }

  private void nameTypes(List<TypeDeclaration> all) {
    // Each type is a class file too, and some file systems ignore case.
    Set<String> classFiles = new HashSet<>();
    types
        .modules
        .all()
        .values()
        .forEach(name -> classFiles.add(name.simpleName().toLowerCase(Locale.ROOT)));
    for (TypeDeclaration type : all) {
      String wanted = Identifiers.type(type.name());
      String name = wanted;
      for (int n = 1; !classFiles.add(name.toLowerCase(Locale.ROOT)); n++) {
        name = wanted + "Type" + (n == 1 ? "" : n);
      }
      if (name.equals(type.name())) {
        type.methods()
            .removeIf(
                method -> method.is(Function.Trait.NAMES_ITS_CLASS) && !hidesAnother(type, method));
      }
      type.rename(name);
      typeNames.add(name);
    }
  }

  private void nameAfterOverridden(Function method) {
    for (Function above = method.overridden(); above != null; above = above.overridden()) {
      method.rename(above.name());
      if (overloaded.contains(above)) {
        overloaded.add(method);
      }
    }
  }

  private static boolean hidesAnother(TypeDeclaration type, Function method) {
    return type.type().lineage().stream()
        .skip(1)
        .anyMatch(
            above ->
                above instanceof Type.User user
                    && user.declaration().methods().stream()
                        .anyMatch(other -> other.name().equals(method.name())));
  }

  /** Whether other methods have its name, so that its arguments must have exactly its types. */
  boolean isOverloaded(Function function) {
    return overloaded.contains(function);
  }

  /** Whether its name alone may not identify it, as a method reference needs. */
  boolean hasNamesake(Function function) {
    return sharedNames.contains(function.name());
  }

  /** Maps the types that inheritance connects to one of them; their methods are named together. */
  private static Map<TypeDeclaration, TypeDeclaration> familiesOf(List<TypeDeclaration> all) {
    Map<TypeDeclaration, TypeDeclaration> families = new HashMap<>();
    all.forEach(type -> families.put(type, type));
    for (TypeDeclaration type : all) {
      for (Type supertype : type.supertypes()) {
        if (supertype instanceof Type.User parent) {
          families.put(headOf(type, families), headOf(parent.declaration(), families));
        }
      }
    }
    all.forEach(type -> families.put(type, headOf(type, families)));
    return families;
  }

  private static TypeDeclaration headOf(
      TypeDeclaration type, Map<TypeDeclaration, TypeDeclaration> links) {
    TypeDeclaration next = links.getOrDefault(type, type);
    TypeDeclaration head = next == type ? type : headOf(next, links);
    links.put(type, head);
    return head;
  }

  private void nameGlobals(List<Stmt.Declare> globals) {
    Set<String> taken = new HashSet<>(typeNames);
    for (Stmt.Declare field : globals) {
      Variable variable = field.variable();
      Type type = variable.type().representation();
      boolean shouted =
          variable.name().length() > 1
              && variable.name().equals(variable.name().toUpperCase(Locale.ROOT));
      boolean constant =
          variable.constantValue() != null
              && (shouted || type instanceof Type.Primitive || type.equals(Type.STRING));
      variable.rename(
          Identifiers.distinct(
              constant
                  ? Identifiers.constant(variable.name())
                  : Identifiers.variable(variable.name()),
              taken));
    }
  }

  private void nameFields(TypeDeclaration type) {
    Set<String> taken = new HashSet<>(typeNames);
    for (Stmt.Declare field : type.fields()) {
      String name = field.variable().name();
      boolean constant = type.kind() == TypeDeclaration.Kind.ENUM;
      field
          .variable()
          .rename(
              Identifiers.distinct(
                  constant ? Identifiers.constant(name) : Identifiers.variable(name), taken));
    }
  }

  private void nameMethods(List<Function> functions, Map<String, List<Function>> taken) {
    List<Function> constructors =
        functions.stream()
            .filter(
                each -> each.is(Function.Trait.CONSTRUCTOR) && !each.is(Function.Trait.CONVENIENCE))
            .toList();
    if (constructors.size() > 1) {
      overloaded.addAll(constructors);
    }
    // The author's functions choose first: Java code calls them by name.
    for (boolean helpers : new boolean[] {false, true}) {
      for (Function function : functions) {
        if (function.is(Function.Trait.HELPER) == helpers
            && !function.is(Function.Trait.CONVENIENCE)
            && !function.is(Function.Trait.CONSTRUCTOR)
            && !function.is(Function.Trait.OVERRIDES_LIBRARY)
            && function.overridden() == null) {
          nameMethod(function, taken);
        }
      }
    }
  }

  private void nameMethod(Function function, Map<String, List<Function>> taken) {
    String plain = Identifiers.method(function.name());
    if (function.owner() == null
        ? plain.equals("main") && !function.parameters().isEmpty()
        : isInherited(function.owner(), plain)) {
      plain += "Function";
    }
    String name = plain;
    if (clashes(function, taken.get(name))
        && function.is(Function.Trait.HELPER)
        && !Objects.requireNonNull(taken.get(name)).get(0).span().equals(function.span())) {
      plain += "Helper";
      name = plain;
    }
    if (clashes(function, taken.get(name)) && function.is(Function.Trait.FROM_TEMPLATE)) {
      plain =
          Identifiers.method(
              plain
                  + " of "
                  + distinguishingWords(function, Objects.requireNonNull(taken.get(name)).get(0)));
      name = plain;
    }
    for (int n = 2; clashes(function, taken.get(name)); n++) {
      name = Identifiers.numbered(plain, n);
    }
    function.rename(name);
    List<Function> namesakes = taken.computeIfAbsent(name, key -> new ArrayList<>());
    for (Function other : namesakes) {
      if (meet(function, other)) {
        sharedNames.add(name);
      }
      if (other.parameters().size() == function.parameters().size() && meet(function, other)) {
        overloaded.add(other);
        overloaded.add(function);
      }
    }
    namesakes.add(function);
  }

  private String distinguishingWords(Function function, Function other) {
    for (int i = 0; i < Math.min(function.parameters().size(), other.parameters().size()); i++) {
      Type type = function.parameters().get(i).type();
      if (!types.of(type).equals(types.of(other.parameters().get(i).type()))) {
        return types.word(type);
      }
    }
    return function.parameters().isEmpty()
        ? "nothing"
        : types.word(function.parameters().get(0).type());
  }

  private static boolean isInherited(TypeDeclaration owner, String name) {
    for (Type supertype : owner.type().lineage()) {
      if (supertype instanceof Type.Library library
          && Arrays.stream(library.javaClass().getMethods())
              .anyMatch(method -> method.getName().equals(name))) {
        return true;
      }
    }
    return false;
  }

  boolean clashes(Function function, @Nullable List<Function> namesakes) {
    return namesakes != null
        && namesakes.stream()
            .anyMatch(other -> meet(function, other) && !canOverload(function, other));
  }

  /** Whether some class has both methods. */
  private static boolean meet(Function one, Function other) {
    TypeDeclaration first = one.owner();
    TypeDeclaration second = other.owner();
    return first == null
        || second == null
        || first.type().lineage().contains(second.type())
        || second.type().lineage().contains(first.type());
  }

  private boolean canOverload(Function one, Function other) {
    if (one.parameters().size() != other.parameters().size()) {
      return true;
    }
    boolean differ = false;
    for (int i = 0; i < one.parameters().size(); i++) {
      Type first = one.parameters().get(i).type();
      Type second = other.parameters().get(i).type();
      if (first.underlying() instanceof Type.Callable && !first.equals(second)) {
        return false;
      }
      boolean sameClass = types.reifiable(first).equals(types.reifiable(second));
      // An argument such as `List.of(1L)` would fit both.
      if (sameClass && !types.of(first).equals(types.of(second))) {
        return false;
      }
      differ |= !sameClass;
    }
    return differ;
  }
}
