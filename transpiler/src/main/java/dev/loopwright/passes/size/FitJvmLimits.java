package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Splits what is too large for the JVM, and refuses what cannot be split. */
public final class FitJvmLimits {
  /** The longest text that may be one constant. The renderer joins a longer one at run time. */
  public static final int LONGEST_TEXT = Size.LONGEST_TEXT;

  private FitJvmLimits() {}

  public static void run(Program program) {
    List<Function> functions = program.allFunctions();
    Set<Function> rare = calledRarely(program);
    SplitMethods methods = new SplitMethods(program);
    InitialValues values = new InitialValues(program, methods);
    Map<Function, Long> preludes = new HashMap<>();
    preludes.put(program.initializer(), values.fitGlobals());
    for (TypeDeclaration type : List.copyOf(program.types())) {
      long bytes = values.fitFields(type);
      for (Function method : type.methods()) {
        preludes.put(method, method.is(Function.Trait.CONSTRUCTOR) ? bytes : 0);
      }
    }
    for (Function function : functions) {
      SplitMethods.Use use =
          function == program.main() || function == program.initializer()
              ? SplitMethods.Use.TOP_LEVEL
              : rare.contains(function) ? SplitMethods.Use.RARE : SplitMethods.Use.FREQUENT;
      methods.split(function, use, preludes.getOrDefault(function, 0L));
    }
    program.allFunctions().forEach(Refusals::checkParameters);
    SplitConstantPool.run(program);
  }

  /** The functions that only the top level calls, and not from a loop or a lambda. */
  private static Set<Function> calledRarely(Program program) {
    Set<Function> rare = new HashSet<>(Uses.of(program.main()).called());
    rare.removeIf(function -> function.owner() != null);
    for (Function function : program.allFunctions()) {
      if (function != program.main()) {
        Uses.of(function).called().forEach(rare::remove);
      }
    }
    new Rewriter() {
      @Override
      public Stmt stmt(Stmt stmt) {
        return stmt instanceof Stmt.Loop ? repeated(stmt) : stmt.map(this);
      }

      @Override
      public Expr expr(Expr expr) {
        if (expr instanceof Expr.Lambda lambda) {
          repeated(lambda.body());
          return expr;
        }
        return expr.map(this);
      }

      private Stmt repeated(Stmt code) {
        Uses.of(code).called().forEach(rare::remove);
        return code;
      }
    }.block(program.main().body());
    return rare;
  }
}
