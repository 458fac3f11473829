package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.Generator;
import dev.loopwright.runtime.lodge.TextFile;

/** The families of Lodge's types. */
public enum Kind {
  NUMBER,
  CHAR,
  BOOL,
  STRING,
  NONE,
  /** What a function without a result gives. */
  NOTHING,
  LIST,
  ARRAY,
  TUPLE,
  DICTIONARY,
  SET,
  UNION,
  GENERATOR,
  /** Any list, set or generator. */
  ITERABLE,
  FILE,
  FUNCTION,
  /** A class or an interface of the program. */
  CLASS,
  OBJECT;

  public static Kind of(Type type) {
    if (type instanceof Type.Primitive primitive) {
      return switch (primitive) {
        case BOOLEAN -> BOOL;
        case CHAR -> CHAR;
        case VOID -> NOTHING;
        default -> NUMBER;
      };
    } else if (type instanceof Type.Alias alias) {
      // The name of an array's alias goes on with its size.
      int space = alias.name().indexOf(' ');
      return valueOf(space < 0 ? alias.name() : alias.name().substring(0, space));
    } else if (type instanceof Type.Callable) {
      return FUNCTION;
    } else if (type instanceof Type.User) {
      return CLASS;
    } else if (type.is(String.class)) {
      return STRING;
    } else if (type.is(Generator.class)) {
      return GENERATOR;
    } else if (type.is(Iterable.class)) {
      return ITERABLE;
    } else if (type.is(TextFile.class)) {
      return FILE;
    }
    return type == Type.Special.NULL ? NONE : OBJECT;
  }

  public boolean has(Type type) {
    return of(type) == this;
  }

  public boolean has(Expr value) {
    return has(value.type());
  }
}
