package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes each class implement, in Java, every interface whose members it has. */
final class Conformance {
  private Conformance() {}

  /** Gives the interface that stands for a class that class's public members. */
  static void fillView(ClassInfo info, ClassInfo view) {
    info.publicMethods()
        .forEach(
            (key, method) -> {
              Function function = new Function(method.function().span(), method.function().name());
              view.methods().put(key, method.copyFor(function.mark(Function.Trait.ABSTRACT)));
              if (!OperatorMethods.isInherited(key)) {
                view.declaration().addMethod(function);
              }
            });
  }

  static void link(Classes classes) {
    for (ClassInfo info : classes.all()) {
      Set<List<Object>> bridged = new HashSet<>();
      for (ClassInfo wanted : classes.all()) {
        if (!info.isInterface() && wanted.isInterface() && classes.misfit(info, wanted) == null) {
          info.declaration().supertypes().add(wanted.type());
          wanted.methods().forEach((key, needed) -> implement(info, key, needed, bridged));
        }
      }
    }
  }

  private static void implement(
      ClassInfo info, String key, Signature needed, Set<List<Object>> bridged) {
    if (OperatorMethods.isInherited(key)
        || !bridged.add(List.of(key, needed.parameterTypes(), needed.result()))) {
      return;
    }
    Signature own = info.methods().get(key);
    if (own != null
        && own.parameterTypes().equals(needed.parameterTypes())
        && own.result().equals(needed.result())) {
      own.function().setOverridden(needed.function());
      return;
    }
    Variable field = info.fields().get(needed.name());
    Span span = own != null ? own.function().span() : Objects.requireNonNull(field).span();
    Function bridge = needed.copyFor(new Function(span, needed.function().name())).function();
    List<Expr> arguments = new ArrayList<>();
    bridge.parameters().forEach(parameter -> arguments.add(Exprs.read(span, parameter)));
    Expr work;
    if (own != null) {
      work = Exprs.call(span, Exprs.self(span), own.function(), arguments);
    } else {
      Expr place = Exprs.field(span, Exprs.self(span), Objects.requireNonNull(field));
      work = arguments.isEmpty() ? place : Exprs.assign(span, place, arguments.get(0));
    }
    Stmt body =
        needed.result() == Types.NOTHING ? Stmt.evaluate(work) : new Stmt.Return(span, work);
    bridge.setBody(Stmt.block(span, body)).setOverridden(needed.function());
    info.declaration().addMethod(bridge);
  }
}
