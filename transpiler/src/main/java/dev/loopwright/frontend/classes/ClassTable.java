package dev.loopwright.frontend.classes;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the classes that a program defines, by their types. */
public class ClassTable<C extends ClassModel<C>> {
  private final Map<TypeDeclaration, C> classes;

  public ClassTable() {
    classes = new LinkedHashMap<>();
  }

  /** Another view of the same classes. */
  protected ClassTable(ClassTable<C> other) {
    classes = other.classes;
  }

  public void add(C model) {
    classes.put(model.declaration(), model);
  }

  public Collection<C> all() {
    return classes.values();
  }

  /** Null for a built-in type. */
  public @Nullable C of(Type type) {
    return type instanceof Type.User user ? classes.get(user.declaration()) : null;
  }
}
