package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the translations of a program's files share. */
final class Project {
  final Program program;
  final Classes classes;
  final Problems problems;
  final boolean hasModules;
  final Set<Variable> assignedElsewhere = new HashSet<>();
  final Map<ClassInfo, Scope<TypeSymbol>> innerTypes = new HashMap<>();
  final KnownSignatures signatures = new KnownSignatures();

  /** The built-in interface of errors, once a file has needed it. */
  @Nullable ClassInfo error;

  /** The top level of each file whose translation has begun. */
  final Map<SourceFile, Place> topLevels = new HashMap<>();

  Project(Program program, Classes classes, Problems problems, boolean hasModules) {
    this.program = program;
    this.classes = classes;
    this.problems = problems;
    this.hasModules = hasModules;
  }
}
