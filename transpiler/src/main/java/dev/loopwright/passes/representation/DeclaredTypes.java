package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Type;
import dev.loopwright.passes.types.Members;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays the generic signature of a library method over the shapes of a call's operands and result.
 */
abstract class DeclaredTypes {
  /** A shape stands where the signature has a type variable. */
  abstract void variable(TypeVariable<?> variable, Shape shape);

  /**
   * A shape stands where the signature names a class. Its parts follow, if the class has any for
   * them.
   */
  abstract void named(Class<?> declared, Shape shape);

  /** The signature says nothing about the parts of this shape. */
  abstract void hidden(Shape shape);

  /**
   * The shapes are those of the operands, and then of the result; null where a type has no parts.
   */
  final void lay(Expr.LibraryCall call, List<@Nullable Shape> shapes) {
    LibraryTarget target = requireNonNull(call.target());
    Executable member = target.executable();
    int first = call.receiver() == null ? 0 : 1;
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      if (shape == null) {
        continue;
      }
      if (i < first || (i == shapes.size() - 1 && !(member instanceof Method))) {
        lay(
            member.getDeclaringClass(),
            member.getDeclaringClass().getTypeParameters(),
            shape.find());
      } else {
        lay(
            i == shapes.size() - 1
                ? ((Method) member).getGenericReturnType()
                : target.parameterType(i - first),
            shape);
      }
    }
  }

  private void lay(java.lang.reflect.Type declared, Shape given) {
    Shape shape = given.find();
    if (shape.parts.isEmpty()) {
      return;
    } else if (declared instanceof TypeVariable<?> variable) {
      if (variable.getBounds()[0] != Object.class) {
        lay(variable.getBounds()[0], shape);
      }
      variable(variable, shape);
    } else if (declared instanceof WildcardType wildcard) {
      lay(
          (wildcard.getLowerBounds().length > 0
                  ? wildcard.getLowerBounds()
                  : wildcard.getUpperBounds())
              [0],
          shape);
    } else if (declared instanceof ParameterizedType generic) {
      lay((Class<?>) generic.getRawType(), generic.getActualTypeArguments(), shape);
    } else if (declared instanceof GenericArrayType array) {
      lay(Object[].class, new java.lang.reflect.Type[] {array.getGenericComponentType()}, shape);
    } else {
      lay((Class<?>) declared, new java.lang.reflect.Type[0], shape);
    }
  }

  private void lay(Class<?> declared, java.lang.reflect.Type[] arguments, Shape shape) {
    named(declared, shape);
    Method functional =
        shape.type instanceof Type.Callable ? Members.functionalMethod(declared) : null;
    List<java.lang.reflect.Type> parts =
        functional == null ? List.of(arguments) : partsOf(functional, declared, arguments);
    for (int i = 0; i < shape.parts.size(); i++) {
      if (parts.size() == shape.parts.size()) {
        lay(parts.get(i), shape.part(i));
      } else {
        hidden(shape.part(i));
      }
    }
  }

  /**
   * The parameters and the result of a functional interface. One such as {@code BinaryOperator} has
   * a single variable for all.
   */
  private static List<java.lang.reflect.Type> partsOf(
      Method functional, Class<?> declared, java.lang.reflect.Type[] arguments) {
    List<java.lang.reflect.Type> parts =
        new ArrayList<>(List.of(functional.getGenericParameterTypes()));
    parts.add(functional.getGenericReturnType());
    List<?> variables = List.of(declared.getTypeParameters());
    parts.replaceAll(
        part ->
            part instanceof TypeVariable<?> && arguments.length > 0
                ? arguments[Math.max(variables.indexOf(part), 0)]
                : part);
    return parts;
  }
}
