package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Gives the locals of one function Java names that hide no other local and no field in use. */
final class NameLocals extends Rewriter {
  private final Set<String> inScope = new HashSet<>();
  private final Deque<String> declared = new ArrayDeque<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** A variable bound twice, in code that a pass repeated, must keep one name. */
  private final Set<Variable> named = new HashSet<>();

  static void run(Program program) {
    List<Stmt.Declare> fields = new ArrayList<>(program.globals());
    program.types().forEach(type -> fields.addAll(type.fields()));
    for (Stmt.Declare field : fields) {
      if (field.value() != null) {
        new NameLocals(Uses.of(field.value())).expr(field.value());
      }
    }
    for (Function function : program.allFunctions()) {
      NameLocals pass = new NameLocals(Uses.of(function));
      function.parameters().forEach(pass::binding);
      pass.block(function.body());
    }
  }

  private NameLocals(Uses uses) {
    uses.free().forEach(global -> inScope.add(global.name()));
  }

  @Override
  public Variable binding(Variable variable) {
    if (named.add(variable)) {
      String wanted = Identifiers.variable(variable.name());
      String name = wanted;
      int number = inScope.contains(wanted) ? lastNumber.getOrDefault(wanted, 1) : 1;
      // Counting on from the last number keeps thousands of namesakes cheap.
      number = number < 9 ? 1 : number;
      while (inScope.contains(name)) {
        name = NameMembers.numbered(wanted, ++number);
      }
      lastNumber.put(wanted, number);
      variable.rename(name);
    }
    if (inScope.add(variable.name())) {
      declared.push(variable.name());
    }
    return variable;
  }

  private <T> T scoped(Supplier<T> work) {
    int before = declared.size();
    T result = work.get();
    while (declared.size() > before) {
      inScope.remove(declared.pop());
    }
    return result;
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    return scoped(() -> block.map(this));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      // In Java a variable is in scope within its own initial value.
      binding(declare.variable());
      if (declare.value() != null) {
        scoped(() -> expr(declare.value()));
      }
      return stmt;
    }
    if (stmt instanceof Stmt.Try attempt) {
      scoped(
          () ->
              new Stmt.Try(
                      stmt.span(),
                      attempt.resource(),
                      attempt.body(),
                      List.of(),
                      Stmt.block(stmt.span()))
                  .map(this));
      for (Stmt.Catch handler : attempt.catches()) {
        scoped(
            () -> {
              binding(handler.exception());
              return block(handler.body());
            });
      }
      return block(attempt.always());
    }
    if (stmt instanceof Stmt.If choice && leaksPatterns(choice)) {
      return stmt.map(this);
    }
    if (stmt instanceof Stmt.If choice) {
      scoped(
          () -> {
            expr(choice.condition());
            return block(choice.then());
          });
      return block(choice.otherwise());
    }
    return scoped(() -> stmt.map(this));
  }

  /** Whether Java may keep the variables of a condition's patterns in scope beyond its branch. */
  private static boolean leaksPatterns(Stmt.If choice) {
    return Trees.anyExpr(
            choice.condition(),
            expr -> expr instanceof Expr.InstanceOf test && test.binding() != null)
        && (!Flow.completes(choice.otherwise())
            || Trees.anyExpr(choice.condition(), expr -> expr instanceof Expr.Unary));
  }

  @Override
  public Expr expr(Expr expr) {
    return expr instanceof Expr.Lambda ? scoped(() -> expr.map(this)) : expr.map(this);
  }
}
