package dev.loopwright.passes.types;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.VOID;
import static dev.loopwright.ast.Type.Special.NEVER;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Types expressions, and expands the operations among them. */
final class ExprTyper {
  private record Claim(RuleSite site, int index) {}

  private final Typing typing;
  private final IdentityHashMap<Expr, Claim> claims = new IdentityHashMap<>();

  private final Set<Expr> expanding = Collections.newSetFromMap(new IdentityHashMap<>());

  ExprTyper(Typing typing) {
    this.typing = typing;
  }

  /** Has the site type this operand, wherever its rule puts it. */
  void claim(Expr operand, RuleSite site, int index) {
    claims.putIfAbsent(operand, new Claim(site, index));
  }

  void release(Expr operand, RuleSite site) {
    Claim claim = claims.get(operand);
    if (claim != null && claim.site == site) {
      claims.remove(operand);
    }
  }

  /** A typed expression, which may be one that jumps away. */
  Expr type(Expr expr, @Nullable Type expected, boolean unused) {
    if (expr.type() != Type.Special.UNTYPED) {
      return expr;
    }
    Claim claim = claims.get(expr);
    return claim == null
        ? typeAfresh(expr, expected, unused)
        : claim.site.typeOperand(claim.index, expected, unused);
  }

  Expr typeAfresh(Expr expr, @Nullable Type expected, boolean unused) {
    if (expr.type() != Type.Special.UNTYPED) {
      return expr;
    }
    try {
      Expr typed = dispatch(expr, expected, unused);
      if (Lattice.isTooLarge(typed.type())) {
        throw new Rejection(expr.span(), CoreMessage.TYPE_TOO_DEEP);
      }
      return typed;
    } catch (Interruption.Jump jump) {
      return jump.remainder();
    }
  }

  /** A typed expression that yields. */
  Expr value(Expr expr) {
    return arriving(type(expr, null, false));
  }

  /** A typed expression that yields, converted. */
  Expr as(Expr expr, Type target) {
    Expr typed = arriving(type(expr, hintFor(target), false));
    return arriving(typing.conversions.convert(typed, target));
  }

  static @Nullable Type hintFor(Type target) {
    return target instanceof OpenType || target == Type.Special.UNKNOWN ? null : target;
  }

  /** Refuses a typed expression that has no value. */
  static Expr requireValue(Expr typed) {
    if (typed.type() == VOID) {
      throw new Interruption.Mismatch(Problem.error(typed.span(), CoreMessage.NO_VALUE), true);
    }
    return typed;
  }

  static Expr arriving(Expr typed) {
    if (typed.type() == NEVER) {
      throw new Interruption.Jump(typed);
    }
    return typed;
  }

  /** Types an operand that follows others, and adds it to them. */
  Expr next(List<Expr> before, Expr operand, @Nullable Type target) {
    try {
      Expr typed = target == null ? value(operand) : as(operand, target);
      before.add(typed);
      return typed;
    } catch (Interruption.Jump jump) {
      throw jump.after(before);
    }
  }

  private Expr dispatch(Expr expr, @Nullable Type expected, boolean unused) {
    Span span = expr.span();
    if (expr instanceof Expr.Operation operation) {
      return expand(operation, expected, unused);
    } else if (expr instanceof Expr.Read read) {
      Cell cell = typing.cell(read.variable());
      return new Expr.Read(span, cell.variable(), Typing.known(cell.type()));
    } else if (expr instanceof Expr.LibraryCall call) {
      return new LibraryTyper(typing).call(call, expected);
    } else if (expr instanceof Expr.LibraryField field) {
      return new LibraryTyper(typing).field(field);
    } else if (expr instanceof Expr.Binary binary) {
      return new OperatorTyper(typing).binary(binary);
    } else if (expr instanceof Expr.Unary unary) {
      return new OperatorTyper(typing).unary(unary);
    } else if (expr instanceof Expr.Conditional choice) {
      return new OperatorTyper(typing).conditional(choice, expected, unused);
    } else if (expr instanceof Expr.Call call) {
      return new CallTyper(typing).call(call, unused);
    } else if (expr instanceof Expr.Invoke invoke) {
      return new CallTyper(typing).invoke(invoke, unused);
    } else if (expr instanceof Expr.Lambda lambda) {
      return expected != null && expected.withoutNull() instanceof Type.Callable signature
          ? typing.functions.lambda(lambda, signature.parameters(), signature.result())
          : typing.functions.lambda(lambda, null, null);
    } else if (expr instanceof Expr.Assign assign) {
      return assign(assign);
    } else if (expr instanceof Expr.Sequence sequence) {
      return sequence(sequence, expected, unused);
    } else if (expr instanceof Expr.Cast cast) {
      return cast(cast);
    } else if (expr instanceof Expr.NewArray array) {
      return newArray(array);
    } else if (expr instanceof Expr.InstanceOf test) {
      return instanceOf(test);
    } else if (expr instanceof Expr.PostIncrement step) {
      Expr place = value(step.place());
      return new Expr.PostIncrement(span, place, step.down(), place.type());
    } else if (expr instanceof Expr.LoopState state) {
      return typing.statements.loops.state(state);
    } else if (expr instanceof Expr.This self) {
      return self(self);
    }
    List<Expr> parts = new ArrayList<>();
    return place(expr, Typing.known(locate(expr, parts)), parts);
  }

  /**
   * An operation comes up inside its own expansion only through a default argument that calls back.
   */
  private Expr expand(Expr.Operation operation, @Nullable Type expected, boolean unused) {
    if (!expanding.add(operation)) {
      throw new Rejection(operation.span(), CoreMessage.ENDLESS_DEFAULT);
    }
    try {
      return new RuleSite(
              typing, operation.span(), operation.name(), operation.operands(), expected, unused)
          .expand(operation.rule());
    } finally {
      expanding.remove(operation);
    }
  }

  private Expr newArray(Expr.NewArray array) {
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : array.operands()) {
      next(operands, operand, array.sized() ? INT : array.arrayType().element());
    }
    return new Expr.NewArray(
        array.span(), array.arrayType(), array.sized(), operands, array.arrayType());
  }

  private Expr instanceOf(Expr.InstanceOf test) {
    Variable binding = test.binding();
    Variable bound = binding == null ? null : typing.bind(binding, test.tested()).variable();
    return new Expr.InstanceOf(test.span(), value(test.operand()), test.tested(), bound, BOOLEAN);
  }

  private Expr cast(Expr.Cast cast) {
    Type target = Typing.known(cast.target());
    Expr operand =
        arriving(
            type(cast.operand(), cast.operand() instanceof Expr.Lambda ? target : null, false));
    return Conversions.cast(requireValue(operand), target);
  }

  private Expr self(Expr.This self) {
    for (Instance each = typing.instance; each != null; each = each.parent) {
      TypeDeclaration owner = each.template.owner();
      if (owner != null) {
        return new Expr.This(self.span(), self.asSuper(), owner.type());
      }
    }
    throw new Rejection(self.span(), CoreMessage.NO_OBJECT);
  }

  private Expr sequence(Expr.Sequence sequence, @Nullable Type expected, boolean unused) {
    List<Stmt> statements = typing.statements.list(sequence.statements());
    if (!Flow.completes(statements)) {
      return new Expr.Sequence(sequence.span(), statements, Exprs.nothing(sequence.span()), NEVER);
    }
    Expr value = type(sequence.value(), expected, unused);
    return statements.isEmpty()
        ? value
        : new Expr.Sequence(sequence.span(), statements, value, value.type());
  }

  private Expr assign(Expr.Assign assign) {
    List<Expr> parts = new ArrayList<>();
    Type target = locate(assign.place(), parts);
    Expr value = next(parts, assign.value(), target);
    Type type = Typing.known(target);
    return new Expr.Assign(assign.span(), place(assign.place(), type, parts), value, type);
  }

  /** Types the parts of a place, and returns what values stored there are converted to. */
  Type locate(Expr place, List<Expr> parts) {
    if (place instanceof Expr.Read read) {
      return typing.cell(read.variable()).target();
    }
    if (place instanceof Expr.Field field) {
      Type holder = next(parts, field.receiver(), null).type();
      return Generics.substitute(
          typing.inference.field(field.field()).target(), Generics.bindings(holder));
    }
    if (place instanceof Expr.Element element) {
      Type holder = next(parts, element.array(), null).type().representation();
      next(parts, element.index(), INT);
      if (holder.withoutNull() instanceof Type.Array array) {
        return array.element();
      }
      throw typing.mismatch(place.span(), "[]", parts);
    }
    if (place instanceof Expr.LibraryField) {
      return next(parts, place, null).type();
    }
    throw new Rejection(place.span(), CoreMessage.NOT_ASSIGNABLE);
  }

  private Expr place(Expr place, Type type, List<Expr> parts) {
    if (place instanceof Expr.Read read) {
      return new Expr.Read(place.span(), typing.cell(read.variable()).variable(), type);
    }
    if (place instanceof Expr.Field field) {
      return new Expr.Field(place.span(), parts.get(0), field.field(), type);
    }
    return place instanceof Expr.Element
        ? new Expr.Element(place.span(), parts.get(0), parts.get(1), type)
        : parts.get(0);
  }
}
