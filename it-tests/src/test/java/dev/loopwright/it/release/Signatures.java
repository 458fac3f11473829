package dev.loopwright.it.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What other code can rely on in a class, one fact a line, so that a compatible change only adds
 * lines. A member counts wherever in our own supertypes it is declared.
 */
final class Signatures {
  private Signatures() {}

  /** Whether code outside our modules can name the class. */
  static boolean isExported(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return Modifier.isPublic(type.getModifiers())
        && !type.getPackageName().equals("dev.loopwright.runtime.common")
        && (outer == null || isExported(outer));
  }

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> facts = new TreeSet<>();
    facts.add(
        "is " + (type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("is open");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(access(constructor) + "new" + parameters(constructor));
      }
    }
    addMembers(type, facts);
    return facts;
  }

  private static void addMembers(Class<?> type, SortedSet<String> facts) {
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        facts.add(access(field) + name(field.getGenericType()) + " " + field.getName());
        if (!Modifier.isFinal(field.getModifiers())) {
          facts.add("can assign " + field.getName());
        }
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method) && !isOfEveryObject(method)) {
        String result =
            variables(method.getTypeParameters()) + " " + name(method.getGenericReturnType());
        facts.add(access(method) + result.strip() + " " + method.getName() + parameters(method));
      }
    }
    for (Type supertype : supertypes(type).toList()) {
      Class<?> raw =
          (Class<?>) (supertype instanceof ParameterizedType p ? p.getRawType() : supertype);
      if (isExported(raw)) {
        facts.add("extends " + name(supertype));
      }
      if (!raw.getName().startsWith("java.")) {
        addMembers(raw, facts);
      }
    }
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(supertype -> supertype != Object.class);
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }

  private static boolean isOfEveryObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            each ->
                each.getName().equals(method.getName())
                    && Arrays.equals(each.getParameterTypes(), method.getParameterTypes()));
  }

  private static String access(Member member) {
    String words =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return words.isEmpty() ? "" : words + " ";
  }

  private static String parameters(Executable code) {
    String list = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return "("
        + (code.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .map(each -> each.replaceFirst(" extends Object$", ""))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Signatures::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|dev\\.loopwright)\\.", "");
  }
}
