package dev.loopwright.dialect.elevenl.model;

import dev.loopwright.ast.Type;
import dev.loopwright.frontend.classes.ClassTable;

/** All the types that the program defines. */
public final class UserTypes extends ClassTable<UserType> {

  public boolean isShared(Type type) {
    UserType user = of(type);
    return user != null && user.isShared();
  }
}
