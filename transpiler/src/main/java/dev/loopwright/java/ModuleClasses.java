package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.ModuleFile;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The class of each of a program's files. */
final class ModuleClasses {
  private final Program program;
  private final Map<SourceFile, ClassName> classes = new LinkedHashMap<>();

  /**
   * @param packages gives each file's package, of which only the program's own matters unless the
   *     modules are separate
   */
  ModuleClasses(Program program, java.util.function.Function<SourceFile, String> packages) {
    this.program = program;
    SourceFile main = program.main().span().file();
    ClassName outer = ClassName.get(packages.apply(main), ProgramClassName.of(main.name()));
    classes.put(main, outer);
    Set<String> taken = new HashSet<>(Set.of(outer.simpleName().toLowerCase(Locale.ROOT)));
    for (ModuleFile file : program.files()) {
      String wanted = ProgramClassName.of(file.source().name());
      if (areSeparate()) {
        classes.put(file.source(), ClassName.get(packages.apply(file.source()), wanted));
      } else if (file.source() != main) {
        String name = wanted;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
          name = wanted + n;
        }
        classes.put(file.source(), outer.nestedClass(name));
      }
    }
  }

  boolean areSeparate() {
    return program.layout() == ModuleLayout.SEPARATE;
  }

  /** The program's own file first. */
  Map<SourceFile, ClassName> all() {
    return classes;
  }

  /** The class that holds what is defined at a place. */
  ClassName at(Span place) {
    return Objects.requireNonNull(classes.get(program.homeOf(place)));
  }

  ClassName of(Function function) {
    return at(function.owner() == null ? function.span() : function.owner().span());
  }

  /** The class that holds the functional interfaces that the JDK lacks: one that needs no other. */
  ClassName ofInterfaces() {
    return at(areSeparate() ? program.files().get(0).span() : program.main().span());
  }

  /** The functions and variables that the code of another Java file uses. */
  Set<Object> usedElsewhere() {
    Set<Object> used = new HashSet<>();
    if (areSeparate()) {
      program.allFunctions().forEach(function -> addForeign(function.body(), of(function), used));
      program.allFields().forEach(field -> addForeign(field, at(field.variable().span()), used));
    }
    return used;
  }

  private void addForeign(Stmt code, ClassName home, Set<Object> into) {
    Uses uses = Uses.of(code);
    Set<Variable> variables = uses.free();
    Trees.forEachExpr(
        code,
        expr -> {
          if ((expr instanceof Expr.Assign assign ? assign.place() : expr)
              instanceof Expr.Field field) {
            variables.add(field.field());
          }
        });
    variables.stream().filter(variable -> !at(variable.span()).equals(home)).forEach(into::add);
    uses.called().stream().filter(function -> !of(function).equals(home)).forEach(into::add);
  }
}
