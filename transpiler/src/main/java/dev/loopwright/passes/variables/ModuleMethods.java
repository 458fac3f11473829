package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.ModuleFile;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Shares out the top levels of a program's files among the static blocks, set-up methods and mains
 * of their classes.
 */
final class ModuleMethods {
  private final Program program;
  private final StaticSetup setup;
  private final UnaryOperator<Stmt.Block> finish;
  private final Map<ModuleFile, Function> setUps = new HashMap<>();
  private final Map<ModuleFile, Function> loads = new HashMap<>();

  /**
   * @param finish turns the declarations of fields in a body into assignments
   */
  ModuleMethods(Program program, StaticSetup setup, UnaryOperator<Stmt.Block> finish) {
    this.program = program;
    this.setup = setup;
    this.finish = finish;
  }

  /** The statements that run for every user of a file. */
  static List<Stmt> topLevel(Program program, ModuleFile file) {
    return flattened(file.find(ModuleFile.Part.ALWAYS, program.main()), new ArrayList<>());
  }

  void run() {
    Set<ModuleFile> modules = new HashSet<>();
    program.files().forEach(file -> modules.addAll(file.uses()));
    // Classes load in the order of the modules only if no module has to wait for main.
    boolean quiet = modules.stream().allMatch(module -> setup.areQuiet(topLevel(program, module)));
    Stmt.Block ownMain = program.main().body();
    Set<Variable> shared = Uses.sharedIn(program);
    for (ModuleFile file : program.files()) {
      List<Stmt> main = calls(file.needs(), setUps, file);
      Function initializer = program.initializerAt(file.span());
      List<Stmt> loaded = calls(file.uses(), loads, file);
      initializer.setBody(initializer.body().with(loaded));
      List<Stmt> statements = topLevel(program, file);
      if (!modules.contains(file)) {
        main.addAll(setup.extractFromProgram(statements, initializer));
      } else if (quiet) {
        setup.moveAll(statements, initializer);
        if (!loaded.isEmpty()
            || setup.dependsOnOthers(new Stmt.Block(file.span(), statements), file.source())) {
          loads.put(
              file,
              method(
                  file,
                  "load",
                  List.of(),
                  "Makes Java load this class, and so run the module's top level."));
        }
      } else {
        addSetUp(file, setup.extractFromModule(statements, initializer));
        main.addAll(calls(List.of(file), setUps, file));
      }
      List<Stmt> start = file.find(ModuleFile.Part.AS_PROGRAM, program.main()).statements();
      start.forEach(stmt -> setup.changes().warnOfLate(stmt, shared));
      main.addAll(start);
      if (file.source() == program.main().span().file()) {
        ownMain = body(file, main);
        continue;
      }
      program.functions().add(initializer);
      if (program.layout() == ModuleLayout.SEPARATE) {
        add(new Function(file.span(), "main").mark(Function.Trait.ENTRY), body(file, main));
      }
    }
    program.main().setBody(ownMain);
  }

  private void addSetUp(ModuleFile file, List<Stmt> kept) {
    if (!body(file, kept).statements().stream().allMatch(Stmt::isTrivia)) {
      setUps.put(
          file,
          method(
              file,
              "setUp",
              kept,
              "The part of the module's top level that cannot run when the class loads."));
    }
  }

  private Function method(ModuleFile file, String name, List<Stmt> statements, String comment) {
    return add(
        new Function(file.span(), name).mark(Function.Trait.HELPER).setComments(List.of(comment)),
        body(file, statements));
  }

  /** It takes the program's arguments if it needs them. */
  private Function add(Function function, Stmt.Block body) {
    Variable arguments = program.main().parameters().get(0);
    Variable own = arguments.copy();
    boolean takesThem = function.is(Function.Trait.ENTRY) || Uses.of(body).mentions(arguments);
    program.functions().add(function);
    return function
        .setResult(Type.Primitive.VOID)
        .setParameters(takesThem ? List.of(own) : List.of())
        .setBody(new Renaming(Map.of(arguments, own)).block(body));
  }

  private Stmt.Block body(ModuleFile file, List<Stmt> statements) {
    return finish.apply(new Stmt.Block(file.span(), statements));
  }

  private List<Stmt> calls(
      Collection<ModuleFile> files, Map<ModuleFile, Function> methods, ModuleFile caller) {
    List<Stmt> calls = new ArrayList<>();
    for (ModuleFile file : files) {
      Function method = methods.get(file);
      if (method != null) {
        List<Expr> arguments =
            method.parameters().isEmpty()
                ? List.of()
                : List.of(Typed.read(caller.span(), program.main().parameters().get(0)));
        calls.add(
            Stmt.evaluate(
                new Expr.Call(caller.span(), method, null, arguments, Type.Primitive.VOID)));
      }
    }
    return calls;
  }

  static List<Stmt> flattened(Stmt.Block block, List<Stmt> into) {
    for (Stmt stmt : block.statements()) {
      if (stmt instanceof Stmt.Block inner) {
        flattened(inner, into);
      } else {
        into.add(stmt);
      }
    }
    return into;
  }
}
