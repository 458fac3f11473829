package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.BindByDeclaration;
import dev.loopwright.passes.nodes.Typed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes a static field of each top-level variable that a function uses. */
public final class MoveSharedVariablesToFields extends Rewriter {
  private final Set<Variable> globals;

  private MoveSharedVariablesToFields(Set<Variable> globals) {
    this.globals = globals;
  }

  public static void run(Program program, boolean standalone) {
    Function main = program.main();
    Set<Variable> used = new HashSet<>();
    for (Function function : program.allFunctions()) {
      if (function != main) {
        used.addAll(Uses.of(function).free());
      }
    }
    for (TypeDeclaration type : program.types()) {
      type.fields().forEach(field -> used.addAll(Uses.of(field).free()));
    }
    if (used.isEmpty()) {
      return;
    }
    BindByDeclaration.run(main, used::contains);
    Set<Variable> globals = new LinkedHashSet<>(Uses.of(main).bound());
    globals.retainAll(used);
    List<Stmt> statements =
        new StaticSetup(program, globals, standalone)
            .extractFrom(flattened(main.body(), new ArrayList<>()));
    Set<Variable> initialised = new HashSet<>();
    program.globals().forEach(field -> initialised.add(field.variable()));
    for (Variable global : globals) {
      if (!initialised.contains(global)) {
        program.globals().add(new Stmt.Declare(global.span(), global, null));
      }
    }
    // A field starts at its default anyway, so only declarations that can run again need to reset
    // it.
    statements.removeIf(
        stmt ->
            stmt instanceof Stmt.Declare bare
                && bare.value() == null
                && (globals.contains(bare.variable()) || initialised.contains(bare.variable())));
    main.setBody(new MoveSharedVariablesToFields(globals).block(main.body().with(statements)));
    markConstants(program);
  }

  private static List<Stmt> flattened(Stmt.Block block, List<Stmt> into) {
    for (Stmt stmt : block.statements()) {
      if (stmt instanceof Stmt.Block inner) {
        flattened(inner, into);
      } else {
        into.add(stmt);
      }
    }
    return into;
  }

  private static void markConstants(Program program) {
    Set<Variable> assigned = new HashSet<>();
    program.allFunctions().forEach(function -> assigned.addAll(Uses.of(function).assigned()));
    program.globals().forEach(field -> assigned.addAll(Uses.of(field).assigned()));
    for (TypeDeclaration type : program.types()) {
      type.fields().forEach(field -> assigned.addAll(Uses.of(field).assigned()));
    }
    for (Stmt.Declare field : program.globals()) {
      if (field.value() != null && !assigned.contains(field.variable())) {
        field.variable().setConstantValue(field.value());
      }
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare && globals.contains(declare.variable())) {
      Variable global = declare.variable();
      Expr value =
          declare.value() == null
              ? Exprs.defaultValue(stmt.span(), global.type())
              : expr(declare.value());
      return new Stmt.Evaluate(
          stmt.span(),
          new Expr.Assign(stmt.span(), Typed.read(stmt.span(), global), value, global.type()));
    }
    return stmt.map(this);
  }
}
