package dev.loopwright.java;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.DOUBLE;
import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.LONG;
import static dev.loopwright.ast.Type.Primitive.VOID;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.loopwright.ast.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The functional interface that holds a function type.
 *
 * @param name its simple name
 * @param arguments its type arguments; if there are none, it takes and gives primitives
 * @param fromJdk false if the generated class has to declare it
 */
record FunctionShape(String name, List<Type> arguments, String method, boolean fromJdk) {

  /** Generic code needs uniform shapes: the same whichever types stand for its parameters. */
  static FunctionShape of(Type.Callable type, boolean uniform) {
    List<Type> parameters = new ArrayList<>();
    type.parameters().forEach(each -> parameters.add(each.current().representation()));
    Type result = type.result().current().representation();
    result = result == Type.Special.UNKNOWN ? VOID : result;
    FunctionShape unboxed = uniform ? null : unboxed(parameters, result);
    if (unboxed != null) {
      return unboxed;
    }
    int count = parameters.size();
    boolean fromJdk = count <= 2;
    String prefix = count == 2 ? "Bi" : "";
    if (result == VOID) {
      String name = count == 0 ? "Runnable" : fromJdk ? prefix + "Consumer" : "Consumer" + count;
      return new FunctionShape(name, parameters, count == 0 ? "run" : "accept", fromJdk);
    }
    if (result == BOOLEAN && count > 0 && fromJdk && !uniform) {
      return new FunctionShape(prefix + "Predicate", parameters, "test", true);
    }
    parameters.add(result);
    String name = count == 0 ? "Supplier" : fromJdk ? prefix + "Function" : "Function" + count;
    return new FunctionShape(name, parameters, count == 0 ? "get" : "apply", fromJdk);
  }

  private static @Nullable FunctionShape unboxed(List<Type> parameters, Type result) {
    Type number = parameters.isEmpty() ? result : parameters.get(0);
    String word =
        number == INT ? "Int" : number == LONG ? "Long" : number == DOUBLE ? "Double" : null;
    if (word == null
        || parameters.size() > 2
        || Collections.frequency(parameters, number) != parameters.size()) {
      return null;
    }
    if (result == number) {
      String kind = List.of("Supplier", "UnaryOperator", "BinaryOperator").get(parameters.size());
      return new FunctionShape(
          word + kind, List.of(), (parameters.isEmpty() ? "getAs" : "applyAs") + word, true);
    }
    if (parameters.size() == 1 && (result == BOOLEAN || result == VOID)) {
      return new FunctionShape(
          word + (result == VOID ? "Consumer" : "Predicate"),
          List.of(),
          result == VOID ? "accept" : "test",
          true);
    }
    return null;
  }

  boolean boxesParameters() {
    return !arguments.isEmpty();
  }

  boolean boxesResult() {
    return !arguments.isEmpty() && !method.equals("test");
  }

  /** The interface, for a shape that the JDK lacks. */
  TypeSpec declaration() {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addAnnotation(FunctionalInterface.class);
    MethodSpec.Builder only =
        MethodSpec.methodBuilder(method).addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT);
    boolean hasResult = method.equals("apply");
    for (int i = 1; i <= arguments.size(); i++) {
      boolean isResult = hasResult && i == arguments.size();
      TypeVariableName variable = TypeVariableName.get(isResult ? "R" : "T" + i);
      type.addTypeVariable(variable);
      if (isResult) {
        only.returns(variable);
      } else {
        only.addParameter(variable, "argument" + i);
      }
    }
    return type.addMethod(only.build()).build();
  }
}
