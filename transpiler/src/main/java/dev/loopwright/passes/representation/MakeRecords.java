package dev.loopwright.passes.representation;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.ValueSemantics;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes a record of each class of values whose one constructor just takes its fields, which then
 * never change.
 */
final class MakeRecords {
  private MakeRecords() {}

  static void run(Program program) {
    ValueSemantics values = program.rules().values();
    if (values == null || !program.isStandalone()) {
      return;
    }
    Set<Object> unfit = new HashSet<>();
    program
        .types()
        .forEach(
            type ->
                type.supertypes().stream()
                    .filter(
                        above ->
                            !(above instanceof Type.Library library
                                && library.javaClass().isInterface()))
                    .forEach(
                        above -> {
                          unfit.add(above);
                          unfit.add(type.type());
                        }));
    Map<Variable, Integer> assignments = new HashMap<>();
    new TreeScanner() {
      @Override
      public void place(Expr place) {
        if (place instanceof Expr.Field field) {
          assignments.merge(field.field(), 1, Integer::sum);
        }
        super.place(place);
      }
    }.stmts(program.allCode());
    for (TypeDeclaration type : program.types()) {
      if (type.kind() == TypeDeclaration.Kind.CLASS
          && values.isCopied(type)
          && !unfit.contains(type.type())
          && type.constructors().size() == 1
          && onlyTakesFields(type.constructors().get(0), type)
          && type.fields().stream()
              .map(Stmt.Declare::variable)
              .allMatch(field -> assignments.getOrDefault(field, 0) == 1 && isFree(field, type))) {
        type.becomeRecord(type.constructors().get(0));
      }
    }
  }

  private static boolean isFree(Variable field, TypeDeclaration type) {
    return Records.allows(field.name())
        && type.methods().stream()
            .noneMatch(
                method ->
                    !method.is(Function.Trait.CONSTRUCTOR)
                        && method
                            .name()
                            .replaceAll("[_ ]", "")
                            .equalsIgnoreCase(field.name().replaceAll("[_ ]", "")));
  }

  private static boolean onlyTakesFields(Function constructor, TypeDeclaration type) {
    List<Stmt> code = constructor.body().code();
    return !code.isEmpty()
        && code.size() == type.fields().size()
        && code.size() == constructor.parameters().size()
        && IntStream.range(0, code.size())
            .allMatch(
                i ->
                    type.fields().get(i).value() == null
                        && code.get(i) instanceof Stmt.Evaluate evaluate
                        && evaluate.expr() instanceof Expr.Assign assign
                        && assign.place() instanceof Expr.Field field
                        && field.receiver() instanceof Expr.This
                        && field.field() == type.fields().get(i).variable()
                        && assign.value() instanceof Expr.Read read
                        && read.variable() == constructor.parameters().get(i)
                        && !read.variable().isByReference());
  }
}
