package dev.loopwright.passes.copies;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.copies.Holder.Role;
import java.util.HashMap;
import java.util.Map;

/** The holders that the whole program shares, made when they are first asked for. */
final class Holders {
  private record Key(String purpose, Object owner, int position) {}

  private final Map<Key, Holder> holders = new HashMap<>();

  /**
   * What a function is given; position -1 is its object. Methods that override each other share
   * these.
   */
  Holder argument(Function function, int position) {
    return get("argument", function.root(), position, Role.BORROWER);
  }

  /** What all the function values of a type are given. */
  Holder argument(Type callable, int position) {
    return get("argument", callable.underlying().parts().size(), position, Role.BORROWER);
  }

  /** What a parameter that owns its value starts with. */
  Holder ownArgument(Function function, int position) {
    return get("own argument", function, position, Role.LASTING);
  }

  Holder result(Function function) {
    return get("result", function.root(), 0, Role.LASTING);
  }

  /** What a function returns without a copy. */
  Holder lentResult(Function function) {
    return get("lent result", function.root(), 0, Role.BORROWER);
  }

  Holder result(Type callable) {
    return get("result", callable.underlying().parts().size(), 0, Role.LASTING);
  }

  /** The objects of a family of classes, while they are being constructed. */
  Holder newborn(TypeDeclaration type) {
    return get("newborn", ContainerKind.of(type.type()), 0, Role.LASTING);
  }

  /** A field of a shared object, or one that refers to an object. */
  Holder field(Variable field) {
    return get("field", field, 0, field.ownsValue() ? Role.LASTING : Role.BORROWER);
  }

  Holder thrown() {
    return get("thrown", "", 0, Role.LASTING);
  }

  private Holder get(String purpose, Object owner, int position, Role role) {
    return holders.computeIfAbsent(new Key(purpose, owner, position), key -> new Holder(role));
  }
}
