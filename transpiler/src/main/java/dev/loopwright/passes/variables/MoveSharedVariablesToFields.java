package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Assignment;
import dev.loopwright.passes.nodes.BindByDeclaration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes a static field of each top-level variable that a function uses. */
public final class MoveSharedVariablesToFields extends Rewriter {
  private final Set<Variable> globals;

  private final Program program;

  private MoveSharedVariablesToFields(Program program, Set<Variable> globals) {
    this.program = program;
    this.globals = globals;
  }

  public static void run(Program program) {
    Function main = program.main();
    Set<Variable> used = Uses.sharedIn(program);
    if (used.isEmpty() && program.files().isEmpty()) {
      return;
    }
    BindByDeclaration.run(main, used::contains);
    Set<Variable> globals = new LinkedHashSet<>(Uses.of(main).bound());
    globals.retainAll(used);
    MoveSharedVariablesToFields pass = new MoveSharedVariablesToFields(program, globals);
    if (program.files().isEmpty()) {
      List<Stmt> statements = ModuleMethods.flattened(main.body(), new ArrayList<>());
      main.setBody(
          pass.finish(
              main.body()
                  .with(
                      new StaticSetup(program, globals, statements)
                          .extractFromProgram(statements, program.initializer()))));
    } else {
      List<Stmt> statements =
          program.files().stream()
              .flatMap(file -> ModuleMethods.topLevel(program, file).stream())
              .toList();
      new ModuleMethods(program, new StaticSetup(program, globals, statements), pass::finish).run();
      program.files().stream()
          .map(file -> program.initializerAt(file.span()))
          .forEach(block -> block.setBody(pass.block(block.body())));
    }
    Set<Variable> initialised = program.globalVariables();
    for (Variable global : globals) {
      if (!initialised.contains(global)) {
        program.globals().add(new Stmt.Declare(global.span(), global, null));
      }
    }
    markConstants(program);
  }

  /** A field starts at its default, so only a declaration that can run again must reset it. */
  private Stmt.Block finish(Stmt.Block topLevel) {
    Set<Variable> fields = program.globalVariables();
    fields.addAll(globals);
    return block(
        topLevel.with(
            topLevel.statements().stream()
                .filter(
                    stmt ->
                        !(stmt instanceof Stmt.Declare bare
                            && bare.value() == null
                            && fields.contains(bare.variable())))
                .toList()));
  }

  private static void markConstants(Program program) {
    Set<Variable> assigned = Uses.of(program.allCode()).assigned();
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
      return Assignment.at(stmt.span(), Typed.read(stmt.span(), global), value);
    }
    return stmt.map(this);
  }
}
