package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.javaClass;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.elevenl.AssertionFailure;
import dev.loopwright.runtime.elevenl.Failure;
import dev.loopwright.runtime.elevenl.FileNotFoundError;
import dev.loopwright.runtime.elevenl.KeyError;
import dev.loopwright.runtime.elevenl.NotImplementedError;
import dev.loopwright.runtime.elevenl.RuntimeError;
import dev.loopwright.runtime.elevenl.StopIteration;
import dev.loopwright.runtime.elevenl.UnicodeDecodeError;
import dev.loopwright.runtime.elevenl.ValueError;
import org.jspecify.annotations.Nullable;

/** The built-in exceptions. */
public final class Exceptions {
  private Exceptions() {}

  public static boolean isBuiltIn(Type type) {
    return type instanceof Type.Library library
        && RuntimeException.class.isAssignableFrom(library.javaClass());
  }

  /** What a built-in exception says. */
  static Expr detail(ExprBuilder code, Expr exception) {
    if (exception.type().is(IndexOutOfBoundsException.class)) {
      return code.call(Failure.class, "index", exception);
    }
    return code.method(
        exception,
        Failure.class.isAssignableFrom(javaClass(exception.type())) ? "detail" : "getMessage");
  }

  /** The class of the built-in exception of this name, or null. */
  public static @Nullable Class<?> classOf(String name) {
    return switch (name) {
      case "ValueError" -> ValueError.class;
      case "StopIteration" -> StopIteration.class;
      case "KeyError" -> KeyError.class;
      case "IndexError" -> IndexOutOfBoundsException.class;
      case "AssertionError" -> AssertionFailure.class;
      case "RuntimeError" -> RuntimeError.class;
      case "NotImplementedError" -> NotImplementedError.class;
      case "FileNotFoundError" -> FileNotFoundError.class;
      case "UnicodeDecodeError" -> UnicodeDecodeError.class;
      case "NullPointerException" -> NullPointerException.class;
      default -> null;
    };
  }
}
