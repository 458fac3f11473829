package dev.loopwright.ast;

import static dev.loopwright.ast.Type.Special.UNTYPED;

import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Front ends and rules make them with {@link Exprs}, untyped; inference gives each
 * its type. Operands are evaluated once, from left to right.
 */
public sealed interface Expr {
  Span span();

  Type type();

  /** This node with its children rewritten. */
  Expr map(Rewriter rewriter);

  /** Whether it is the literal null. */
  default boolean isNull() {
    return this instanceof Literal literal && literal.value == null;
  }

  /** The text of a string literal; null for any other expression. */
  default @Nullable String literalText() {
    return this instanceof Literal literal && literal.value instanceof String text ? text : null;
  }

  /** Whether it is a literal or a variable. */
  default boolean isAtom() {
    return this instanceof Literal || this instanceof Read;
  }

  /** Whether it is short and has no effect, so that it may be repeated. */
  default boolean isSimple() {
    if (this instanceof Cast cast) {
      return cast.operand.isSimple();
    } else if (this instanceof Field field) {
      return field.receiver.isSimple();
    }
    return isAtom()
        || this instanceof This
        || this instanceof EnumConstant
        || (this instanceof LoopState && !isNeighbour());
  }

  /** Whether it asks a loop for the element before or after the current one. */
  default boolean isNeighbour() {
    return this instanceof LoopState state
        && (state.query == LoopState.Query.PREVIOUS || state.query == LoopState.Query.NEXT);
  }

  /** Whether it calls this static method of a library class. */
  default boolean isCallOf(Class<?> owner, String name) {
    return this instanceof LibraryCall call && call.owner == owner && call.name.equals(name);
  }

  /** A typed expression without the casts that Java does not see. */
  default Expr withoutAlias() {
    return this instanceof Cast cast
            && cast.type != UNTYPED
            && cast.type.representation().equals(cast.operand.type().representation())
        ? cast.operand.withoutAlias()
        : this;
  }

  /** A boxed primitive, a string or null. Bytes and shorts are held as integers. */
  record Literal(Span span, @Nullable Object value, boolean hexadecimal, Type type)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return this;
    }
  }

  /** A variable's value, or the variable itself where it is assigned or passed by reference. */
  record Read(Span span, Variable variable, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Read(span, rewriter.variable(variable), type);
    }
  }

  /** The object of the method around; as {@code super}, only the receiver of a call. */
  record This(Span span, boolean asSuper, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return this;
    }
  }

  /** A field of an object of one of the program's classes. */
  record Field(Span span, Expr receiver, Variable field, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Field(span, rewriter.expr(receiver), field, type);
    }
  }

  /** A constant of one of the program's enums. */
  record EnumConstant(Span span, Variable constant, Type.User type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return this;
    }
  }

  /** An element of a Java array. */
  record Element(Span span, Expr array, Expr index, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Element(span, rewriter.expr(array), rewriter.expr(index), type);
    }
  }

  /** A new Java array: of these elements, or else with these lengths, outermost first. */
  record NewArray(Span span, Type.Array arrayType, boolean sized, List<Expr> operands, Type type)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new NewArray(span, arrayType, sized, rewriter.exprs(operands), type);
    }
  }

  /** A prefix operator. */
  record Unary(Span span, Operator operator, Expr operand, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Unary(span, operator, rewriter.expr(operand), type);
    }
  }

  /** An infix operator, with Java's numeric promotion. */
  record Binary(Span span, Operator operator, Expr left, Expr right, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Binary(span, operator, rewriter.expr(left), rewriter.expr(right), type);
    }
  }

  /** One of two values, converted to the join of their types. */
  record Conditional(Span span, Expr condition, Expr then, Expr otherwise, Type type)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Conditional(
          span, rewriter.expr(condition), rewriter.expr(then), rewriter.expr(otherwise), type);
    }
  }

  /** Java's cast. It shows in the Java only where leaving it out would change something. */
  record Cast(Span span, Expr operand, Type target, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Cast(span, rewriter.expr(operand), target, type);
    }
  }

  /**
   * Tests the class of a value. If that has no type arguments, it may bind the value for the branch
   * that follows.
   */
  record InstanceOf(Span span, Expr operand, Type tested, @Nullable Variable binding, Type type)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      Expr value = rewriter.expr(operand);
      return new InstanceOf(
          span, value, tested, binding == null ? null : rewriter.binding(binding), type);
    }
  }

  /**
   * Converts and stores a value, and yields it. The place is a {@link Read}, {@link Field}, {@link
   * Element} or {@link LibraryField}. {@code x = x + 1} is written {@code x++}, and so on.
   */
  record Assign(Span span, Expr place, Expr value, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Assign(span, rewriter.place(place), rewriter.expr(value), type);
    }
  }

  /** Java's {@code place++} or {@code place--}, which yield the old value. */
  record PostIncrement(Span span, Expr place, boolean down, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new PostIncrement(span, rewriter.place(place), down, type);
    }
  }

  /**
   * Calls one of the program's functions, with one argument for each parameter. A method has a
   * receiver. A constructor without one makes an object; with {@link This} it is the call that
   * opens another constructor.
   *
   * @param bindings for inference: what the type parameters of the callee, and of its class, stand
   *     for
   */
  record Call(
      Span span,
      Function function,
      @Nullable Expr receiver,
      List<Expr> arguments,
      Map<Type, Type> bindings,
      Type type)
      implements Expr {
    public Call(
        Span span, Function function, @Nullable Expr receiver, List<Expr> arguments, Type type) {
      this(span, function, receiver, arguments, Map.of(), type);
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Call(
          span, function, rewriter.optional(receiver), rewriter.exprs(arguments), bindings, type);
    }
  }

  /** Calls a value whose type is {@link Type.Callable}. */
  record Invoke(Span span, Expr callee, List<Expr> arguments, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Invoke(span, rewriter.expr(callee), rewriter.exprs(arguments), type);
    }
  }

  /**
   * A closure, which shares the variables around it. Parameters without a declared type, and a
   * result that is {@code UNTYPED}, are inferred from its uses. It yields by {@link Stmt.Return}.
   */
  record Lambda(Span span, List<Variable> parameters, Type result, Stmt.Block body, Type type)
      implements Expr {
    public Lambda withBody(Stmt.Block other) {
      return new Lambda(span, parameters, result, other, type);
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Lambda(span, rewriter.bindings(parameters), result, rewriter.block(body), type);
    }
  }

  /**
   * Calls a method or constructor of the JDK or the runtime. Inference chooses the overload.
   *
   * @param owner the class of a static method or constructor; otherwise null
   * @param typeArguments for the method or the constructed class; empty to infer them
   * @param target what inference chose
   */
  record LibraryCall(
      Span span,
      @Nullable Class<?> owner,
      @Nullable Expr receiver,
      String name,
      List<Type> typeArguments,
      List<Expr> arguments,
      @Nullable LibraryTarget target,
      Type type)
      implements Expr {
    /** The name that stands for a constructor. */
    public static final String NEW = "new";

    public LibraryCall withTypeArguments(Type... types) {
      return new LibraryCall(span, owner, receiver, name, List.of(types), arguments, null, UNTYPED);
    }

    @Override
    public Expr map(Rewriter rewriter) {
      Expr object = rewriter.optional(receiver);
      return new LibraryCall(
          span, owner, object, name, typeArguments, rewriter.exprs(arguments), target, type);
    }
  }

  /** A public field of a library class or object, or the {@code length} of an array. */
  record LibraryField(
      Span span, @Nullable Class<?> owner, @Nullable Expr receiver, String name, Type type)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new LibraryField(span, owner, rewriter.optional(receiver), name, type);
    }
  }

  /**
   * Runs statements, then yields a value: {@link Exprs#nothing} for none. The statements may jump
   * out of it, and what they declare is visible to the value alone.
   */
  record Sequence(Span span, List<Stmt> statements, Expr value, Type type) implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Sequence(span, rewriter.stmts(statements), rewriter.expr(value), type);
    }
  }

  /**
   * A part of its first operand, where a reference is bound to it. As a value it is what the
   * accessor reads. An operand that contains the part by value is a variable or a place itself.
   */
  record Place(Span span, Accessor accessor, List<Expr> operands, Type type) implements Expr {
    /** The variable that gets a new value when the part does, as a string does; otherwise null. */
    public @Nullable Variable rewrittenVariable() {
      for (int i = 0; i < operands.size(); i++) {
        if (accessor.rewrites(i)) {
          return operands.get(i) instanceof Place outer
              ? outer.rewrittenVariable()
              : operands.get(i) instanceof Read read ? read.variable() : null;
        }
      }
      return null;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Place(span, accessor, rewriter.exprs(operands), type);
    }
  }

  /**
   * A value that is stored without a copy, since nothing reads its old place before replacing it.
   */
  record Move(Expr operand) implements Expr {
    @Override
    public Span span() {
      return operand.span();
    }

    @Override
    public Type type() {
      return operand.type();
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Move(rewriter.expr(operand));
    }
  }

  /** Asks a loop around it about the current pass. */
  record LoopState(Span span, Label loop, Query query, Type type) implements Expr {
    /** The last three need a loop that counts between bounds or visits one source. */
    public enum Query {
      /** The number of passes before this one, an {@code int}. */
      INDEX,
      IS_FIRST,
      IS_LAST,
      /** The element before this one, or null. */
      PREVIOUS,
      /** The element after this one, or null. */
      NEXT
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return this;
    }
  }

  /**
   * One of the dialect's operators or built-ins, which inference replaces by what its rule gives.
   * Every variable that it reads must be among its operands, not hidden in the rule.
   *
   * @param name how messages spell it
   */
  record Operation(Span span, String name, Rule rule, List<Expr> operands) implements Expr {
    @Override
    public Type type() {
      return UNTYPED;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Operation(span, name, rule, rewriter.exprs(operands));
    }
  }
}
