package dev.loopwright.passes.types;

import static dev.loopwright.ast.Type.Primitive.VOID;
import static dev.loopwright.ast.Type.Special.UNKNOWN;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types the bodies of functions and lambdas, and learns their results from their returns. */
final class FunctionTyper {
  /** The function or lambda whose body is being typed. */
  private static final class Frame {
    final Type result;
    @Nullable Type yielded;
    boolean returnsValue;
    boolean returnsNothing;

    Frame(Type result) {
      this.result = result;
    }
  }

  private final Typing typing;
  private final IdentityHashMap<Expr, Expr.Lambda> untypedLambdas = new IdentityHashMap<>();
  private Frame frame = new Frame(VOID);

  FunctionTyper(Typing typing) {
    this.typing = typing;
  }

  void typeBody() {
    Instance instance = typing.instance;
    Function template = instance.template;
    List<Variable> parameters = new ArrayList<>();
    List<Stmt> entry = new ArrayList<>();
    for (int i = 0; i < template.parameters().size(); i++) {
      Variable parameter = template.parameters().get(i);
      Type given = instance.argumentTypes.get(i);
      parameters.add(parameter(parameter, given, instance.family.size() > 1, entry));
    }
    instance.typed.setParameters(parameters);
    if (template.is(Function.Trait.ABSTRACT)) {
      return;
    }
    Frame own = new Frame(instance.result);
    if (template.is(Function.Trait.GENERATOR)) {
      own = new Frame(VOID);
      own.yielded = Supertypes.elementOf(instance.result);
      if (instance.result instanceof OpenType open) {
        own.yielded = typing.open(template.span(), "yielded", OpenType.Kind.ELEMENT);
        open.set(Type.of(Iterable.class, own.yielded));
      }
    }
    instance.typed.setBody(body(own, entry, template.body()));
  }

  /** Where the signature is fixed by others, a parameter of another type is a copy of the given. */
  private Variable parameter(Variable parameter, Type given, boolean fixed, List<Stmt> entry) {
    Cell cell = typing.bind(parameter, Lattice.settled(given));
    if (!fixed || Lattice.settled(given) == UNKNOWN || typing.lattice.unify(cell.type(), given)) {
      return cell.variable();
    }
    Span span = parameter.span();
    Variable passed = Variable.declared(span, "given " + parameter.name(), Lattice.settled(given));
    entry.add(new Stmt.Declare(span, cell.variable(), Exprs.read(span, passed)));
    return typing.bind(passed).variable();
  }

  private Stmt.Block body(Frame own, List<Stmt> entry, Stmt.Block body) {
    Frame outer = frame;
    frame = own;
    try {
      entry.addAll(body.statements());
      Stmt.Block typed = body.with(typing.statements.list(entry));
      if (own.result instanceof OpenType open && open.known() == UNKNOWN) {
        boolean neverReturns = !own.returnsValue && !typing.lattice.isDynamic();
        if (own.returnsNothing || neverReturns || (!own.returnsValue && Flow.completes(typed))) {
          open.guess(VOID);
        }
      }
      return typed;
    } finally {
      frame = outer;
    }
  }

  /**
   * @param given the types of the arguments, if the place where it stands says
   * @param wanted the result, likewise
   */
  Expr lambda(Expr.Lambda lambda, @Nullable List<Type> given, @Nullable Type wanted) {
    Span span = lambda.span();
    int count = lambda.parameters().size();
    List<Type> signature = new ArrayList<>();
    List<Variable> parameters = new ArrayList<>();
    List<Stmt> entry = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Variable parameter = lambda.parameters().get(i);
      OpenType learnt =
          typing.open(span, purpose(lambda, "parameter " + i), OpenType.Kind.PARAMETER);
      Type type = parameter.isDeclared() ? parameter.type() : learnt;
      if (given != null && given.size() == count) {
        type = given.get(i);
        typing.lattice.grow(learnt, Lattice.settled(type));
      }
      signature.add(type);
      parameters.add(parameter(parameter, type, true, entry));
    }
    Type result = wanted != null ? wanted : lambda.result();
    if (result == Type.Special.UNTYPED) {
      result = typing.open(span, purpose(lambda, "result"), OpenType.Kind.RESULT);
    }
    Stmt.Block body = body(new Frame(result), entry, lambda.body());
    Expr typed =
        new Expr.Lambda(span, parameters, result, body, new Type.Callable(signature, result));
    untypedLambdas.put(typed, lambda);
    return typed;
  }

  /** Tells apart the lambdas that rules make for one place. */
  private static String purpose(Expr.Lambda lambda, String part) {
    StringBuilder purpose = new StringBuilder(part);
    for (Variable parameter : lambda.parameters()) {
      purpose.append(' ').append(parameter.name());
    }
    return purpose.toString();
  }

  /** The lambda as it was written, if the expression is one, typed or not. */
  Expr.@Nullable Lambda asWritten(Expr expr) {
    return expr instanceof Expr.Lambda lambda && lambda.type() == Type.Special.UNTYPED
        ? lambda
        : untypedLambdas.get(expr);
  }

  /** A lambda typed again for a signature; anything else as it is. */
  Expr retyped(Expr value, Type.Callable signature) {
    Expr.Lambda written = asWritten(value);
    return written == null || written.parameters().size() != signature.parameters().size()
        ? value
        : lambda(written, signature.parameters(), signature.result());
  }

  /** A lambda with the given signature that calls a function value, or null if they cannot fit. */
  @Nullable Expr adapted(Expr function, List<Type> given, @Nullable Type wanted) {
    if (!(function.type().underlying() instanceof Type.Callable own)
        || own.parameters().size() != given.size()) {
      return null;
    }
    Span span = function.span();
    Variable held = typing.bind(Variable.declared(span, "function", function.type())).variable();
    Expr callee = function instanceof Expr.Read ? function : Exprs.read(span, held);
    List<Variable> parameters =
        given.stream().map(type -> Variable.inferred(span, "argument")).toList();
    Expr untyped =
        Exprs.forwarding(span, parameters, arguments -> Exprs.invoke(span, callee, arguments));
    Expr lambda = lambda((Expr.Lambda) untyped, given, wanted);
    return function instanceof Expr.Read
        ? lambda
        : new Expr.Sequence(
            span, List.of(new Stmt.Declare(span, held, function)), lambda, lambda.type());
  }

  Stmt returning(Stmt.Return statement) {
    Span span = statement.span();
    Frame own = frame;
    Expr value = statement.value() == null ? Exprs.nothing(span) : statement.value();
    boolean discards =
        own.result == VOID || (own.result instanceof OpenType open && open.known() == VOID);
    boolean returnedValueBefore = own.returnsValue;
    own.returnsValue = true;
    Expr typed =
        ExprTyper.arriving(
            typing.exprs.type(value, discards ? null : ExprTyper.hintFor(own.result), discards));
    if (typed.type() != VOID && !discards) {
      return new Stmt.Return(
          span, ExprTyper.arriving(typing.conversions.convert(typed, own.result)));
    }
    own.returnsValue = returnedValueBefore;
    own.returnsNothing = true;
    Type result = own.result instanceof OpenType open ? open.known() : own.result;
    if (result != VOID && result != UNKNOWN) {
      if (!typing.lattice.isDynamic()) {
        throw new Rejection(
            span, CoreMessage.RETURN_VALUE_MISSING, typing.inference.describe(result));
      }
      Expr none = typing.conversions.convert(Exprs.nullValue(span), own.result);
      return Stmt.block(span, Stmt.evaluate(typed), new Stmt.Return(span, none));
    }
    // Depending on the result has this typed again if a value is returned elsewhere.
    own.result.current();
    Stmt leave = new Stmt.Return(span, null);
    return typed instanceof Expr.Literal ? leave : Stmt.block(span, Stmt.evaluate(typed), leave);
  }

  Stmt yielding(Stmt.Yield statement) {
    if (frame.yielded == null) {
      throw new Rejection(statement.span(), CoreMessage.YIELD_OUTSIDE_GENERATOR);
    }
    return new Stmt.Yield(statement.span(), typing.exprs.as(statement.value(), frame.yielded));
  }
}
