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
import java.util.Optional;
import java.util.Set;

/** Gives the locals of one function Java names that hide no other local and no field in use. */
final class NameLocals extends Rewriter {
  /** What has a name in scope, and how many blocks deep it was declared. */
  private record Holder(Variable variable, int depth) {}

  private static final int GLOBAL = -1;

  private final TypeNames types;
  private final Map<String, Holder> inScope = new HashMap<>();
  private final Deque<String> declared = new ArrayDeque<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  /** A variable bound twice, in code that a pass repeated, must keep one name. */
  private final Set<Variable> named = new HashSet<>();

  private int depth;

  static void run(Program program, TypeNames types) {
    for (Stmt.Declare field : program.allFields()) {
      if (field.value() != null) {
        new NameLocals(Uses.of(field.value()), types).expr(field.value());
      }
    }
    for (Function function : program.allFunctions()) {
      NameLocals pass = new NameLocals(Uses.of(function), types);
      function.parameters().forEach(pass::binding);
      pass.block(function.body());
    }
  }

  private NameLocals(Uses uses, TypeNames types) {
    this.types = types;
    uses.free().forEach(global -> inScope.put(global.name(), new Holder(global, GLOBAL)));
  }

  @Override
  public Variable binding(Variable variable) {
    if (named.add(variable)) {
      variable.rename(freeName(variable));
    }
    if (inScope.putIfAbsent(variable.name(), new Holder(variable, depth)) == null) {
      declared.push(variable.name());
    }
    return variable;
  }

  private String freeName(Variable variable) {
    String wanted = Identifiers.variable(variable.name());
    Holder holder = inScope.get(wanted);
    if (holder == null) {
      return wanted;
    }
    for (String qualifier : differences(variable, holder)) {
      String name = Identifiers.variable(qualifier + " " + variable.name());
      if (!inScope.containsKey(name)) {
        return name;
      }
    }
    // Counting on from the last number keeps thousands of namesakes cheap.
    int number = lastNumber.getOrDefault(wanted, 1);
    number = number < 9 ? 1 : number;
    do {
      number++;
    } while (inScope.containsKey(Identifiers.numbered(wanted, number)));
    lastNumber.put(wanted, number);
    return Identifiers.numbered(wanted, number);
  }

  /** Words that set a variable apart from its namesake, the most telling first. */
  private List<String> differences(Variable variable, Holder holder) {
    List<String> words = new ArrayList<>();
    if (holder.depth == GLOBAL) {
      words.add("local");
    } else if (holder.depth < depth) {
      words.add("inner");
    }
    String typeWord = types.word(variable.type());
    if (!typeWord.contains(" ")
        && !typeWord.equals(types.word(holder.variable.type()))
        && !typeWord.equalsIgnoreCase(variable.name())) {
      words.add(typeWord);
    }
    words.addAll(List.of("other", "third", "fourth"));
    return words;
  }

  private void scoped(Runnable work) {
    int before = declared.size();
    work.run();
    while (declared.size() > before) {
      inScope.remove(declared.pop());
    }
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    depth++;
    scoped(() -> block.map(this));
    depth--;
    return block;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      // In Java a variable is in scope within its own initial value.
      binding(declare.variable());
      Expr value = declare.value();
      if (value != null) {
        scoped(() -> expr(value));
      }
      return stmt;
    }
    if (stmt instanceof Stmt.Try attempt) {
      nameIn(attempt);
    } else if (!(stmt instanceof Stmt.If choice)) {
      scoped(() -> stmt.map(this));
    } else if (leaksPatterns(choice)) {
      stmt.map(this);
    } else {
      scoped(
          () -> {
            expr(choice.condition());
            block(choice.then());
          });
      block(choice.otherwise());
    }
    return stmt;
  }

  private void nameIn(Stmt.Try attempt) {
    scoped(
        () -> {
          Optional.ofNullable(attempt.resource()).ifPresent(resource -> resource.map(this));
          block(attempt.body());
        });
    for (Stmt.Catch handler : attempt.catches()) {
      scoped(
          () -> {
            binding(handler.exception());
            block(handler.body());
          });
    }
    block(attempt.always());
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
    if (expr instanceof Expr.Lambda) {
      scoped(() -> expr.map(this));
      return expr;
    }
    return expr.map(this);
  }
}
