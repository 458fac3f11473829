package dev.loopwright.passes.generators;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Relocator;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Keeps in a generator's fields its arguments, and the locals that must outlast a pause. */
final class MoveToFields extends Relocator {
  private final TypeDeclaration generator;
  private final Set<Variable> arguments;
  private final Variable object;
  private final Map<Variable, Variable> fields = new LinkedHashMap<>();

  /**
   * @param code the lowered code, where such a local is used outside the block that declares it
   * @param object stands for {@code this}, if the generator was a method
   */
  MoveToFields(
      TypeDeclaration generator, Stmt.Block code, Set<Variable> arguments, Variable object) {
    this.generator = generator;
    this.arguments = arguments;
    this.object = object;
    arguments.forEach(variable -> fields.put(variable, variable.copy()));
    Set<Variable> outliving = usedOutOfScope(code);
    Trees.forEachStmt(
        code,
        stmt -> {
          if (stmt instanceof Stmt.Declare declare && outliving.contains(declare.variable())) {
            fields.putIfAbsent(declare.variable(), declare.variable().copy());
          }
        });
  }

  private static Set<Variable> usedOutOfScope(Stmt.Block code) {
    Set<Variable> found = new HashSet<>();
    new Rewriter() {
      private Set<Variable> inScope = new HashSet<>();

      @Override
      public Stmt stmt(Stmt stmt) {
        return stmt instanceof Stmt.Block block ? block(block) : stmt.map(this);
      }

      @Override
      public Stmt.Block block(Stmt.Block block) {
        Set<Variable> outer = inScope;
        inScope = new HashSet<>(outer);
        block.map(this);
        inScope = outer;
        return block;
      }

      @Override
      public Variable binding(Variable variable) {
        inScope.add(variable);
        return variable;
      }

      @Override
      public Variable variable(Variable variable) {
        if (!inScope.contains(variable)) {
          found.add(variable);
        }
        return variable;
      }
    }.block(code);
    return found;
  }

  Set<Variable> variables() {
    return fields.keySet();
  }

  Variable field(Variable variable) {
    return Objects.requireNonNull(fields.get(variable));
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (!(stmt instanceof Stmt.Declare declare && fields.containsKey(declare.variable()))) {
      into.add(stmt.map(this));
    } else if (declare.value() != null) {
      into.add(Typed.assign(fieldOf(stmt.span(), declare.variable()), expr(declare.value())));
    }
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read && fields.containsKey(read.variable())) {
      return Typed.cast(fieldOf(expr.span(), read.variable()), expr.type());
    } else if (expr instanceof Expr.This && !expr.type().equals(generator.type())) {
      return fieldOf(expr.span(), object);
    }
    return expr instanceof Expr.Lambda ? afterCopies(expr, this::needsCopy) : expr.map(this);
  }

  /** A field serves every pass of a loop, but a lambda must keep the variable of its own pass. */
  private boolean needsCopy(Variable captured) {
    return fields.containsKey(captured) && !arguments.contains(captured);
  }

  private Expr fieldOf(Span span, Variable variable) {
    Expr self = new Expr.This(span, false, generator.type());
    return new Expr.Field(span, self, field(variable), variable.type());
  }
}
