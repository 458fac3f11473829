package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the types that the program defines. */
public final class UserTypes {
  private final Map<TypeDeclaration, UserType> types = new LinkedHashMap<>();

  public void add(UserType type) {
    types.put(type.declaration(), type);
  }

  public Collection<UserType> all() {
    return types.values();
  }

  /** Null for a built-in type. */
  public @Nullable UserType of(Type type) {
    return type instanceof Type.User user ? types.get(user.declaration()) : null;
  }

  public boolean isShared(Type type) {
    UserType user = of(type);
    return user != null && user.isShared();
  }
}
