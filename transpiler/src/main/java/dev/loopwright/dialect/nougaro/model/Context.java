package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.nougaro.rules.NougaroTypeRules;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the translation of every part of one program shares. */
public final class Context {
  public final Program program;
  public final Problems problems;
  public final SourceSet sources;
  public final Frame main;

  /** Whether what can be proved may be used; see {@link Program#optimises}. */
  public final boolean optimises;

  public final CallerVariables callers = new CallerVariables();

  /** The classes, each after its parent. */
  final List<UserClass> classes = new ArrayList<>();

  /** For the type of each class, that class and all that inherit from it. */
  final Map<Type, List<UserClass>> families = new HashMap<>();

  /** The names that some function looks for outside itself. */
  public final Set<String> readByFunctions = new HashSet<>();

  /** Those of them that nothing around that function binds, so that only a caller can. */
  final Set<String> strays = new HashSet<>();

  /** The names of the variables that may be read while they have no value. */
  public final Set<String> doubtful = new HashSet<>();

  /** Whether a module is used as a value, so that any dynamic value might be one. */
  boolean hasModuleValues;

  /** Whether a function looks for {@code this}, which only a method that calls it can have. */
  public boolean functionsReadThis;

  /** The names of all methods. */
  final Set<String> methodNames = new HashSet<>();

  final Set<String> methodsWithDefaults = new HashSet<>();

  private final Set<String> identities = new HashSet<>();

  public Context(SourceSet sources, Frame main, Environment environment) {
    this.optimises = environment.optimises();
    this.sources = sources;
    this.main = main;
    this.problems = environment.problems();
    this.program = new Program(main.node.span(), new NougaroTypeRules());
    program.setPurpose(environment.purpose());
  }

  /** A name for a definition as a value that no other one has; see {@link Func}. */
  String identity(Node definition, @Nullable String name, String anonymous) {
    String shown = name == null ? anonymous : name;
    String identity = shown;
    for (int repeat = 0; !identities.add(identity); repeat++) {
      identity = shown + "@" + definition.span().line() + (repeat == 0 ? "" : ":" + repeat);
    }
    return identity;
  }

  /** Whether any function may read this variable of the owner, as its closure or as its callee. */
  public boolean mayOthersRead(Frame owner, String name) {
    return readByFunctions.contains(name)
        && sources.frames.stream()
            .filter(frame -> frame.isFunction() && frame.free.contains(name))
            .anyMatch(
                frame -> {
                  Frame binder = frame.outerBinderOf(name);
                  boolean isLambda =
                      frame.node instanceof Node.Def function && function.name() == null;
                  return !isLambda || binder == null || binder == owner || !binder.isFunction();
                });
  }

  /** A fault that the reference interpreter meets only if it gets here. */
  public Expr failure(Problem fault, List<Expr> evaluatedFirst) {
    return Exprs.sequence(
        fault.span(),
        evaluatedFirst.stream().map(Stmt::evaluate).toList(),
        LateFaults.at(problems, fault));
  }

  public Routine routine(Frame frame, String name) {
    String identity = identity(frame.node, ((Node.Def) frame.node).name(), "<function>");
    return new Routine(frame, name, identity, sources.usesDefaultArgument, program);
  }
}
