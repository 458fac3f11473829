package dev.loopwright.explain.trace;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The probes of one program, and the typed calls through which it reports to them. */
final class Probes {
  private final List<Probe> all = new ArrayList<>();
  private final Map<Trace.Place, Set<String>> loopVariables = new HashMap<>();
  private final Map<Trace.Place, Set<String>> setByHeader = new HashMap<>();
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

  /** A yield between two probes, since other runs of its loops may go on until it is resumed. */
  List<Stmt> around(Stmt.Yield handing, List<Trace.Place> loops) {
    Span span = handing.span();
    List<Stmt> statements = new ArrayList<>();
    Expr value = handing.value();
    if (!(value instanceof Expr.Literal)) {
      Variable kept = Variable.declared(span, "yielded", value.type());
      statements.add(new Stmt.Declare(span, kept, value));
      value = Typed.read(span, kept);
    }
    Type.Array array = new Type.Array(Type.Primitive.INT);
    Variable token = Variable.declared(span, "token", array);
    statements.add(
        new Stmt.Declare(span, token, new Expr.NewArray(span, array, false, List.of(), array)));
    statements.add(
        add(span, new Probe(Probe.Kind.PAUSE, 0, List.of(), loops, 0, ""), List.of(token)));
    statements.add(new Stmt.Yield(span, value));
    statements.add(
        add(span, new Probe(Probe.Kind.RESUME, 0, List.of(), loops, 0, ""), List.of(token)));
    return statements;
  }

  /** Registers a probe, and makes the statement that reports its number and the variables. */
  Stmt add(Span span, Probe probe, List<Variable> variables) {
    List<Expr> arguments = new ArrayList<>();
    arguments.add(Exprs.literal(span, Probe.FORMAT));
    arguments.add(Exprs.literal(span, all.size()));
    for (Variable variable : variables) {
      arguments.add(Typed.read(span, variable));
    }
    all.add(probe);
    Type stream = Type.of(PrintStream.class);
    Expr out = new Expr.LibraryField(span, System.class, null, "out", stream);
    return Stmt.evaluate(
        new Expr.LibraryCall(span, null, out, "format", List.of(), arguments, format, stream));
  }
}
