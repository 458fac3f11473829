package dev.loopwright.passes.size;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Outline;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the initial values of a class's fields, which javac puts into one method, within bounds.
 */
final class InitialValues {
  /** A value of fewer bytes is not worth a method. */
  private static final int LARGE = 500;

  private final Program program;
  private final SplitMethods methods;

  InitialValues(Program program, SplitMethods methods) {
    this.program = program;
    this.methods = methods;
  }

  /** Returns the bytes that the static fields add to the static block. */
  long fitGlobals() {
    long bytes = fit(program.globals(), null, Size.ROOMY, SplitMethods.Use.RARE);
    if (bytes <= Size.ROOMY) {
      return bytes;
    }
    Map<Function, List<Stmt>> assignments = new HashMap<>();
    program
        .globals()
        .replaceAll(
            field ->
                assignedLater(
                    field,
                    assignments.computeIfAbsent(
                        program.initializerAt(field.variable().span()), key -> new ArrayList<>())));
    assignments.forEach((block, first) -> block.setBody(Typed.prepend(first, block.body())));
    return 0;
  }

  /** Returns the bytes that the fields add to each constructor. */
  long fitFields(TypeDeclaration type) {
    long bytes = fit(type.fields(), type, Size.COMPILABLE / 2, SplitMethods.Use.FREQUENT);
    Refusals.checkFields(type, bytes);
    return bytes;
  }

  private long fit(
      List<Stmt.Declare> fields, @Nullable TypeDeclaration owner, int most, SplitMethods.Use use) {
    // Splitting a lambda adds no field here, so the list can be changed as it is walked.
    fields.replaceAll(field -> methods.withLambdasSplit(field, owner));
    int mostForOne = bytesOf(fields) > most ? LARGE : most;
    fields.replaceAll(
        field -> methods.sizeOf(field).fits(mostForOne) ? field : computed(field, owner, use));
    return bytesOf(fields);
  }

  private long bytesOf(List<Stmt.Declare> fields) {
    long bytes = 0;
    for (Stmt.Declare field : fields) {
      bytes += field.value() == null || isConstant(field) ? 0 : methods.sizeOf(field).bytes() + 2;
    }
    return bytes;
  }

  /** Whether the class file holds its value, so that no code computes it. */
  private static boolean isConstant(Stmt.Declare field) {
    Expr value = field.variable().constantValue();
    return value != null
        && (Constants.valueOf(value) != null
            || (value instanceof Expr.Literal literal
                && literal.value() instanceof String text
                && text.length() <= Size.LONGEST_TEXT));
  }

  private Stmt.Declare computed(
      Stmt.Declare field, @Nullable TypeDeclaration owner, SplitMethods.Use use) {
    Span span = field.span();
    Variable variable = field.variable();
    Expr value = Typed.cast(Objects.requireNonNull(field.value()), variable.type());
    Expr.Call call = Outline.of(value, "initial " + variable.name(), program, owner, List.of());
    methods.split(call.function(), use, 0);
    if (variable.constantValue() != null) {
      variable.setConstantValue(call);
    }
    return new Stmt.Declare(span, variable, call);
  }

  private static Stmt.Declare assignedLater(Stmt.Declare field, List<Stmt> assignments) {
    if (field.value() == null || isConstant(field)) {
      return field;
    }
    field.variable().setConstantValue(null);
    assignments.add(Typed.assign(field.variable(), field.value()));
    return new Stmt.Declare(field.span(), field.variable(), null);
  }
}
