package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the strings that are only appended to, in loops that do not need them whole. */
final class GrowingStrings extends Rewriter {
  /** What a builder answers as a string does. */
  private static final Set<String> QUESTIONS = Set.of("length", "isEmpty", "charAt");

  private final List<Label> loops = new ArrayList<>();
  private final Map<Variable, Integer> depthOfDeclaration = new HashMap<>();
  private final Map<Variable, Set<Label>> growingIn = new HashMap<>();
  private final Map<Variable, Set<Label>> neededIn = new HashMap<>();
  private final Set<Variable> replaced = new HashSet<>();
  private boolean returning;

  private GrowingStrings() {}

  static Set<Variable> in(Stmt.Block body) {
    GrowingStrings survey = new GrowingStrings();
    survey.block(body);
    Set<Variable> found = new HashSet<>(survey.growingIn.keySet());
    found.removeAll(survey.replaced);
    found.removeIf(survey::isNeededWhileGrowing);
    return found;
  }

  static boolean isQuestion(Expr.LibraryCall call) {
    return call.receiver() instanceof Expr.Read && QUESTIONS.contains(call.name());
  }

  private boolean isNeededWhileGrowing(Variable variable) {
    return !Collections.disjoint(
        growingIn.getOrDefault(variable, Set.of()), neededIn.getOrDefault(variable, Set.of()));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Append append = Append.of(stmt);
    if (append != null) {
      List<Label> around = loopsSince(append.variable());
      if (!around.isEmpty()) {
        growingIn
            .computeIfAbsent(append.variable(), key -> new HashSet<>())
            .add(around.get(around.size() - 1));
      }
      exprs(append.parts());
    } else if (stmt instanceof Stmt.Loop loop) {
      loops.add(loop.label());
      stmt.map(this);
      loops.remove(loops.size() - 1);
    } else {
      if (stmt instanceof Stmt.Declare declare && startsAsText(declare)) {
        depthOfDeclaration.put(declare.variable(), loops.size());
      }
      returning = stmt instanceof Stmt.Return;
      stmt.map(this);
      returning = false;
    }
    return stmt;
  }

  private static boolean startsAsText(Stmt.Declare declare) {
    return declare.variable().type().equals(Type.STRING)
        && declare.value() != null
        && (declare.value() == null || !declare.value().isNull());
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.LibraryCall call && isQuestion(call)) {
      exprs(call.arguments());
      return expr;
    }
    if (expr instanceof Expr.Read read
        && !returning
        && depthOfDeclaration.containsKey(read.variable())) {
      neededIn
          .computeIfAbsent(read.variable(), key -> new HashSet<>())
          .addAll(loopsSince(read.variable()));
    }
    return expr.map(this);
  }

  @Override
  public Variable assigned(Variable variable) {
    replaced.add(variable);
    return variable;
  }

  /** The loops around here that the variable outlives. */
  private List<Label> loopsSince(Variable variable) {
    return loops.subList(
        Math.min(depthOfDeclaration.getOrDefault(variable, loops.size()), loops.size()),
        loops.size());
  }
}
