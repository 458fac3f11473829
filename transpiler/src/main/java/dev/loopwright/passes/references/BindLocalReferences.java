package dev.loopwright.passes.references;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Accesses;
import dev.loopwright.passes.analysis.Captures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the place itself for each mention of a local reference, unless a plain variable cannot be
 * told from it.
 */
public final class BindLocalReferences extends Rewriter {
  private final Program program;
  private final Aliases aliases;
  private final Set<Variable> assigned;
  private final Set<Variable> escaping;
  private final Map<Variable, Expr> meanings = new HashMap<>();
  private final Substitution substitution = new Substitution(meanings);
  private @Nullable Set<Accesses.Access> everything;

  private BindLocalReferences(Program program) {
    this.program = program;
    aliases = new Aliases(program);
    assigned = Uses.of(program.allCode()).assigned();
    escaping = Uses.sharedIn(program);
    escaping.addAll(Captures.in(program).captured);
    // What is done through a reference to a part may be done to the whole.
    List<Stmt.Declare> references = new ArrayList<>();
    program
        .allCode()
        .forEach(
            code ->
                Trees.forEachStmt(
                    code,
                    stmt -> {
                      if (isReference(stmt)) {
                        references.add((Stmt.Declare) stmt);
                      }
                    }));
    Collections.reverse(references);
    for (Stmt.Declare reference : references) {
      if (assigned.contains(reference.variable())
          && reference.value() instanceof Expr.Place place
          && place.rewrittenVariable() != null) {
        assigned.add(place.rewrittenVariable());
      }
    }
  }

  public static void run(Program program) {
    if (program.allCode().stream()
        .anyMatch(code -> Trees.anyStmt(code, BindLocalReferences::isReference))) {
      BindLocalReferences pass = new BindLocalReferences(program);
      program.rewrite(pass);
      program.rewrite(pass.substitution);
    }
  }

  private static boolean isReference(Stmt stmt) {
    return stmt instanceof Stmt.Declare local && local.variable().isByReference();
  }

  @Override
  public List<Stmt> stmts(List<Stmt> statements) {
    List<Stmt> rewritten = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      Stmt stmt = statements.get(i);
      if (isReference(stmt)) {
        bind(
            (Stmt.Declare) substitution.stmt(stmt.map(this)),
            statements.subList(i + 1, statements.size()),
            rewritten);
      } else {
        rewritten.add(stmt.map(this));
      }
    }
    return rewritten;
  }

  private void bind(Stmt.Declare declare, List<Stmt> rest, List<Stmt> into) {
    Variable reference = declare.variable();
    Expr target = requireNonNull(declare.value());
    if (target instanceof Expr.Read) {
      meanings.put(reference, target);
      return;
    }
    Set<Accesses.Access> code =
        target instanceof Expr.Place ? whileInUse(reference, rest) : Set.of();
    if (!(target instanceof Expr.Place place)
        || !(assigned.contains(reference) || aliases.mayReplace(code, target))) {
      into.add(
          new Stmt.Declare(declare.span(), reference.setByReference(false), Places.read(target)));
      return;
    }
    Map<Variable, Expr> bindings = new LinkedHashMap<>();
    Expr.Place pinned = aliases.pin(place, reference.name(), code, bindings);
    Map<Variable, Expr> unneeded = new HashMap<>();
    bindings.forEach(
        (variable, value) -> {
          if (variable.isByReference()
              || value instanceof Expr.Literal
              || value instanceof Expr.This
              || (value instanceof Expr.Read read
                  && !assigned.contains(read.variable())
                  && !read.variable().isByReference())) {
            unneeded.put(variable, value);
          } else {
            into.add(new Stmt.Declare(declare.span(), variable, value));
          }
        });
    Expr.Place meaning = (Expr.Place) new Substitution(unneeded).expr(pinned);
    into.addAll(Places.binding(meaning));
    meanings.put(reference, meaning);
  }

  private Set<Accesses.Access> whileInUse(Variable reference, List<Stmt> rest) {
    if (escaping.contains(reference)) {
      everything = everything == null ? aliases.accesses.of(program.allCode()) : everything;
      return everything;
    }
    int end = rest.size();
    boolean lent =
        rest.stream().anyMatch(stmt -> Trees.anyStmt(stmt, BindLocalReferences::isReference));
    while (!lent && end > 0 && !Uses.of(rest.get(end - 1)).mentions(reference)) {
      end--;
    }
    return aliases.accesses.of(rest.subList(0, end));
  }
}
