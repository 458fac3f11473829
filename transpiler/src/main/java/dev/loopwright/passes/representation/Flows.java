package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Effect;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the shapes of all the places between which the program's values flow. */
final class Flows extends TreeScanner {
  private static final Set<String> REMOVALS = Set.of("remove", "removeAt", "pop");

  private final IdentityHashMap<Object, Shape> shapes = new IdentityHashMap<>();
  private final Map<Label, Shape> visited = new HashMap<>();
  private @Nullable Shape result;

  Flows(Program program) {
    for (TypeDeclaration type : program.types()) {
      type.fields().stream()
          .filter(field -> !program.isStandalone() || type.extendsLibraryClass())
          .forEach(field -> fix(of(field.variable())));
    }
    stmts(program.allFields());
    program
        .allFunctions()
        .forEach(
            function ->
                function(
                    function,
                    program.exports(function)
                        || function == program.main()
                        || function.is(Function.Trait.OVERRIDES_LIBRARY)
                        || function.is(Function.Trait.ABSTRACT)
                        || (function.owner() != null
                            && function.owner().supertypes().stream()
                                .anyMatch(Flows::isInterface))));
  }

  /** A method may implement those of several interfaces, but knows only one as overridden. */
  private static boolean isInterface(Type type) {
    return type instanceof Type.User user
        && user.declaration().kind() == TypeDeclaration.Kind.INTERFACE;
  }

  /** Null if nothing in the type has a choice. */
  @Nullable Shape of(Variable variable) {
    return shape(variable, variable.type(), variable.name());
  }

  @Nullable Shape resultOf(Function function) {
    return shape(function, function.result(), function.name());
  }

  @Nullable Shape of(Expr expr) {
    if (expr instanceof Expr.Read read && !read.variable().type().equals(Type.DYNAMIC)) {
      return of(read.variable());
    }
    if (expr instanceof Expr.Field field
        && !Generics.parametersIn(List.of(field.field().type())).isEmpty()) {
      Shape seen = shape(expr, expr.type(), null);
      fix(seen);
      return seen;
    }
    return expr instanceof Expr.Field field ? of(field.field()) : shape(expr, expr.type(), null);
  }

  private @Nullable Shape shape(Object place, Type type, @Nullable String name) {
    Shape shape = shapes.get(place);
    if (shape == null && Shape.matters(type)) {
      shape = Shape.of(type);
      shapes.put(place, shape);
      if (name != null) {
        shape.name(name);
      }
    }
    return shape == null ? null : shape.find();
  }

  private static void join(@Nullable Shape first, @Nullable Shape second) {
    if (first != null && second != null) {
      first.join(second);
    } else {
      fix(first);
      fix(second);
    }
  }

  private static void fix(@Nullable Shape shape) {
    if (shape != null) {
      shape.fix();
    }
  }

  private static @Nullable Shape part(@Nullable Shape whole, int index) {
    return whole == null || index >= whole.find().parts.size() || whole.part(index).parts.isEmpty()
        ? null
        : whole.part(index);
  }

  private void flow(Expr value, @Nullable Shape place) {
    if (!value.isNull() && value.type() != Type.Special.NEVER) {
      join(place, of(value));
    }
  }

  private void function(Function function, boolean fixed) {
    result = resultOf(function);
    Function root = function.root();
    join(resultOf(root), result);
    for (int i = 0; i < function.parameters().size(); i++) {
      join(of(root.parameters().get(i)), of(function.parameters().get(i)));
      fix(fixed ? of(function.parameters().get(i)) : null);
    }
    fix(fixed ? result : null);
    block(function.body());
  }

  @Override
  public void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && declare.value() != null) {
      flow(declare.value(), of(declare.variable()));
      nameItem(declare.value(), declare.variable());
    } else if (stmt instanceof Stmt.Return leave && leave.value() != null) {
      flow(leave.value(), result);
    } else if (stmt instanceof Stmt.Yield handOut) {
      flow(handOut.value(), part(result, 0));
    } else if (stmt instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
      each.sources().forEach(source -> visit(loop, source));
    }
    super.stmt(stmt);
  }

  private void visit(Stmt.Loop loop, Driver.Source source) {
    Shape container = of(source.elements());
    join(
        of(source.element()),
        container != null && container.parts.size() == 1 ? part(container, 0) : null);
    if (container != null) {
      visited.put(loop.label(), container);
      container.find().changes |=
          source.element().isByReference()
              || Flow.removes(loop)
              || (LibraryMethods.isView(source.elements())
                  && Trees.anyExpr(loop.body(), Flows::mayChangeAMap));
      fix(container.parts.size() == 1 ? null : container);
    }
  }

  private static boolean mayChangeAMap(Expr expr) {
    Expr changed =
        expr instanceof Expr.LibraryCall call ? LibraryMethods.changedOperand(call) : null;
    return expr instanceof Expr.Call
        || expr instanceof Expr.Invoke
        || (changed != null && ContainerKind.of(changed.type()).is(Map.class));
  }

  /** A variable that takes an item of a tuple gives it its name. */
  private void nameItem(Expr value, Variable variable) {
    if (value.withoutAlias() instanceof Expr.LibraryCall call
        && call.receiver() != null
        && RuntimeTypes.isTuple(call.receiver().type().underlying())) {
      requireNonNull(of(call.receiver()))
          .itemNames
          .putIfAbsent(RuntimeTypes.TUPLE_ACCESSORS.indexOf(call.name()), variable.name());
    }
  }

  @Override
  public void expr(Expr expr) {
    Shape outer = result;
    if (expr instanceof Expr.Lambda lambda) {
      Shape shape = requireNonNull(of(expr));
      IntStream.range(0, lambda.parameters().size())
          .forEach(i -> join(of(lambda.parameters().get(i)), part(shape, i)));
      result = part(shape, lambda.parameters().size());
    }
    super.expr(expr);
    result = outer;
    if (expr instanceof Expr.LibraryCall call) {
      library(call);
    } else if (expr instanceof Expr.Call call) {
      IntStream.range(0, call.arguments().size())
          .forEach(i -> flow(call.arguments().get(i), of(call.function().parameters().get(i))));
      join(call.type() == Type.Primitive.VOID ? null : resultOf(call.function()), of(expr));
    } else if (expr instanceof Expr.Invoke invoke) {
      IntStream.range(0, invoke.arguments().size())
          .forEach(i -> flow(invoke.arguments().get(i), part(of(invoke.callee()), i)));
      join(part(of(invoke.callee()), invoke.arguments().size()), of(expr));
    } else {
      structure(expr);
    }
  }

  private void structure(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      flow(assign.value(), of(assign.place()));
      join(of(assign.place()), of(expr));
      if (assign.place() instanceof Expr.Element element) {
        join(part(of(element.array()), 0), of(element));
      } else if (assign.place() instanceof Expr.LibraryField) {
        fix(of(expr));
      }
    } else if (expr instanceof Expr.Cast cast) {
      flow(cast.operand(), of(expr));
      if (of(expr) != null) {
        Shape.of(cast.type()).itemNames.forEach(requireNonNull(of(expr)).itemNames::put);
      }
    } else if (expr instanceof Expr.Sequence sequence) {
      flow(sequence.value(), of(expr));
    } else if (expr instanceof Expr.Conditional choice) {
      flow(choice.then(), of(expr));
      flow(choice.otherwise(), of(expr));
    } else if (expr instanceof Expr.Element element) {
      join(part(of(element.array()), 0), of(expr));
    } else if (expr instanceof Expr.NewArray array) {
      array.operands().forEach(operand -> flow(operand, array.sized() ? null : part(of(expr), 0)));
    } else if (expr instanceof Expr.LoopState state) {
      join(state.isNeighbour() ? part(visited.get(state.loop()), 0) : null, of(expr));
    } else if (expr instanceof Expr.InstanceOf test) {
      fix(of(test.operand()));
      fix(test.binding() == null ? null : of(test.binding()));
    } else if (expr instanceof Expr.LibraryField field && !field.name().equals("length")) {
      fix(of(expr));
      fix(field.receiver() == null ? null : of(field.receiver()));
    } else if (expr instanceof Expr.Binary binary
        && binary.operator().isEquality()
        && !binary.left().isNull()
        && !binary.right().isNull()) {
      fix(of(binary.left()));
      fix(of(binary.right()));
    } else if (expr instanceof Expr.Read read && read.variable().type().equals(Type.DYNAMIC)) {
      fix(of(expr));
    }
  }

  /** Whether it removes a list's first element, or puts one before it. */
  private static boolean changesFront(Expr.LibraryCall call) {
    List<Expr> operands = Typed.operandsOf(call);
    return (call.name().equals("add")
            ? operands.size() == 3
            : REMOVALS.contains(call.name()) && operands.size() == 2)
        && Objects.equals(Constants.wholeValueOf(operands.get(1)), 0L);
  }

  /** The shapes of a call's operands, and then of its result. */
  List<@Nullable Shape> around(Expr.LibraryCall call) {
    List<@Nullable Shape> around = new ArrayList<>();
    Typed.operandsOf(call).forEach(operand -> around.add(of(operand)));
    around.add(of(call));
    return around;
  }

  private void library(Expr.LibraryCall call) {
    List<@Nullable Shape> around = around(call);
    if (around.stream().allMatch(Objects::isNull)) {
      return;
    } else if (call.target() == null
        || (call.receiver() != null && call.receiver().type().underlying() instanceof Type.User)) {
      around.forEach(Flows::fix);
      return;
    }
    Expr changed = LibraryMethods.changedOperand(call);
    Shape container =
        changed != null
            ? of(changed)
            : LibraryMethods.sharingOf(call) == Effect.Sharing.VIEW && call.receiver() == null
                ? around.get(0)
                : null;
    if (container != null) {
      container.changes = true;
      container.changesAtFront |= changesFront(call);
    }
    Shape made = of(call);
    for (int i = 0;
        made != null
            && RuntimeTypes.isTuple(made.type)
            && call.name().equals("of")
            && i < call.arguments().size();
        i++) {
      if (call.arguments().get(i).withoutAlias() instanceof Expr.Read read) {
        made.givenNames.putIfAbsent(i, read.variable().name());
      }
    }
    Map<TypeVariable<?>, Shape> bound = new HashMap<>();
    new DeclaredTypes() {
      @Override
      void variable(TypeVariable<?> variable, Shape shape) {
        bound.computeIfAbsent(variable, key -> shape).join(shape);
      }

      @Override
      void named(Class<?> declared, Shape shape) {}

      @Override
      void hidden(Shape shape) {}
    }.lay(call, around);
  }
}
