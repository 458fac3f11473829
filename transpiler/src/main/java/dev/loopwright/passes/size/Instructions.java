package dev.loopwright.passes.size;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The bytes that javac writes for one node, apart from those of its children. */
final class Instructions {
  /** A call, a cast, a jump, a field or a constant: an opcode and two bytes. */
  private static final int WIDE = 3;

  private static final int INTERFACE_CALL = 5;
  private static final int NEW_OBJECT = 7;
  private static final int NEW_ARRAY = 6;
  private static final int STORED_ELEMENT = 5;

  private final Set<Variable> globals;
  private final int local;

  /**
   * @param local the bytes that load or store a local variable
   */
  Instructions(Set<Variable> globals, int local) {
    this.globals = globals;
    this.local = local;
  }

  /** A call of a part, which does not have its arguments yet. */
  int ofPartCall() {
    return WIDE + (SharedLocals.MOST_ARGUMENTS + 2) * local;
  }

  /** What a value costs as one element of an array, apart from computing it. */
  static int ofElement(Expr value) {
    return STORED_ELEMENT + (isPrimitive(value.type()) ? WIDE : 0);
  }

  /** What a case can add to a switch at most, apart from its body. */
  static int mostToReach(Stmt.Case each, Stmt.Switch choice) {
    return WIDE + each.values().size() * (isPrimitive(choice.subject().type()) ? 23 : 35);
  }

  long of(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      return declare.value() == null ? 0 : local;
    } else if (stmt instanceof Stmt.If choice) {
      return choice.otherwise().isEmpty() ? WIDE : 2 * WIDE;
    } else if (stmt instanceof Stmt.Loop loop) {
      return loop.driver() instanceof Driver.Each ? 28 + 4 * local : 2 * WIDE;
    } else if (stmt instanceof Stmt.Switch choice) {
      return 20 + dispatch(choice) + (long) WIDE * choice.cases().size();
    } else if (stmt instanceof Stmt.Try attempt) {
      return 12 + 8L * attempt.catches().size() + (attempt.resource() == null ? 0 : 60);
    }
    return stmt.isTrivia() || stmt instanceof Stmt.Block || stmt instanceof Stmt.Evaluate
        ? 0
        : WIDE + 1;
  }

  /** A table with every value in range if they lie close, and else pairs of value and target. */
  private static long dispatch(Stmt.Switch choice) {
    long count = 0;
    long least = Integer.MAX_VALUE;
    long greatest = Integer.MIN_VALUE;
    for (Stmt.Case each : choice.cases()) {
      for (Expr value : each.values()) {
        long number = Objects.requireNonNullElse(Constants.wholeValueOf(value), count++);
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
      }
    }
    if (!isPrimitive(choice.subject().type())) {
      return 40 + 32 * count;
    }
    return count > 0 && greatest - least < 5 * count ? 4 * (greatest - least + 1) : 8 * count;
  }

  long of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal);
    } else if (expr instanceof Expr.Read read) {
      return access(read.variable());
    } else if (expr instanceof Expr.Binary binary) {
      return operator(binary);
    } else if (expr instanceof Expr.Cast cast) {
      boolean from = isPrimitive(cast.operand().type());
      return isPrimitive(cast.type()) ? (from ? 1 : 2 * WIDE) : WIDE;
    } else if (expr instanceof Expr.Assign assign) {
      return store(assign.place());
    } else if (expr instanceof Expr.PostIncrement step) {
      return 2 * store(step.place()) + WIDE;
    } else if (expr instanceof Expr.LibraryCall call) {
      return library(call);
    } else if (expr instanceof Expr.Call call) {
      boolean constructs = call.function().is(Function.Trait.CONSTRUCTOR);
      return constructs ? NEW_OBJECT : call.receiver() == null ? WIDE + 1 : INTERFACE_CALL;
    } else if (expr instanceof Expr.Invoke invoke) {
      return INTERFACE_CALL + (long) WIDE * (2 + invoke.arguments().size());
    } else if (expr instanceof Expr.NewArray array) {
      return NEW_ARRAY + (long) STORED_ELEMENT * array.operands().size();
    } else if (expr instanceof Expr.Lambda) {
      // A captured variable may have to be copied first.
      return INTERFACE_CALL + 3L * local * Uses.of(expr).free().size();
    } else if (expr instanceof Expr.InstanceOf test) {
      return test.binding() == null ? WIDE : 3 * WIDE + 4 * local;
    } else if (expr instanceof Expr.LibraryField field) {
      return field.receiver() == null || field.receiver().type().parts().isEmpty()
          ? WIDE
          : 3 * WIDE;
    } else if (expr instanceof Expr.Conditional) {
      return 2 * WIDE;
    }
    return expr instanceof Expr.Field || expr instanceof Expr.EnumConstant ? WIDE : 1;
  }

  /** The jumps that turn a test into {@code true} or {@code false}. */
  static int toUseAsValue(Expr expr) {
    boolean jumps =
        expr.type() == Type.Primitive.BOOLEAN
            && (expr instanceof Expr.Binary || expr instanceof Expr.Unary);
    return jumps ? 2 * WIDE + 2 : 0;
  }

  private int access(Variable variable) {
    return globals.contains(variable) ? WIDE : local;
  }

  private long store(Expr place) {
    return place instanceof Expr.Read read ? access(read.variable()) : of(place) + 1;
  }

  private static long literal(Expr.Literal literal) {
    if (literal.value() instanceof String text) {
      return text.length() > Size.LONGEST_TEXT ? 20 + text.length() / 2_000 : WIDE;
    }
    return literal.value() instanceof Integer small && Math.abs((long) small) < 128 ? 2 : WIDE;
  }

  private static long operator(Expr.Binary binary) {
    if (binary.type().equals(Type.STRING)) {
      return binary.left() instanceof Expr.Binary ? WIDE : NEW_OBJECT + 3 * WIDE;
    }
    long own = binary.type() == Type.Primitive.BOOLEAN ? WIDE : 1;
    for (Expr operand : List.of(binary.left(), binary.right())) {
      own += operand.type().representation() instanceof Type.OrNull ? WIDE : 0;
    }
    return own + (binary.left().type().equals(binary.right().type()) ? 0 : 1);
  }

  private static long library(Expr.LibraryCall call) {
    LibraryTarget target = call.target();
    if (target == null) {
      return NEW_OBJECT + (long) WIDE * (1 + call.arguments().size());
    }
    long bytes = target.spreads() ? NEW_ARRAY : 0;
    if (target.executable() instanceof Method method) {
      bytes += method.getDeclaringClass().isInterface() ? INTERFACE_CALL : WIDE;
      bytes += method.getGenericReturnType() instanceof TypeVariable<?> ? WIDE : 0;
      bytes += isPrimitive(call.type()) && !method.getReturnType().isPrimitive() ? WIDE : 0;
    } else {
      bytes += NEW_OBJECT;
    }
    int fixed = target.executable().getParameterCount() - 1;
    for (int i = 0; i < call.arguments().size(); i++) {
      bytes += target.spreads() && i >= fixed ? STORED_ELEMENT : 0;
      boolean boxes =
          isPrimitive(call.arguments().get(i).type()) != target.parameterClass(i).isPrimitive();
      bytes += boxes ? WIDE : 0;
    }
    return bytes;
  }

  private static boolean isPrimitive(Type type) {
    return type.representation() instanceof Type.Primitive;
  }
}
