package dev.loopwright.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes typed calls of library methods, each with the overload that javac will choose. */
public final class Jdk {
  private static final int MISFIT = 1_000;

  /** The public members of each class by name, in an order that is the same on every run. */
  private static final ClassValue<Map<String, List<Executable>>> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Executable>> computeValue(Class<?> owner) {
          return Stream.<Executable>concat(
                  Arrays.stream(owner.getConstructors()), Arrays.stream(owner.getMethods()))
              .filter(member -> !member.isSynthetic())
              .sorted(
                  Comparator.comparing(
                      member ->
                          Arrays.toString(member.getParameterTypes()) + member.getDeclaringClass()))
              .collect(
                  Collectors.groupingBy(
                      member ->
                          member instanceof Method ? member.getName() : Expr.LibraryCall.NEW));
        }
      };

  private Jdk() {}

  public static Expr.LibraryCall call(
      Span span, Class<?> owner, String name, Type result, Expr... arguments) {
    return resolved(
        new Expr.LibraryCall(span, owner, null, name, List.of(), List.of(arguments), null, result));
  }

  public static Expr.LibraryCall method(
      Expr receiver, String name, Type result, Expr... arguments) {
    return resolved(
        new Expr.LibraryCall(
            receiver.span(), null, receiver, name, List.of(), List.of(arguments), null, result));
  }

  /**
   * A static method whose type arguments are those of its result, spelled out where javac could not
   * infer them.
   */
  public static Expr generic(
      Span span, Class<?> owner, String name, Type result, List<Expr> arguments) {
    return resolved(
        new Expr.LibraryCall(
            span, owner, null, name, result.underlying().parts(), arguments, null, result));
  }

  /**
   * A new object of a class, as a value of one of its supertypes that has the same type arguments.
   */
  public static Expr construct(Span span, Class<?> owner, Type result, Expr... arguments) {
    return Typed.cast(
        generic(
            span,
            owner,
            Expr.LibraryCall.NEW,
            new Type.Library(owner, result.underlying().parts()),
            List.of(arguments)),
        result);
  }

  /** A lambda that returns what the body makes of its parameters. */
  public static Expr lambda(
      Span span,
      List<String> names,
      List<Type> types,
      java.util.function.Function<List<Expr>, Expr> body) {
    List<Variable> parameters =
        IntStream.range(0, names.size())
            .mapToObj(i -> Variable.declared(span, names.get(i), types.get(i)))
            .toList();
    Expr value =
        body.apply(parameters.stream().map(parameter -> Typed.read(span, parameter)).toList());
    return new Expr.Lambda(
        span,
        parameters,
        value.type(),
        Stmt.block(span, new Stmt.Return(span, value)),
        new Type.Callable(types, value.type()));
  }

  public static Expr lambda(Span span, String name, Type type, UnaryOperator<Expr> body) {
    return lambda(span, List.of(name), List.of(type), parameters -> body.apply(parameters.get(0)));
  }

  /**
   * The call with the member that its operands' types choose. It stays without one if none fits.
   */
  public static Expr.LibraryCall resolved(Expr.LibraryCall call) {
    Class<?> owner =
        call.receiver() == null ? requireNonNull(call.owner()) : classOf(call.receiver().type());

    int count = call.arguments().size();
    List<Executable> candidates =
        MEMBERS.get(owner).getOrDefault(call.name(), List.of()).stream()
            .filter(
                member ->
                    member.isVarArgs()
                        ? count >= member.getParameterCount() - 1
                        : count == member.getParameterCount())
            .toList();
    LibraryTarget best = null;
    int least = MISFIT;
    for (Executable member : candidates) {
      LibraryTarget target =
          new LibraryTarget(
              member,
              member.isVarArgs(),
              candidates.stream()
                  .filter(
                      other ->
                          !Arrays.equals(other.getParameterTypes(), member.getParameterTypes()))
                  .toList(),
              count == 0 || !call.arguments().stream().allMatch(Jdk::isEvident));
      int cost = member.isVarArgs() ? MISFIT / 2 : 0;
      for (int i = 0; i < count; i++) {
        cost += cost(call.arguments().get(i).type(), target.parameterClass(i));
      }
      if (cost < least) {
        best = target;
        least = cost;
      }
    }
    return new Expr.LibraryCall(
        call.span(),
        call.owner(),
        call.receiver(),
        call.name(),
        call.typeArguments(),
        call.arguments(),
        best,
        call.type());
  }

  /** Whether javac gives it just the type that the tree has for it. */
  private static boolean isEvident(Expr argument) {
    return !(argument instanceof Expr.Lambda)
        && !(argument instanceof Expr.Cast)
        && !argument.isNull();
  }

  private static int cost(Type argument, Class<?> wanted) {
    Type type = argument.underlying();
    if (type instanceof Type.Callable) {
      return wanted.isInterface() && !Iterable.class.isAssignableFrom(wanted)
          ? 0
          : wanted == Object.class ? 3 : MISFIT;
    } else if (wanted.isPrimitive()) {
      return type instanceof Primitive own && own.widensTo((Primitive) Type.of(wanted))
          ? ((Primitive) Type.of(wanted)).compareTo(own)
          : MISFIT;
    } else if (type == Type.Special.NULL) {
      return 0;
    }
    Class<?> own = classOf(type);
    return !wanted.isAssignableFrom(own)
        ? MISFIT
        : (type instanceof Primitive ? 20 : 0)
            + (wanted == own ? 0 : wanted == Object.class ? 3 : 1);
  }

  private static Class<?> classOf(Type given) {
    Type type = given.underlying();
    if (type instanceof Type.Array array) {
      return (array.element().representation() instanceof Primitive element
              ? element.javaClass()
              : classOf(array.element()))
          .arrayType();
    }
    return type instanceof Type.Library library
        ? library.javaClass()
        : type instanceof Primitive primitive ? primitive.box() : Object.class;
  }
}
