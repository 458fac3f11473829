package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the types that the program defines. */
final class UserTypes {
  private final Map<TypeDeclaration, UserType> types = new LinkedHashMap<>();

  void add(UserType type) {
    types.put(type.declaration(), type);
  }

  Collection<UserType> all() {
    return types.values();
  }

  /** Null for a built-in type. */
  @Nullable UserType of(Type type) {
    return type instanceof Type.User user ? types.get(user.declaration()) : null;
  }

  boolean isShared(Type type) {
    UserType user = of(type);
    return user != null && user.isShared();
  }

  /** Calls the method that the first operand's type has for an operator; null if it has none. */
  @Nullable Expr operator(Code code, String symbol, Expr receiver, Expr... others) {
    UserType user = of(receiver.type().withoutNull());
    Routine method = user == null ? null : user.method(symbol, others.length);
    if (method == null || !method.takes(others.length)) {
      return null;
    }
    List<String> labels = Collections.nCopies(others.length, "");
    return code.site().typed(method.call(code, code.present(receiver), List.of(others), labels));
  }
}
