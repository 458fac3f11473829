package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.Generator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What running a piece of the program can do, as far as it matters for reordering. */
public final class Effects {
  /** It reads something that can change: an object, an array or a shared variable. */
  public static final int READS = 1;

  public static final int WRITES = 2;

  /** It may change the length of a collection. */
  public static final int RESIZES = 4;

  /** It uses input, output, the clock or chance. */
  public static final int WORLD = 8;

  /** It may throw, or run forever. */
  public static final int FAILS = 16;

  public static final int JUMPS = 32;

  /** It runs code of the program's. */
  public static final int CALLS = 64;

  private final Set<Variable> shared = new HashSet<>();
  private final Set<Variable> assignedByCalls = new HashSet<>();
  private final Map<Function, Integer> ofFunction = new HashMap<>();
  private final boolean optimises;
  private final Map<Function, Set<Function>> callers = new HashMap<>();

  /** The code as it was at the start, until it is summed up. Many passes never ask for that. */
  private final Map<Function, Stmt> unread = new LinkedHashMap<>();

  private final List<Stmt> fields;
  private int ofLambdas;

  public Effects(Program program) {
    optimises = program.optimises();
    fields = List.copyOf(program.allFields());
    Uses inFields = Uses.of(fields);
    Set<Variable> assigned = new HashSet<>(inFields.assigned());
    assignedByCalls.addAll(inFields.assigned());
    shared.addAll(inFields.free());
    fields.forEach(this::shareCaptured);
    for (Function function : program.allFunctions()) {
      Uses uses = Uses.of(function);
      assigned.addAll(uses.assigned());
      share(function, uses, function == program.main());
      Stmt code = codeOf(function);
      unread.put(function, code);
      for (Function callee :
          (function.is(Function.Trait.CONSTRUCTOR) ? Uses.of(code) : uses).called()) {
        callers.computeIfAbsent(callee, key -> new HashSet<>()).add(function);
      }
      if (function.is(Function.Trait.ABSTRACT)) {
        // A method may implement several of these, but knows only one as overridden.
        ofFunction.put(function, READS | WRITES | RESIZES | WORLD);
      }
    }
    shared.removeIf(variable -> !assigned.contains(variable) && !variable.isByReference());
  }

  private void share(Function function, Uses uses, boolean isMain) {
    for (Variable variable : uses.free()) {
      shared.add(variable);
      if (!isMain && uses.assigned().contains(variable)) {
        assignedByCalls.add(variable);
      }
    }
    for (Variable parameter : function.parameters()) {
      if (parameter.isByReference()) {
        shared.add(parameter);
        assignedByCalls.add(parameter);
      }
    }
    if (uses.hasLambdas()) {
      shareCaptured(function.body());
    }
  }

  private void shareCaptured(Stmt code) {
    Captures captures = Captures.in(code);
    assignedByCalls.addAll(captures.assignedByLambda);
    shared.addAll(captures.captured);
  }

  /** What a call runs: the body, and for a constructor the initial values of the fields too. */
  private static Stmt codeOf(Function function) {
    TypeDeclaration owner = function.owner();
    if (owner == null || !function.is(Function.Trait.CONSTRUCTOR)) {
      return function.body();
    }
    List<Stmt> fields = new ArrayList<>();
    for (Type type : owner.type().lineage()) {
      if (type instanceof Type.User user) {
        fields.addAll(user.declaration().fields());
      }
    }
    return function.body().startingWith(fields);
  }

  /** Lambdas call functions, which call lambdas: so both are summed up until neither grows. */
  private void summarise() {
    if (unread.isEmpty()) {
      return;
    }
    Map<Function, Stmt> code = new LinkedHashMap<>(unread);
    unread.clear();
    int before;
    do {
      before = ofLambdas;
      summarise(code);
      new Scan().stmts(fields);
    } while (ofLambdas != before);
  }

  private void summarise(Map<Function, Stmt> code) {
    Set<Function> work = new LinkedHashSet<>(code.keySet());
    while (!work.isEmpty()) {
      Function function = work.iterator().next();
      work.remove(function);
      Scan scan = new Scan();
      scan.constructs = function.is(Function.Trait.CONSTRUCTOR);
      scan.stmt(Objects.requireNonNull(code.get(function)));
      int effects = scan.effects & ~JUMPS;
      for (Function each = function; each != null; each = each.overridden()) {
        int before = ofFunction.getOrDefault(each, 0);
        if ((before | effects) != before) {
          ofFunction.put(each, before | effects);
          work.addAll(callers.getOrDefault(each, Set.of()));
        }
      }
    }
  }

  /** Whether a function or lambda may assign the variable while other code is running. */
  public boolean isAssignedByCalls(Variable variable) {
    return assignedByCalls.contains(variable);
  }

  public int ofCalling(Function function) {
    summarise();
    return ofFunction.getOrDefault(function, 0);
  }

  public int of(Expr expr) {
    return of(Stmt.evaluate(expr));
  }

  public int of(Stmt stmt) {
    Scan scan = new Scan();
    scan.stmt(stmt);
    return scan.effects;
  }

  /** Whether an expression can be dropped, or evaluated twice. */
  public boolean isHarmless(Expr expr) {
    return expr instanceof Expr.Lambda || (of(expr) & ~READS) == 0;
  }

  /** Whether an expression may be evaluated after statements that it came before. */
  public boolean commute(Expr earlier, Stmt later) {
    if (earlier instanceof Expr.Literal
        || earlier instanceof Expr.Lambda
        || earlier instanceof Expr.This) {
      return true;
    }
    if (!optimises) {
      return false;
    }
    int first = of(earlier);
    int second = of(later);
    Uses before = Uses.of(earlier);
    Uses after = Uses.of(later);
    boolean conflict =
        ((first & WRITES) != 0 && (second & (READS | WRITES)) != 0)
            || ((first & READS) != 0 && (second & WRITES) != 0)
            || ((first & (WORLD | FAILS)) != 0 && (second & WORLD) != 0)
            || ((first & (WORLD | WRITES)) != 0 && (second & FAILS) != 0)
            || ((first & ~READS) != 0 && (second & JUMPS) != 0);
    for (Variable variable : before.free()) {
      conflict |= after.assigned().contains(variable);
      conflict |=
          before.assigned().contains(variable)
              && (after.mentions(variable) || (second & JUMPS) != 0);
    }
    return !conflict;
  }

  private static boolean mayDivideByZero(Expr.Binary binary) {
    return (binary.operator() == Operator.DIVIDE || binary.operator() == Operator.REMAINDER)
        && binary.type() instanceof Type.Primitive type
        && type.isIntegral()
        && Objects.requireNonNullElse(Constants.wholeValueOf(binary.right()), 0L) == 0;
  }

  private final class Scan extends TreeScanner {
    private final Set<Label> own = new HashSet<>();
    private int effects;

    /** Whether the object is new, so that filling its fields changes nothing that was there. */
    private boolean constructs;

    @Override
    public void stmt(Stmt stmt) {
      if (stmt.ownLabel() != null) {
        own.add(stmt.ownLabel());
      }
      if (stmt instanceof Stmt.Loop loop) {
        effects |= FAILS;
        if (loop.driver() instanceof Driver.Each each) {
          each.sources().forEach(this::visiting);
        }

      } else if (stmt instanceof Stmt.Throw) {
        effects |= FAILS;
      } else if (stmt instanceof Stmt.RemoveCurrent) {
        effects |= WRITES | RESIZES;
      } else if (stmt instanceof Stmt.Yield) {
        effects |= READS | WRITES | RESIZES | WORLD | CALLS;
      } else if (stmt instanceof Stmt.Return
          || (stmt instanceof Stmt.Break leave && !own.contains(leave.target()))
          || (stmt instanceof Stmt.Continue next && !own.contains(next.target()))) {
        effects |= JUMPS;
      }
      super.stmt(stmt);
    }

    private void visiting(Driver.Source source) {
      effects |= READS | (source.element().isByReference() ? WRITES : 0);
      Type type = source.elements().type().representation();
      if (type.is(Iterable.class) || type.is(Generator.class)) {
        effects |= WRITES | RESIZES | WORLD | CALLS;
      }
    }

    @Override
    public void expr(Expr expr) {
      if (expr instanceof Expr.Lambda lambda) {
        summarise();
        int inside = of(lambda.body()) & ~JUMPS;
        ofLambdas |= inside;
        effects |= inside;
        return;
      }
      effects |= ofNode(expr);
      super.expr(expr);
    }

    private int ofNode(Expr expr) {
      if (expr instanceof Expr.Read read) {
        return shared.contains(read.variable()) ? READS : 0;
      } else if (expr instanceof Expr.Call call) {
        boolean constructs = call.function().is(Function.Trait.CONSTRUCTOR);
        return ofCalling(call.function())
            | FAILS
            | CALLS
            | (!constructs
                ? 0
                : call.receiver() == null ? READS : READS | (this.constructs ? 0 : WRITES));
      } else if (expr instanceof Expr.Invoke) {
        summarise();
        return ofLambdas | FAILS | CALLS;
      } else if (expr instanceof Expr.LibraryCall call) {
        int library = LibraryEffects.of(call);
        if ((library & CALLS) == 0) {
          return library;
        }
        summarise();
        return library | ofLambdas;
      } else if (expr instanceof Expr.Field field) {
        return field.receiver().type() instanceof Type.OrNull ? READS | FAILS : READS;
      } else if (expr instanceof Expr.LibraryField field) {
        return field.receiver() == null || field.name().equals("length") ? 0 : READS;
      } else if (expr instanceof Expr.Place place) {
        return of(place.accessor().read());
      } else if (expr instanceof Expr.Element) {
        return READS | FAILS;
      } else if (expr instanceof Expr.Binary binary) {
        return mayDivideByZero(binary) ? FAILS : 0;
      }
      return 0;
    }

    @Override
    public void place(Expr place) {
      if (constructs
          && place instanceof Expr.Field field
          && field.receiver() instanceof Expr.This) {
        return;
      }
      if (!(place instanceof Expr.Read read)
          || shared.contains(read.variable())
          || read.variable().isByReference()) {
        effects |= WRITES | READS;
      }
      if (place instanceof Expr.Field && !(place.type() instanceof Type.Primitive)) {
        effects |= RESIZES;
      }
      super.place(place);
    }
  }
}
