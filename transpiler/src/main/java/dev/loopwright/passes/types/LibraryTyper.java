package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.source.Span;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Types uses of the JDK and the runtime, choosing among overloads as javac will. */
final class LibraryTyper {
  private final Typing typing;

  LibraryTyper(Typing typing) {
    this.typing = typing;
  }

  Expr call(Expr.LibraryCall call, @Nullable Type expected) {
    List<Expr> operands = new ArrayList<>();
    Expr receiver =
        call.receiver() == null ? null : typing.exprs.next(operands, call.receiver(), null);
    List<Expr> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      Expr.Lambda lambda = typing.functions.asWritten(argument);
      arguments.add(lambda != null ? lambda : typing.exprs.next(operands, argument, null));
    }
    List<Executable> candidates = candidates(call, receiver);
    for (Overload.Phase phase : Overload.Phase.values()) {
      Overload best = null;
      for (Executable member : candidates) {
        Overload overload = new Overload(typing, call, member, phase, receiver, arguments);
        if (overload.isApplicable(expected)
            && (best == null || overload.isMoreSpecificThan(best))) {
          best = overload;
        }
      }
      if (best != null) {
        return best.typedCall(candidates);
      }
    }
    throw typing.mismatch(call.span(), call.name(), operands);
  }

  /** The members of the call's name that take as many arguments as it has. */
  private List<Executable> candidates(Expr.LibraryCall call, @Nullable Expr receiver) {
    List<Executable> candidates = new ArrayList<>();
    for (Class<?> owner :
        receiver == null
            ? List.of(Objects.requireNonNull(call.owner()))
            : classesOf(receiver.type())) {
      for (Executable member : typing.inference.members.named(owner, call.name())) {
        int count = member.getParameterCount();
        boolean fits =
            member.isVarArgs()
                ? call.arguments().size() >= count - 1
                : call.arguments().size() == count;
        boolean isStatic = Modifier.isStatic(member.getModifiers());
        if (fits
            && (!(member instanceof Method) || isStatic == (receiver == null))
            && !candidates.contains(member)) {
          candidates.add(member);
        }
      }
    }
    return candidates;
  }

  Expr field(Expr.LibraryField field) {
    Span span = field.span();
    Expr receiver = field.receiver() == null ? null : typing.exprs.value(field.receiver());
    if (receiver != null
        && receiver.type().underlying() instanceof Type.Array
        && field.name().equals("length")) {
      return new Expr.LibraryField(span, null, receiver, field.name(), Type.Primitive.INT);
    }
    for (Class<?> owner :
        receiver == null
            ? List.of(Objects.requireNonNull(field.owner()))
            : classesOf(receiver.type())) {
      for (java.lang.reflect.Field member : owner.getFields()) {
        if (member.getName().equals(field.name())) {
          Type.Library view =
              receiver == null
                  ? null
                  : Supertypes.viewAs(receiver.type(), member.getDeclaringClass());
          Type type =
              Supertypes.from(
                  member.getGenericType(), view == null ? Map.of() : Supertypes.argumentsOf(view));
          return new Expr.LibraryField(
              span, field.owner(), receiver, field.name(), Typing.known(type));
        }
      }
    }
    throw typing.mismatch(span, field.name(), receiver == null ? List.of() : List.of(receiver));
  }

  private static List<Class<?>> classesOf(Type receiver) {
    Type type = receiver.representation();
    List<Class<?>> classes = new ArrayList<>();
    if (type instanceof Type.Primitive || type == Type.Special.NULL) {
      return classes;
    }
    for (Type each : type.withoutNull().lineage()) {
      if (each instanceof Type.Library library) {
        classes.add(library.javaClass());
      } else if (each instanceof Type.Primitive primitive) {
        classes.add(primitive.box());
      } else if (each instanceof Type.User user
          && user.declaration().kind() == TypeDeclaration.Kind.ENUM) {
        classes.add(Enum.class);
      }
    }
    if (classes.isEmpty()) {
      classes.add(Object.class);
    }
    return classes;
  }
}
