package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Estimates from above the entries in a class's constant pool, of which there may be 65,535. */
final class ConstantPool extends Rewriter {
  /** A name, a type, the pair of them, and the reference itself. */
  private static final int MEMBER = 4;

  private final Set<Variable> globals;
  private final Set<Object> seen = new HashSet<>();
  private int entries;

  ConstantPool(Set<Variable> globals) {
    this.globals = globals;
  }

  int entries() {
    return entries;
  }

  void add(Function function) {
    count(function.name(), 1);
    count(function.parameters().stream().map(Variable::type).toList(), 2);
    function.parameters().forEach(this::binding);
    block(function.body());
  }

  void add(Stmt.Declare field) {
    field.map(this);
    if (field.value() != null) {
      count(field.variable(), MEMBER - 2);
    }
  }

  void add(TypeDeclaration nested) {
    count(nested, 3);
  }

  private void count(Object key, int cost) {
    entries += seen.add(key) ? cost : 0;
  }

  /** The names of locals are there too, if the class is compiled for debugging. */
  @Override
  public Variable binding(Variable variable) {
    count(variable.name(), 1);
    return variable;
  }

  @Override
  public Variable variable(Variable variable) {
    if (globals.contains(variable)) {
      count(variable.name(), 1);
      count(variable, MEMBER - 2);
    }
    return variable;
  }

  @Override
  public Expr place(Expr place) {
    return expr(place);
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Literal literal && literal.value() != null) {
      count(List.of(literal.value()), entriesOf(literal.value()));
    } else if (expr instanceof Expr.Call call) {
      count(call.function().name(), 1);
      count(call.function(), MEMBER - 2);
    } else if (expr instanceof Expr.LibraryCall call) {
      count(call.target() == null ? call.name() + "()" : call.target().executable(), MEMBER + 2);
    } else if (expr instanceof Expr.Field field) {
      count(field.field(), MEMBER - 1);
    } else if (expr instanceof Expr.EnumConstant constant) {
      count(constant.constant(), MEMBER - 1);
    } else if (expr instanceof Expr.Lambda) {
      entries += MEMBER + 3;
    } else if (expr instanceof Expr.Binary binary) {
      // Joined text has a recipe of its own, and javac folds other constants into new ones.
      boolean joins = expr.type().equals(Type.STRING) && !(binary.left() instanceof Expr.Binary);
      boolean folds =
          binary.left() instanceof Expr.Literal && binary.right() instanceof Expr.Literal;
      entries += joins ? 3 : folds ? 2 : 0;
    }
    return expr.map(this);
  }

  private static int entriesOf(Object constant) {
    if (constant instanceof String text) {
      return 2 * (1 + text.length() / Size.LONGEST_TEXT);
    } else if (constant instanceof Integer whole) {
      return whole == whole.shortValue() ? 0 : 1;
    }
    return constant instanceof Long || constant instanceof Double ? 2 : 1;
  }
}
