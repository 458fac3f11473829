package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.classes.ClassModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The members of a class or an interface. Properties and operators are methods here, under keys
 * that no name can clash with; an interface's fields are properties.
 */
public final class ClassInfo extends ClassModel<ClassInfo> {
  public static final String CONSTRUCTOR = "new";

  private final String name;

  private @Nullable ClassInfo view;

  public ClassInfo(String name, TypeDeclaration declaration) {
    super(declaration);
    this.name = name;
  }

  @Override
  protected ClassInfo self() {
    return this;
  }

  public static String getter(String property) {
    return "get " + property;
  }

  public static String setter(String property) {
    return "set " + property;
  }

  public static String unary(String operator) {
    return "unary " + operator;
  }

  public static String conversion(Type target) {
    return ": " + TypeNames.of(target);
  }

  public static boolean isInternal(String member) {
    return member.startsWith("_");
  }

  public String name() {
    return name;
  }

  public boolean isInterface() {
    return declaration().kind() == TypeDeclaration.Kind.INTERFACE;
  }

  /** The interface made of this class's public members, if other classes stand in for it. */
  public @Nullable ClassInfo view() {
    return view;
  }

  public void setView(ClassInfo publicMembers) {
    view = publicMembers;
  }

  /** The type of a variable that is declared with this class's name. */
  public Type variableType() {
    return view == null ? type() : view.type();
  }

  public boolean has(String member) {
    return fields().containsKey(member)
        || methods().containsKey(member)
        || methods().containsKey(getter(member))
        || methods().containsKey(setter(member));
  }

  /** What others can call, with a getter and a setter for each public field. */
  public Map<String, Signature> publicMethods() {
    Map<String, Signature> all = new LinkedHashMap<>();
    fields()
        .forEach(
            (field, variable) -> {
              if (!isInternal(field)) {
                all.putAll(accessors(variable));
              }
            });
    methods()
        .forEach(
            (key, method) -> {
              if (!isInternal(key) && !key.equals(CONSTRUCTOR)) {
                all.put(key, method);
              }
            });
    return all;
  }

  /** A new getter and a new setter, without bodies, for a field. */
  public static Map<String, Signature> accessors(Variable field) {
    String name = field.name();
    Function get = new Function(field.span(), "get_" + name);
    Function set = new Function(field.span(), "set_" + name);
    Signature.Parameter value = new Signature.Parameter(field.copy());
    Map<String, Signature> both = new LinkedHashMap<>();
    both.put(getter(name), Signature.of(name, get, List.of(), field.type()));
    both.put(setter(name), Signature.of(name, set, List.of(value), Types.NOTHING));
    return both;
  }

  /** Whether every Java object has this method already. */
  public static boolean isInherited(String key) {
    return key.equals(conversion(Type.STRING));
  }
}
