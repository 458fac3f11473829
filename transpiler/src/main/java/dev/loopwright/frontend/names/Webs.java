package dev.loopwright.frontend.names;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.names.ValueFlow.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits each {@link Variable#widening} variable of an untyped program into its webs: the groups of
 * stores and reads that values really flow between. Inference then gives each web a type of its
 * own, and a later pass joins again those that got the same one. A literal that is overwritten
 * before anything reads it is dropped.
 *
 * <p>A variable stays whole if another function, a lambda or a field mentions it, if it is passed
 * by reference, or if a loop's driver binds it. An operation is taken to evaluate its operands in
 * order, at most once, and always the first; its rule must not assign a variable among them.
 */
public final class Webs extends Rewriter {
  private final TraceValues trace;

  private final Set<Value> literalStores = new HashSet<>();
  private final Map<Value, Variable> variables = new HashMap<>();
  private final Map<Variable, List<Variable>> offshoots = new HashMap<>();

  private Webs(List<Function> functions, List<Stmt.Declare> fields) {
    trace = new TraceValues(functions, fields);
    for (Function function : functions) {
      Trees.forEachStmt(function.body(), this::survey);
    }
  }

  /** Changes the program in place. */
  public static void split(Program program) {
    List<Function> functions = program.allFunctions();
    Webs webs = new Webs(functions, program.allFields());
    for (Function function : functions) {
      function.setBody(webs.body(function.parameters(), function.body()));
    }
  }

  private void survey(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {

      if (declare.value() == null || declare.value() instanceof Expr.Literal) {
        literalStores.add(trace.at(declare));
      }
    } else if (stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Assign assign
        && assign.value().isNull()) {
      literalStores.add(trace.at(assign.place()));
    }
  }

  private Stmt.Block body(List<Variable> parameters, Stmt.Block body) {

    List<Stmt> statements = new ArrayList<>();
    for (Variable parameter : parameters) {
      bind(parameter);
      declareOffshoots(parameter, statements);
    }
    statements.addAll(stmts(body.statements()));

    return body.with(statements);
  }

  /** Gives the variable to its first web, and a new one to each other web. */
  private void bind(Variable variable) {

    if (!variable.widens() || variable.isByReference() || trace.isShared(variable)) {
      return;
    }
    List<Variable> others = new ArrayList<>();
    boolean first = true;
    for (Value store : trace.stores(variable)) {
      if ((store.isRead() || !literalStores.contains(store))
          && !variables.containsKey(store.web())) {
        Variable own = first ? variable : variable.split();
        variables.put(store.web(), own);
        if (!first) {
          others.add(own);
        }
        first = false;
      }
    }
    if (!first) {
      offshoots.put(variable, others);
    }
  }

  private void declareOffshoots(Variable variable, List<Stmt> into) {
    for (Variable other : offshoots.getOrDefault(variable, List.of())) {
      into.add(new Stmt.Declare(other.span(), other, null));
    }
  }

  private boolean isDropped(Object store) {
    Value value = trace.at(store);
    return value != null
        && offshoots.containsKey(value.variable())
        && !variables.containsKey(value.web());
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (stmt instanceof Stmt.Declare declare) {
      Variable variable = declare.variable();
      bind(variable);
      into.add(isDropped(declare) ? new Stmt.Declare(stmt.span(), variable, null) : stmt(stmt));
      declareOffshoots(variable, into);
    } else if (!(stmt instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Assign assign
        && isDropped(assign.place()))) {
      into.add(stmt(stmt));
    }
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return rename(read);
    } else if (expr instanceof Expr.Lambda lambda) {
      Stmt.Block body = body(lambda.parameters(), lambda.body());
      return new Expr.Lambda(expr.span(), lambda.parameters(), lambda.result(), body, expr.type());
    }
    return expr.map(this);
  }

  @Override
  public Expr place(Expr place) {
    return place instanceof Expr.Read read ? rename(read) : super.place(place);
  }

  private Expr.Read rename(Expr.Read read) {
    Value value = trace.at(read);
    Variable own = value == null ? null : variables.get(value.web());
    return new Expr.Read(read.span(), own == null ? read.variable() : own, read.type());
  }
}
