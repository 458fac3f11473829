package dev.loopwright.ast;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.util.List;

/**
 * The method or constructor that a library call reaches.
 *
 * @param spreads whether the last arguments fill a variable-length parameter
 * @param rivals the other methods of that name that take this many arguments
 * @param needsTypeArguments whether the arguments alone leave javac unable to infer them
 */
public record LibraryTarget(
    Executable executable, boolean spreads, List<Executable> rivals, boolean needsTypeArguments) {

  /** The declared type of the parameter that takes an argument. */
  public java.lang.reflect.Type parameterType(int argument) {
    java.lang.reflect.Type[] types = executable.getGenericParameterTypes();
    if (!spreads || argument < types.length - 1) {
      return types[argument];
    }
    java.lang.reflect.Type last = types[types.length - 1];
    return last instanceof GenericArrayType array
        ? array.getGenericComponentType()
        : ((Class<?>) last).getComponentType();
  }

  /** The erased type of the parameter that takes an argument. */
  public Class<?> parameterClass(int argument) {
    Class<?>[] classes = executable.getParameterTypes();
    return spreads && argument >= classes.length - 1
        ? classes[classes.length - 1].getComponentType()
        : classes[argument];
  }
}
