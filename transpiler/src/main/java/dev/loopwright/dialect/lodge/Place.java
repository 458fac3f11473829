package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.frontend.names.Scope;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where in the program a translator is, and what names mean there.
 *
 * @param owner the class whose member this is in
 * @param trusted the classes whose internal members may be used
 * @param declared takes the variables that assignments inside the current statement declare
 */
record Place(
    Scope<Symbol> names,
    Scope<TypeSymbol> types,
    Frame frame,
    @Nullable ClassInfo owner,
    Set<ClassInfo> trusted,
    List<Stmt> declared,
    @Nullable Tail tail) {
  Place inBlock() {
    return new Place(new Scope<>(names), new Scope<>(types), frame, owner, trusted, declared, tail);
  }

  Place inFunction(Frame inner) {
    return new Place(
        new Scope<>(names), new Scope<>(types), inner, owner, trusted, new ArrayList<>(), null);
  }

  Place inStatement() {
    return new Place(names, types, frame, owner, trusted, new ArrayList<>(), null);
  }

  /** The place of the members of a class that sees these names. */
  Place inClass(ClassInfo info, Scope<Symbol> around) {
    return new Place(new Scope<>(around), new Scope<>(types), frame, info, trusted, declared, tail)
        .trusting(info);
  }

  Place trusting(ClassInfo info) {
    Set<ClassInfo> more = new LinkedHashSet<>(trusted);
    more.add(info);
    return new Place(names, types, frame, owner, more, declared, tail);
  }

  Place withTypes(Scope<TypeSymbol> other) {
    return new Place(names, other, frame, owner, trusted, declared, tail);
  }

  /** The place of a statement or a block whose value goes there. */
  Place withTail(@Nullable Tail other) {
    return new Place(names, types, frame, owner, trusted, declared, other);
  }
}
