package dev.loopwright.dialect.elevenl.model;

import static dev.loopwright.ast.RuntimeTypes.tuple;
import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.EMPTY;
import static dev.loopwright.dialect.elevenl.model.Types.FILE;
import static dev.loopwright.dialect.elevenl.model.Types.FLOAT;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.INT16;
import static dev.loopwright.dialect.elevenl.model.Types.INT32;
import static dev.loopwright.dialect.elevenl.model.Types.INT8;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.UINT16;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isLongTuple;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells types the way 11l does, and reads the names of the built-in ones. */
public final class TypeNames {
  private final boolean int64;

  public TypeNames(boolean int64) {
    this.int64 = int64;
  }

  /** The built-in type of this name, or null. */
  public @Nullable Type named(String name) {
    return switch (name) {
      case "Int", "Size" -> int64 ? LONG : INT;
      case "UInt", "USize" -> int64 ? UINT64 : UINT32;
      case "Int8" -> INT8;
      case "Int16" -> INT16;
      case "Int32" -> int64 ? INT32 : INT;
      case "Int64", "Long" -> LONG;
      case "Byte", "UInt8" -> BYTE;
      case "UInt16" -> UINT16;
      case "UInt32" -> UINT32;
      case "UInt64", "ULong" -> UINT64;
      case "BigInt" -> BIG;
      case "Float", "Float64" -> DOUBLE;
      case "Float32", "SFloat" -> FLOAT;
      case "Complex" -> COMPLEX;
      case "Fraction" -> FRACTION;
      case "Bool" -> BOOL;
      case "Char" -> CHAR;
      case "String" -> STRING;
      case "Bytes" -> array(BYTE);
      case "File", "FileWr" -> FILE;
      case "Time" -> Types.TIME;
      case "TimeDelta" -> Types.TIME_DELTA;
      case "Void" -> VOID;
      case "IVec2", "IVec3", "IVec4" -> vector(name, int64 ? LONG : INT);
      case "BVec2", "BVec3", "BVec4" -> vector(name, BYTE);
      case "LVec2", "LVec3", "LVec4" -> vector(name, LONG);
      case "DVec2", "DVec3", "DVec4" -> vector(name, DOUBLE);
      case "Vec2", "Vec3", "Vec4", "SVec2", "SVec3", "SVec4" -> vector(name, FLOAT);
      default -> null;
    };
  }

  private static Type vector(String name, Type item) {
    return tuple(Collections.nCopies(name.charAt(name.length() - 1) - '0', item));
  }

  public String describe(Type open) {
    Type type = open.current();
    if (type instanceof Type.Primitive primitive) {
      return describePrimitive(primitive);
    } else if (type instanceof Type.Special) {
      return type == Type.Special.NULL ? "N" : "?";
    } else if (type instanceof Type.User user) {
      return user.declaration().name();
    } else if (type instanceof Type.OrNull nullable) {
      return describe(nullable.value()) + "?";
    } else if (type instanceof Type.Callable function) {
      return "(("
          + describeAll(function.parameters())
          + ") -> "
          + describe(function.result())
          + ")";
    } else if (isTuple(type)) {
      return "(" + describeAll(items(type)) + ")";
    } else if (isLongTuple(type)) {
      return "(" + describe(element(type)) + ", …)";
    } else if (type.is(Dict.class)) {
      return "[" + describe(part(type, 0)) + " = " + describe(part(type, 1)) + "]";
    } else if (isList(type) && !type.is(Deque.class)) {
      return type.equals(EMPTY) ? "[]" : "[" + describe(element(type)) + "]";
    } else if (type instanceof Type.Alias alias) {
      return alias.name();
    } else if (type instanceof Type.Library library) {
      return describeClass(library);
    }
    return "[" + describeAll(type.parts()) + "]";
  }

  private String describeClass(Type.Library type) {
    String name =
        switch (type.javaClass().getSimpleName()) {
          case "BigInteger" -> "BigInt";
          case "NavigableSet" -> "Set";
          case "TextFile" -> "File";
          case "CsvWriter" -> "csv:Writer";
          case "Pattern" -> "re:RegEx";
          case "MatchResult" -> "re:Match";
          case "AssertionFailure" -> "AssertionError";
          case "IndexOutOfBoundsException" -> "IndexError";
          default -> type.javaClass().getSimpleName();
        };
    return type.arguments().isEmpty() ? name : name + "[" + describeAll(type.arguments()) + "]";
  }

  private String describePrimitive(Type.Primitive type) {
    return switch (type) {
      case BOOLEAN -> "Bool";
      case CHAR -> "Char";
      case LONG -> int64 ? "Int" : "Int64";
      case FLOAT -> "Float32";
      case DOUBLE -> "Float";
      case VOID -> "no value";
      default -> "Int";
    };
  }

  private String describeAll(List<Type> types) {
    List<String> names = new ArrayList<>();
    for (Type type : types) {
      names.add(describe(type));
    }
    return String.join(", ", names);
  }
}
