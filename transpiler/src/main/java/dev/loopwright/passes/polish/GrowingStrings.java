package dev.loopwright.passes.polish;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.Idioms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the strings that are edited again and again, and how they are used meanwhile. */
final class GrowingStrings extends TreeScanner {
  /** What a builder answers as a string does. */
  private static final Set<String> QUESTIONS = Set.of("length", "isEmpty", "charAt");

  /**
   * The loops, or for a field the functions, in which a string is edited and in which all of it is
   * read.
   */
  static final class Usage {
    final Set<Object> editedIn = new HashSet<>();
    final Set<Object> neededIn = new HashSet<>();
    boolean isReplaced;
    boolean isLocal;

    /** Whether it is assigned inside an expression, where nothing but a string will do. */
    boolean isAssignedInline;

    int depth;

    /**
     * Whether editing in place saves copying: some edit runs again without the whole being read
     * between.
     */
    boolean gains() {
      return !isAssignedInline && !neededIn.containsAll(editedIn);
    }

    /** Whether a plain builder will do, since its string is made only once. */
    boolean suitsBuilder() {
      return isLocal && !isReplaced && neededIn.isEmpty();
    }
  }

  final Map<Variable, Usage> usages = new LinkedHashMap<>();
  private final java.util.function.Function<Stmt, @Nullable StringEdit> edits;
  private final Idioms idioms;
  private final List<Object> repeats = new ArrayList<>();
  private boolean returning;
  private @Nullable Expr statementPlace;

  GrowingStrings(
      Program program,
      Idioms idioms,
      java.util.function.Function<Stmt, @Nullable StringEdit> edits) {
    this.idioms = idioms;
    this.edits = edits;
    for (Function function : program.allFunctions()) {
      repeats.clear();
      repeats.addAll(
          function == program.main() || function == program.initializer()
              ? List.of()
              : List.of(function));
      function.parameters().forEach(this::declared);
      block(function.body());
    }
  }

  static boolean isQuestion(Expr.LibraryCall call) {
    return call.receiver() != null
        && StringEdit.variableOf(call.receiver()) != null
        && QUESTIONS.contains(call.name());
  }

  static boolean isMeasure(Expr expr, Idioms idioms) {
    return expr instanceof Expr.LibraryCall call
        && idioms.measuresText(call)
        && call.arguments().get(0).isSimple()
        && StringEdit.variableOf(call.arguments().get(0)) != null;
  }

  private Usage usageOf(Variable variable) {
    return usages.computeIfAbsent(variable, key -> new Usage());
  }

  private void declared(Variable variable) {
    if (variable.type().equals(Type.STRING)) {
      usageOf(variable).isLocal = true;
      usageOf(variable).depth = repeats.size();
    }
  }

  @Override
  public void stmt(Stmt stmt) {
    StringEdit edit = edits.apply(stmt);
    if (edit != null) {
      List<Object> around = repeatsSince(edit.variable());
      usageOf(edit.variable())
          .editedIn
          .addAll(around.subList(Math.max(around.size() - 1, 0), around.size()));
      exprs(edit.operands());
    } else if (stmt instanceof Stmt.Loop loop) {
      repeats.add(loop.label());
      super.stmt(stmt);
      repeats.remove(repeats.size() - 1);
    } else {
      if (stmt instanceof Stmt.Declare declare) {
        declared(declare.variable());
        if (declare.variable().type().equals(Type.STRING)
            && (declare.value() == null || declare.value().isNull())) {
          usageOf(declare.variable()).isReplaced = true;
        }
      }
      statementPlace =
          stmt instanceof Stmt.Evaluate evaluate && evaluate.expr() instanceof Expr.Assign assign
              ? assign.place()
              : null;
      returning = stmt instanceof Stmt.Return;
      super.stmt(stmt);
      returning = false;
    }
  }

  @Override
  public void expr(Expr expr) {
    Variable variable = expr.type().equals(Type.STRING) ? StringEdit.variableOf(expr) : null;
    if (variable != null && !(returning && usageOf(variable).isLocal)) {
      usageOf(variable).neededIn.addAll(repeatsSince(variable));
    }
    if (expr instanceof Expr.LibraryCall call && isQuestion(call)) {
      exprs(call.arguments());
    } else if (!isMeasure(expr, idioms)) {
      super.expr(expr);
    }
  }

  @Override
  public void place(Expr place) {
    Variable variable = place.type().equals(Type.STRING) ? StringEdit.variableOf(place) : null;
    if (variable != null) {
      usageOf(variable).isReplaced = true;
      usageOf(variable).isAssignedInline |= place != statementPlace;
    }
    super.place(place);
  }

  /** The loops and the function around here that the variable outlives. */
  private List<Object> repeatsSince(Variable variable) {
    return repeats.subList(Math.min(usageOf(variable).depth, repeats.size()), repeats.size());
  }
}
