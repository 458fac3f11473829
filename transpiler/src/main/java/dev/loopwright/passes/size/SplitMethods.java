package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits each method and lambda that is too large for javac, or for the JIT where that matters. */
final class SplitMethods {
  /** With more locals than this, each use of one can take four bytes instead of two. */
  private static final int FEW_LOCALS = 120;

  /** How often a method's code runs, apart from its loops. */
  enum Use {
    /** Once, and nothing calls it. */
    TOP_LEVEL,
    RARE,
    FREQUENT
  }

  /** The function or field that code belongs to, which names its parts and gives them a class. */
  private record Home(String name, @Nullable TypeDeclaration owner) {}

  private final Program program;
  private final Set<Variable> globals;
  private final Map<String, Integer> partCounts = new HashMap<>();

  SplitMethods(Program program) {
    this.program = program;
    this.globals = program.globalVariables();
  }

  Size sizeOf(Stmt code) {
    Size size = new Measure(new Instructions(globals, 2), function -> false).of(code);
    boolean mayMatter = size.bytes() > Size.COMPILABLE / 2 && size.bytes() <= 2 * Size.ROOMY;
    return mayMatter && Uses.of(code).bound().size() > FEW_LOCALS
        ? new Measure(new Instructions(globals, 4), function -> false).of(code)
        : size;
  }

  /**
   * @param prelude the bytes of the fields' initial values that javac adds to it
   */
  void split(Function function, Use use, long prelude) {
    Home home = new Home(function.name(), function.owner());
    Stmt.Block body = splittingLambdas(home).block(function.body());
    List<Stmt> statements = body.statements();
    // Nothing may come before super(...), so that call stays as it is.
    int opening = !statements.isEmpty() && Typed.opensConstructor(statements.get(0)) ? 1 : 0;
    Stmt.Block rest = body.with(statements.subList(opening, statements.size()));
    List<Stmt> whole = new ArrayList<>(statements.subList(0, opening));
    whole.addAll(fitted(rest, function.result(), home, use, prelude).statements());
    function.setBody(body.with(whole));
    if (opening > 0) {
      Refusals.checkLength(function.span(), sizeOf(function.body()).bytes() + prelude);
    }
  }

  Stmt.Declare withLambdasSplit(Stmt.Declare field, @Nullable TypeDeclaration owner) {
    return field.map(splittingLambdas(new Home(field.variable().name(), owner)));
  }

  private Rewriter splittingLambdas(Home home) {
    return new Rewriter() {
      @Override
      public Stmt stmt(Stmt stmt) {
        if (stmt instanceof Stmt.Switch choice) {
          Refusals.checkLabels(choice);
        }
        return stmt.map(this);
      }

      @Override
      public Expr expr(Expr expr) {
        Expr inner = expr.map(this);
        if (!(inner instanceof Expr.Lambda lambda)) {
          return inner;
        }
        Refusals.checkParameters(lambda, globals);
        Stmt.Block body = fitted(lambda.body(), lambda.result().current(), home, Use.FREQUENT, 0);
        return lambda.withBody(body);
      }
    };
  }

  private Stmt.Block fitted(Stmt.Block body, Type result, Home home, Use use, long prelude) {
    Size size = sizeOf(body);
    boolean isRoomy = use != Use.FREQUENT && size.fits(Size.ROOMY);
    if (size.fits(Size.COMPILABLE - prelude) || (isRoomy && !hasLoop(body))) {
      return body;
    }
    Parts parts = new Parts(body.span(), result, home.owner());
    // Any local may end up in a field: a static one, or one of an object.
    Instructions instructions = new Instructions(globals, use == Use.TOP_LEVEL ? 4 : 5);
    Splitter splitter = new Splitter(parts, new Measure(instructions, parts::contains));
    Stmt.Block rest = parts.complete(isRoomy ? splitter.withoutLoops(body) : splitter.block(body));
    Store store =
        use == Use.TOP_LEVEL
            ? new Store.Statics(program, globals)
            : new Store.Frame(program, body.span(), home.name());
    rest = SharedLocals.run(rest, parts.all(), globals, store);
    rest = PassLocals.run(rest, parts.all(), globals);
    Refusals.checkLength(body.span(), sizeOf(rest).bytes() + prelude);
    adopt(rest, parts, home);
    return rest;
  }

  private static boolean hasLoop(Stmt code) {
    return Trees.anyStmt(code, Stmt.Loop.class::isInstance);
  }

  /** Names the parts that code calls, and theirs, and adds them in that order. */
  private void adopt(Stmt.Block code, Parts parts, Home home) {
    for (Function part : Uses.of(code).called()) {
      if (parts.contains(part)) {
        String name = home.name() + " " + part.name();
        part.rename(name + " " + partCounts.merge(name, 1, Integer::sum));
        Refusals.checkLength(part.span(), sizeOf(part.body()).bytes());
        if (part.owner() == null) {
          program.functions().add(part);
        }
        adopt(part.body(), parts, home);
      }
    }
  }
}
