package dev.loopwright.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names our types for JavaPoet. */
final class TypeNames {
  final ModuleClasses modules;
  private ClassName current;
  private @Nullable Span writing;
  private final Map<String, ClassName> simpleNames = new HashMap<>();
  private final Map<String, FunctionShape> ownInterfaces = new TreeMap<>();

  private boolean uniformShapes;

  TypeNames(ModuleClasses modules) {
    this.modules = modules;
    this.current = modules.all().values().iterator().next();
  }

  /** The class of the file whose members are being written. */
  ClassName current() {
    return current;
  }

  void enter(SourceFile file) {
    writing = file.span(0, 0);
    current = modules.at(writing);
    if (modules.areSeparate()) {
      simpleNames.clear();
    }
  }

  /** The class of a file, as the code being written names it. */
  ClassName reach(ClassName module) {
    if (writing != null && module.packageName().isEmpty() && !current.packageName().isEmpty()) {
      throw new Rejection(writing, CoreMessage.UNNAMED_PACKAGE, current, module);
    }
    return module;
  }

  /** The functional interfaces that the JDK lacks, of those named so far. */
  Collection<FunctionShape> ownInterfaces() {
    return ownInterfaces.values();
  }

  void setUniformShapes(boolean value) {
    uniformShapes = value;
  }

  /** The functional interface that holds a value of this function type. */
  FunctionShape shapeOf(Type function) {
    return FunctionShape.of((Type.Callable) function.underlying(), uniformShapes);
  }

  List<TypeVariableName> variables(Collection<Type.Parameter> parameters) {
    return parameters.stream().map(each -> (TypeVariableName) of(each)).toList();
  }

  TypeName of(Type given) {
    Type type = given.current().representation();
    if (type instanceof Type.Primitive primitive) {
      return TypeName.get(primitive.javaClass());
    } else if (type instanceof Type.OrNull nullable) {
      return of(nullable.value()).box();
    } else if (type instanceof Type.Array array) {
      return ArrayTypeName.of(of(array.element()));
    } else if (type instanceof Type.User user) {
      return parameterized(
          reach(modules.at(user.declaration().span())).nestedClass(user.declaration().name()),
          user.arguments());
    } else if (type instanceof Type.Parameter parameter) {
      return parameter.bound().representation() instanceof Type.User
          ? TypeVariableName.get(parameter.name(), of(parameter.bound()))
          : TypeVariableName.get(parameter.name());
    } else if (type instanceof Type.Library library) {
      ClassName raw = ClassName.get(library.javaClass());
      return library.arguments().isEmpty()
          ? withWildcards(raw, library.javaClass().getTypeParameters().length)
          : parameterized(raw, library.arguments());
    } else if (type instanceof Type.Callable callable) {
      FunctionShape shape = shapeOf(callable);
      return parameterized(interfaceOf(shape), shape.arguments());
    }
    return ClassName.OBJECT;
  }

  /**
   * A collection of containers as a supertype of any list of their subtypes, so that an overload
   * for one of those wins over it.
   */
  TypeName covariant(Type type) {
    return type instanceof Type.Library outer
            && (type.is(Collection.class) || type.is(List.class))
            && ContainerKind.isContainer(type.parts().get(0))
        ? ParameterizedTypeName.get(
            ClassName.get(outer.javaClass()),
            WildcardTypeName.subtypeOf(covariant(type.parts().get(0))))
        : of(type);
  }

  /** The type with wildcards for its arguments, as {@code instanceof} and new arrays need it. */
  TypeName reifiable(Type type) {
    return reifiable(of(type));
  }

  private static TypeName reifiable(TypeName name) {
    if (name instanceof ArrayTypeName array) {
      return ArrayTypeName.of(reifiable(array.componentType()));
    }
    return name instanceof ParameterizedTypeName generic
        ? withWildcards(generic.rawType(), generic.typeArguments().size())
        : name;
  }

  boolean isGeneric(Type type) {
    return !reifiable(type).equals(of(type));
  }

  private static TypeName withWildcards(ClassName raw, int count) {
    TypeName[] wildcards = new TypeName[count];
    Arrays.fill(wildcards, WildcardTypeName.subtypeOf(ClassName.OBJECT));
    return count == 0 ? raw : ParameterizedTypeName.get(raw, wildcards);
  }

  private TypeName parameterized(ClassName raw, List<Type> arguments) {
    TypeName[] boxed = new TypeName[arguments.size()];
    for (int i = 0; i < boxed.length; i++) {
      boxed[i] = of(arguments.get(i)).box();
    }
    return boxed.length == 0 ? raw : ParameterizedTypeName.get(raw, boxed);
  }

  private ClassName interfaceOf(FunctionShape shape) {
    if (shape.fromJdk()) {
      return ClassName.get(
          shape.name().equals("Runnable") ? "java.lang" : "java.util.function", shape.name());
    }
    ownInterfaces.putIfAbsent(shape.name(), shape);
    return reach(modules.ofInterfaces()).nestedClass(shape.name());
  }

  /** A word for the type, to tell methods apart by. */
  String word(Type type) {
    return word(of(type));
  }

  private static String word(TypeName name) {
    if (name instanceof ArrayTypeName array) {
      return word(array.componentType()) + " array";
    }
    if (name instanceof ParameterizedTypeName generic) {
      return generic.typeArguments().stream().map(TypeNames::word).collect(Collectors.joining(" "))
          + " "
          + generic.rawType().simpleName();
    }
    return name instanceof ClassName named ? named.simpleName() : name.toString();
  }

  /** Whether its last parameter is written with dots, which javac must have no cause to warn of. */
  boolean isVariadic(Function function) {
    List<Variable> parameters = function.parameters();
    Variable last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    return last != null
        && last.isVariadic()
        && function.overridden() == null
        && !function.is(Function.Trait.ABSTRACT)
        && last.type().representation() instanceof Type.Array array
        && !isGeneric(array)
        && !of(array.element()).equals(ClassName.OBJECT);
  }

  /** How long JavaPoet's spelling of a type is, if it can use simple names. */
  int widthOf(TypeName name) {
    if (name instanceof ArrayTypeName array) {
      return widthOf(array.componentType()) + 2;
    } else if (name instanceof ParameterizedTypeName generic) {
      return widthOf(generic.rawType())
          + generic.typeArguments().stream().mapToInt(argument -> widthOf(argument) + 2).sum();
    } else if (!(name instanceof ClassName named)) {
      return name.toString().length();
    } else if (named.topLevelClassName().equals(current.topLevelClassName())) {
      ClassName outer = named.enclosingClassName();
      boolean isNear = outer == null || outer.equals(current) || outer.enclosingClassName() == null;
      return JavaText.asciiOnly(
              (isNear ? "" : Objects.requireNonNull(outer).simpleName() + ".") + named.simpleName())
          .length();
    } else {
      // The first class to be named gets the simple name.
      ClassName top = named.topLevelClassName();
      boolean isHidden = !simpleNames.computeIfAbsent(top.simpleName(), key -> top).equals(top);
      return isHidden
          ? named.canonicalName().length()
          : String.join(".", named.simpleNames()).length();
    }
  }

  /** Says that the program has a type of this name, which hides any other. */
  void reserve(String simpleName) {
    simpleNames.put(simpleName, current);
  }
}
