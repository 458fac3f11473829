package dev.loopwright.passes.polish;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.CoreIdioms;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.nodes.BindByDeclaration;
import dev.loopwright.runtime.TextBuffer;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Edits in place a string that grows or changes again and again, where each {@code +=} would copy
 * all of it. It becomes a {@code StringBuilder} if its string is made only once, and otherwise a
 * {@link TextBuffer}.
 */
public final class BuildStrings extends Rewriter {
  private static final Type BUILDER = Type.of(StringBuilder.class);
  private static final Type BUFFER = Type.of(TextBuffer.class);

  private final Idioms idioms;
  private final Accesses accesses;
  private final boolean catches;
  private final Map<Variable, Type> built = new HashMap<>();

  private BuildStrings(Program program) {
    idioms = CoreIdioms.of(program.rules());
    accesses = new Accesses(program);
    catches = program.catches();
  }

  public static void run(Program program) {
    if (!program.optimises()) {
      return;
    }
    BuildStrings pass = new BuildStrings(program);
    Map<Variable, GrowingStrings.Usage> usages =
        new GrowingStrings(program, pass.idioms, pass::editOf).usages;
    usages.values().removeIf(usage -> !usage.gains());
    if (usages.isEmpty()) {
      return;
    }
    Set<Variable> captured = Captures.in(program).captured;
    Set<Variable> fields = freeFields(program);
    usages.forEach(
        (variable, usage) -> {
          if (usage.suitsBuilder() && !captured.contains(variable)) {
            pass.built.put(variable, BUILDER);
          } else if (program.purpose() != Purpose.SINGLE_FILE
              && (usage.isLocal ? !captured.contains(variable) : fields.contains(variable))) {
            pass.built.put(variable, BUFFER);
          }
        });
    program
        .allFunctions()
        .forEach(function -> BindByDeclaration.run(function, pass.built::containsKey));
    program.replaceFields(field -> (Stmt.Declare) pass.stmt(field));
    program.allFunctions().forEach(function -> function.setBody(pass.block(function.body())));
    pass.built.forEach(Variable::setType);
  }

  /** The fields whose types nothing else relies on. */
  private static Set<Variable> freeFields(Program program) {
    Set<Variable> fields = program.globalVariables();
    for (TypeDeclaration type :
        program.isStandalone() ? program.types() : List.<TypeDeclaration>of()) {
      if (type.kind() == TypeDeclaration.Kind.CLASS && !type.extendsLibraryClass()) {
        type.fields().forEach(field -> fields.add(field.variable()));
      }
    }
    return fields;
  }

  /** An edit whose operands leave the string alone. */
  private @Nullable StringEdit editOf(Stmt stmt) {
    StringEdit edit = StringEdit.of(stmt, idioms);
    if (edit == null || edit.operands().stream().noneMatch(LibraryMethods::mayAct)) {
      return edit;
    }
    boolean isSafe =
        (accesses.areComplete()
                || edit.operands().stream()
                    .allMatch(
                        operand ->
                            Uses.of(operand).called().stream()
                                .noneMatch(callee -> callee.is(Function.Trait.ABSTRACT))))
            && !accesses
                .of(edit.operands().stream().map(Stmt::evaluate).toList())
                .contains(new Accesses.Access(Accesses.Mode.REPLACE, edit.variable()));
    return isSafe ? edit : null;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Span span = stmt.span();
    if (stmt instanceof Stmt.Declare declare && built.containsKey(declare.variable())) {
      Type.Library type = (Type.Library) built.get(declare.variable());
      Expr start =
          declare.value() == null || declare.value().isNull()
              ? Exprs.literal(span, "")
              : expr(declare.value());
      return new Stmt.Declare(
          span,
          declare.variable(),
          Typed.callStatic(
              span,
              type.javaClass(),
              Expr.LibraryCall.NEW,
              type,
              type.equals(BUILDER) && "".equals(start.literalText())
                  ? new Expr[0]
                  : new Expr[] {start}));
    }
    StringEdit edit = editOf(stmt);
    if (edit != null && isBuilt(edit.place())) {
      return new Stmt.Evaluate(span, edited(edit));
    }
    return stmt instanceof Stmt.Evaluate evaluate
            && evaluate.expr() instanceof Expr.Assign assign
            && isBuilt(assign.place())
        ? new Stmt.Evaluate(span, replaced(assign))
        : stmt.map(this);
  }

  private Expr replaced(Expr.Assign assign) {
    return Typed.callMethod(
        holder(assign.place()), "set", Type.Primitive.VOID, expr(assign.value()));
  }

  private Expr edited(StringEdit edit) {
    Expr chain = holder(edit.place());
    List<Expr> operands = exprs(edit.operands());
    if (!edit.appends()) {
      return Typed.callMethod(
          chain, "setCharAt", Type.Primitive.VOID, operands.toArray(new Expr[0]));
    }
    // Neither a handler nor a later part may see the earlier parts alone.
    if ((chain.type().equals(BUFFER) && !isTextThenLiterals(operands))
        || catches
        || edit.operands().stream()
            .skip(1)
            .anyMatch(part -> Uses.of(part).mentions(edit.variable()))) {
      Expr first = operands.get(0);
      boolean isText =
          first.type().equals(Type.STRING)
              || (operands.size() == 1 && first.type() == Type.Primitive.CHAR);
      operands =
          List.of(
              operands.stream()
                  .skip(1)
                  .reduce(
                      isText ? first : joined(Exprs.literal(first.span(), ""), first),
                      BuildStrings::joined));
    }
    for (Expr part : operands) {
      chain = Typed.callMethod(chain, "append", chain.type(), part);
    }
    return chain;
  }

  private static Expr joined(Expr left, Expr right) {
    return new Expr.Binary(left.span(), Operator.ADD, left, right, Type.STRING);
  }

  @Override
  public Expr expr(Expr expr) {
    if (isBuilt(expr)) {
      return Typed.callMethod(holder(expr), "toString", Type.STRING);
    } else if (GrowingStrings.isMeasure(expr, idioms) && isBuilt(Typed.operandsOf(expr).get(0))) {
      return Jdk.resolved(
          (Expr.LibraryCall)
              Typed.withOperands(expr, List.of(holder(Typed.operandsOf(expr).get(0)))));
    } else if (takesBuilder(expr)) {
      List<Expr> operands = Typed.operandsOf(expr);
      operands.replaceAll(operand -> isBuilt(operand) ? holder(operand) : expr(operand));
      return Typed.withOperands(expr, operands);
    }
    return expr.map(this);
  }

  private boolean takesBuilder(Expr expr) {
    if (expr instanceof Expr.Binary join && join.type().equals(Type.STRING)) {
      return !LibraryMethods.mayAct(join)
          && Typed.operandsOf(join).stream()
              .anyMatch(operand -> operand.type().equals(Type.STRING) && !isBuilt(operand));
    }
    return expr instanceof Expr.LibraryCall call
        && ((GrowingStrings.isQuestion(call)
                && call.arguments().stream().noneMatch(LibraryMethods::mayAct))
            || Joins.prints(call));
  }

  private boolean isBuilt(Expr expr) {
    return built.containsKey(StringEdit.variableOf(expr));
  }

  private Expr holder(Expr place) {
    return Typed.withType(place.map(this), requireNonNull(built.get(StringEdit.variableOf(place))));
  }

  /** A literal cannot look at the buffer, so it can be appended without being joined first. */
  private static boolean isTextThenLiterals(List<Expr> parts) {
    return parts.get(0).type().equals(Type.STRING)
        && parts.stream().skip(1).allMatch(part -> part.literalText() != null);
  }
}
