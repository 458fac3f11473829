package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Recursion;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the program has given a type's name to. */
sealed interface TypeSymbol {
  record OfClass(ClassInfo info) implements TypeSymbol {}

  record OfParameter(Type.Parameter type) implements TypeSymbol {}

  /** An enum's values are constants in Java, unless any has a body: then each has a class. */
  record OfEnum(Type type, Map<String, Variable> values, Map<String, ClassInfo> classes)
      implements TypeSymbol {
    Expr value(Span name) {
      Variable value = values.get(name.text());
      if (value == null) {
        throw new Rejection(name, Message.NO_ENUM_VALUE, name.text(), Words.quoted(values.keySet()))
            .suggesting(name.text(), values.keySet());
      }
      return classes.isEmpty()
          ? new Expr.EnumConstant(name, value, (Type.User) type)
          : Exprs.read(name, value);
    }
  }

  /** A name from {@code type as name}. It is resolved on first use, which may come before it. */
  final class Alias implements TypeSymbol {
    final Span name;

    /** Resolves its definition, in the file and the scope where that stands. */
    final Supplier<Type> meaning;

    @Nullable Type type;
    boolean resolving;

    /** What stands for it inside its own definition. */
    @Nullable Recursion recursion;

    Alias(Span name, Supplier<Type> meaning) {
      this.name = name;
      this.meaning = meaning;
    }
  }
}
