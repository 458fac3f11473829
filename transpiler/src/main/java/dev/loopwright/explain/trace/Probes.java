package dev.loopwright.explain.trace;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The probes of one program, and the typed calls through which it reports to them. */
final class Probes {
  private final List<Probe> all = new ArrayList<>();
  private final Map<Trace.Place, Set<String>> loopVariables = new HashMap<>();
  private final Map<Trace.Place, Set<String>> setByHeader = new HashMap<>();
  private final Set<Variable> assignedLate = new HashSet<>();
  private final LibraryTarget format;

  Probes() {
    try {
      Method method = PrintStream.class.getMethod("format", String.class, Object[].class);
      format = new LibraryTarget(method, true, List.of(), false);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  Probe get(int number) {
    return all.get(number);
  }

  /** The names that a loop's table may show, which its inner loops' own are not among. */
  Set<String> variablesOf(Trace.Place loop) {
    return loopVariables.computeIfAbsent(loop, place -> new LinkedHashSet<>());
  }

  /** The names that a loop itself gives a value for each pass. */
  Set<String> setByHeaderOf(Trace.Place loop) {
    return setByHeader.computeIfAbsent(loop, place -> new LinkedHashSet<>());
  }

  /** Registers a probe, and makes the statement that reports its number and the values. */
  Stmt add(Span span, Probe probe, List<Expr> values) {
    List<Expr> arguments =
        new ArrayList<>(
            List.of(Exprs.literal(span, Probe.FORMAT), Exprs.literal(span, all.size())));
    arguments.addAll(values);
    all.add(probe);
    Type stream = Type.of(PrintStream.class);
    Expr out = new Expr.LibraryField(span, System.class, null, "out", stream);
    return Stmt.evaluate(
        new Expr.LibraryCall(span, null, out, "format", List.of(), arguments, format, stream));
  }

  /**
   * The origins of the variables that exist only once they are assigned; see {@link
   * NoteAssignments}.
   */
  Set<Variable> assignedLate() {
    return assignedLate;
  }
}
