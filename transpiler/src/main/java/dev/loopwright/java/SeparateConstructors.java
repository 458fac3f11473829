package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Java cannot tell a constructor for one kind of list from that for another, and a constructor
 * cannot be renamed. So the later one gets a further parameter, which it ignores.
 */
final class SeparateConstructors extends Rewriter {
  private final Set<Function> padded = new HashSet<>();

  private SeparateConstructors() {}

  static void run(Program program, NameMembers members) {
    SeparateConstructors pass = new SeparateConstructors();
    program.types().forEach(type -> pass.separate(type, members));
    if (!pass.padded.isEmpty()) {
      program.rewrite(pass);
    }
  }

  private void separate(TypeDeclaration type, NameMembers members) {
    List<Function> earlier = new ArrayList<>();
    for (Function constructor : type.constructors()) {
      while (members.clashes(constructor, earlier)) {
        pad(constructor);
      }
      earlier.add(constructor);
    }
  }

  private void pad(Function constructor) {
    List<Variable> parameters = new ArrayList<>(constructor.parameters());
    parameters.add(Variable.declared(constructor.span(), "other overload", Type.Primitive.BOOLEAN));
    padded.add(constructor.setParameters(parameters));
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    if (!(mapped instanceof Expr.Call call && padded.contains(call.function()))) {
      return mapped;
    }
    List<Expr> arguments = new ArrayList<>(call.arguments());
    while (arguments.size() < call.function().parameters().size()) {
      arguments.add(Exprs.literal(call.span(), true));
    }
    return new Expr.Call(call.span(), call.function(), call.receiver(), arguments, call.type());
  }
}
