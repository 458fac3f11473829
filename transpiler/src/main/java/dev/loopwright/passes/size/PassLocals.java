package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each part the locals that it needs as arguments, and has it return the one it assigns. */
final class PassLocals extends Rewriter {
  private final Needs needs;
  private final Map<Function, Variable> returned = new HashMap<>();
  private final Set<Function> functions = new HashSet<>();
  private final Set<Variable> passed = new HashSet<>();

  private PassLocals(List<Part> parts, Needs needs) {
    this.needs = needs;
    for (Part part : parts) {
      functions.add(part.function());
      passed.addAll(needs.usedBy(part.function()));
      if (part.ending() == Part.Ending.PLAIN) {
        needs.assignedBy(part.function()).forEach(only -> returned.put(part.function(), only));
      }
    }
  }

  /** Changes the parts, and returns the new body of the whole method. */
  static Stmt.Block run(Stmt.Block body, List<Part> parts, Set<Variable> globals) {
    PassLocals pass = new PassLocals(parts, new Needs(parts, globals));
    parts.forEach(part -> pass.define(part.function()));
    return pass.block(body);
  }

  private void define(Function part) {
    List<Stmt> body = stmts(part.body().statements());
    Variable result = returned.get(part);
    if (result != null) {
      body.add(new Stmt.Return(part.span(), Typed.read(part.span(), result)));
      part.setResult(result.type());
    }
    Map<Variable, Variable> parameters = new LinkedHashMap<>();
    needs.usedBy(part).forEach(variable -> parameters.put(variable, variable.copy()));
    part.setParameters(List.copyOf(parameters.values()));
    part.setBody(new Renaming(parameters).block(part.body().with(body)));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare bare
        && bare.value() == null
        && passed.contains(bare.variable())) {
      Expr initial = Exprs.defaultValue(stmt.span(), bare.variable().type());
      return new Stmt.Declare(stmt.span(), bare.variable(), initial);
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    if (!(expr instanceof Expr.Call call && functions.contains(call.function()))) {
      return expr.map(this);
    }
    Span span = call.span();
    Function part = call.function();
    List<Expr> arguments = needs.usedBy(part).stream().map(each -> Typed.read(span, each)).toList();
    Expr passing = new Expr.Call(span, part, call.receiver(), arguments, part.result());
    Variable result = returned.get(part);
    return result == null
        ? passing
        : new Expr.Assign(span, Typed.read(span, result), passing, result.type());
  }
}
