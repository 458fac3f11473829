package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves methods into nested classes when the program has more constants than one class can hold.
 * Helpers go first. If that is not enough, the author's functions keep only a call to their bodies.
 */
final class SplitConstantPool {
  /** Short of the limit by more than one method adds. */
  private static final int FULL = 50_000;

  private final Program program;
  private final Set<Variable> globals;
  private @Nullable TypeDeclaration annex;
  private ConstantPool annexPool;
  private int annexCount;

  private SplitConstantPool(Program program) {
    this.program = program;
    this.globals = program.globalVariables();
    this.annexPool = new ConstantPool(globals);
  }

  static void run(Program program) {
    SplitConstantPool pass = new SplitConstantPool(program);
    for (TypeDeclaration type : program.types()) {
      Refusals.checkPool(type.span(), pass.poolOf(type.fields(), type.methods()).entries());
    }
    if (pass.entriesOfProgram() <= FULL) {
      return;
    }
    program.functions().stream().filter(each -> each.is(Function.Trait.HELPER)).forEach(pass::move);
    program.functions().removeIf(function -> function.owner() != null);
    if (pass.entriesOfProgram() > FULL) {
      program.functions().forEach(pass::moveBody);
    }
    Refusals.checkPool(program.main().span().file().span(0, 0), pass.entriesOfProgram());
  }

  private int entriesOfProgram() {
    ConstantPool pool = poolOf(program.globals(), program.functions());
    pool.add(program.initializer());
    pool.add(program.main());
    program.types().forEach(pool::add);
    return pool.entries();
  }

  private ConstantPool poolOf(List<Stmt.Declare> fields, List<Function> methods) {
    ConstantPool pool = new ConstantPool(globals);
    fields.forEach(pool::add);
    methods.forEach(pool::add);
    return pool;
  }

  private void move(Function function) {
    if (annex == null || annexPool.entries() > FULL) {
      String name = "Annex" + ++annexCount;
      annex = new TypeDeclaration(function.span(), TypeDeclaration.Kind.CLASS, name).markHelper();
      annex.setComments(List.of("Methods for which the constant pool of the class has no room."));
      annexPool = new ConstantPool(globals);
      program.types().add(annex);
    }
    annex.addMethod(function.mark(Function.Trait.STATIC));
    annexPool.add(function);
  }

  private void moveBody(Function function) {
    Span span = function.span();
    Function body = new Function(span, function.name()).mark(Function.Trait.HELPER);
    move(
        body.setResult(function.result())
            .setParameters(function.parameters())
            .setBody(function.body()));
    function.setParameters(function.parameters().stream().map(Variable::copy).toList());
    List<Expr> arguments =
        function.parameters().stream().map(each -> Typed.read(span, each)).toList();
    Expr call = new Expr.Call(span, body, null, arguments, function.result());
    boolean isVoid = function.result() == Type.Primitive.VOID;
    function.setBody(Stmt.block(span, isVoid ? Stmt.evaluate(call) : new Stmt.Return(span, call)));
  }
}
