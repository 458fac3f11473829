package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.CoreIdioms;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.runtime.collections.Tuple;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Retyping} for library calls: an idiom, or else the same call if it suits the
 * new types.
 */
final class CallRetyping {
  /** What is known about the program, which stays as it was until a round succeeds. */
  static final class Knowledge {
    private final Program program;
    private final Idioms idioms;
    private final boolean catches;
    private @Nullable Effects effects;
    private @Nullable Bounds bounds;

    Knowledge(Program program) {
      this.program = program;
      idioms = CoreIdioms.of(program.rules());
      catches = program.catches();
    }

    Effects effects() {
      effects = effects == null ? new Effects(program) : effects;
      return effects;
    }

    Bounds bounds() {
      bounds = bounds == null ? new Bounds(program, effects()) : bounds;
      return bounds;
    }
  }

  /** How often a call may run. */
  enum Repetition {
    ONCE,
    ONCE_FOR_EACH_RECEIVER,
    ANY
  }

  private final Purpose purpose;
  private final Flows flows;
  private final Choices choices;
  private final Knowledge known;
  private final Set<Expr> unordered = Collections.newSetFromMap(new IdentityHashMap<>());

  CallRetyping(Program program, Flows flows, Choices choices, Knowledge known) {
    this.purpose = program.purpose();
    this.flows = flows;
    this.choices = choices;
    this.known = known;
  }

  /** To be told before the call's operands are rewritten. */
  void before(Expr.LibraryCall call) {
    if (!call.arguments().isEmpty()
        && (known.idioms.ignoresOrder(call)
            || (call.name().equals("copyOf") && unordered.contains(call)))) {
      unordered.add(call.arguments().get(0).withoutAlias());
    }
  }

  Expr retyped(
      Expr.LibraryCall call,
      List<Expr> operands,
      Type type,
      Repetition repetition,
      boolean isUnused) {
    List<@Nullable Shape> around = flows.around(call);
    Expr idiom = ofRecord(call, operands, around);
    idiom =
        idiom != null
            ? idiom
            : known.idioms.translate(
                new IdiomSite(call, operands, type, new Facts(call, repetition, isUnused)));
    if (idiom != null) {
      return isUnused || type == Type.Primitive.VOID || JavaContainers.isArray(idiom.type())
          ? idiom
          : Typed.cast(idiom, type);
    }
    Expr.LibraryCall same = (Expr.LibraryCall) Typed.withOperands(call, operands);
    if (call.target() == null || around.stream().allMatch(Objects::isNull)) {
      return same;
    }
    Map<TypeVariable<?>, Shape> bound = checkSignature(call, around);
    Executable member = call.target().executable();
    TypeVariable<?>[] variables =
        member instanceof Method
            ? member.getTypeParameters()
            : member.getDeclaringClass().getTypeParameters();
    List<Type> typeArguments =
        IntStream.range(0, call.typeArguments().size())
            .mapToObj(i -> choices.typeOf(bound.get(variables[i]), call.typeArguments().get(i)))
            .toList();
    return new Expr.LibraryCall(
        call.span(),
        call.owner(),
        same.receiver(),
        call.name(),
        typeArguments,
        same.arguments(),
        call.target(),
        type);
  }

  private @Nullable Expr ofRecord(
      Expr.LibraryCall call, List<Expr> operands, List<@Nullable Shape> around) {
    boolean makes = call.isCallOf(Tuple.class, "of");
    Shape tuple = around.get(makes ? around.size() - 1 : 0);
    if (tuple == null
        || choices.of(tuple) != Representation.RECORD
        || !(makes
            || (call.receiver() != null && RuntimeTypes.TUPLE_ACCESSORS.contains(call.name())))) {
      return null;
    }
    Function constructor = choices.constructorOf(tuple);
    TypeDeclaration record = requireNonNull(constructor.owner());
    if (makes) {
      return new Expr.Call(call.span(), constructor, null, operands, record.type());
    }
    Variable component =
        record.fields().get(RuntimeTypes.TUPLE_ACCESSORS.indexOf(call.name())).variable();
    return new Expr.Field(call.span(), operands.get(0), component, component.type());
  }

  /**
   * Refuses what the method cannot take or give. Arrays go first and maps last, since the rest may
   * then have an idiom. Returns what the type variables stand for.
   */
  private Map<TypeVariable<?>, Shape> checkSignature(
      Expr.LibraryCall call, List<@Nullable Shape> around) {
    Set<Shape> misfits = new LinkedHashSet<>();
    List<Shape> inspected = new ArrayList<>();
    Map<TypeVariable<?>, Shape> bound = new HashMap<>();
    boolean onlyMoves = known.idioms.onlyMoves(call);
    new DeclaredTypes() {
      @Override
      void variable(TypeVariable<?> variable, Shape shape) {
        bound.put(variable, shape);
        inspected.addAll(onlyMoves ? List.of() : List.of(shape));
      }

      @Override
      void named(Class<?> declared, Shape shape) {
        Representation chosen = choices.of(shape);
        boolean stillAList =
            (chosen == Representation.BOXED
                    || (chosen == Representation.QUEUE
                        && onlyMoves
                        && purpose != Purpose.SINGLE_FILE
                        && shape != flows.of(call)))
                && declared.isAssignableFrom(List.class);
        if (chosen != Representation.ORIGINAL && !stillAList) {
          misfits.add(shape);
        }
      }

      @Override
      void hidden(Shape shape) {
        inspected.add(shape);
      }
    }.lay(call, around);
    inspected.stream()
        .filter(shape -> around.contains(shape) && !choices.of(shape).looksOriginal())
        .forEach(misfits::add);
    List<Shape> outermost = misfits.stream().filter(around::contains).toList();
    List<Shape> arrays =
        outermost.stream().filter(shape -> choices.of(shape) == Representation.ARRAY).toList();
    List<Shape> inner = misfits.stream().filter(shape -> !around.contains(shape)).toList();
    (!arrays.isEmpty() ? arrays : !inner.isEmpty() ? inner : outermost).forEach(choices::refuse);
    if (outermost.isEmpty()) {
      inspected.forEach(choices::refuseUnlessOriginal);
    }
    return bound;
  }

  private final class Facts implements IdiomSite.Facts {
    private final Expr.LibraryCall call;
    private final Repetition repetition;
    private final boolean isUnused;

    Facts(Expr.LibraryCall call, Repetition repetition, boolean isUnused) {
      this.call = call;
      this.repetition = repetition;
      this.isUnused = isUnused;
    }

    @Override
    public Purpose purpose() {
      return purpose;
    }

    @Override
    public boolean isRepeated() {
      return repetition != Repetition.ONCE;
    }

    @Override
    public boolean isRepeatedOnReceiver() {
      return repetition == Repetition.ANY;
    }

    @Override
    public boolean catches() {
      return known.catches;
    }

    @Override
    public boolean resultChanges() {
      Shape result = flows.of(call);
      return result == null || result.changes;
    }

    @Override
    public boolean isUnused() {
      return isUnused;
    }

    @Override
    public boolean orderIsIgnored() {
      return unordered.contains(call);
    }

    @Override
    public Interval bounds(int operand) {
      return known.bounds().of(Typed.operandsOf(call).get(operand));
    }

    @Override
    public boolean isPure(Expr expr) {
      return (known.effects().of(expr) & (Effects.WRITES | Effects.WORLD | Effects.JUMPS)) == 0
          && Uses.of(expr).bound().containsAll(Uses.of(expr).assigned());
    }
  }
}
