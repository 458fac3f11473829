package dev.loopwright.passes.loops;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the lowering of a loop knows of the program, and the names that are taken around it. */
final class Surroundings {
  final Effects effects;
  final Bounds bounds;
  final Accesses accesses;
  final Purpose purpose;
  final LoopNotes notes;

  private final Set<String> authorsNames = new HashSet<>();
  private final List<String> madeUpNames = new ArrayList<>();

  Surroundings(Program program, LoopNotes notes) {
    this.effects = new Effects(program);
    this.bounds = new Bounds(program, effects);
    this.notes = notes;
    this.accesses = new Accesses(program);
    this.purpose = program.purpose();
  }

  void enter(Function function) {
    Uses uses = Uses.of(function);
    authorsNames.clear();
    Stream.concat(uses.bound().stream(), uses.free().stream())
        .forEach(variable -> authorsNames.add(variable.name().toLowerCase(Locale.ROOT)));
  }

  /** Lowers a loop, whose made-up names are free again afterwards. */
  Stmt inLoop(Supplier<Stmt> lowering) {
    int namesBefore = madeUpNames.size();
    Stmt lowered = lowering.get();
    madeUpNames.subList(namesBefore, madeUpNames.size()).clear();
    return lowered;
  }

  /** A new variable with the first of the names that is free here. */
  Variable variable(Span span, Type type, String... names) {
    String chosen = names[names.length - 1];
    for (int i = names.length - 1; i >= 0; i--) {
      if (!authorsNames.contains(names[i]) && !madeUpNames.contains(names[i])) {
        chosen = names[i];
      }
    }
    madeUpNames.add(chosen);
    return Variable.declared(span, chosen, type);
  }
}
