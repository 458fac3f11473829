package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.java.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes calls and lambdas. */
final class CallWriter {
  private final Output out;
  private final Visibility visibility;
  private final ExprWriter exprs;
  private final StmtWriter statements;
  private final MethodReferences references;

  CallWriter(
      Output out,
      Visibility visibility,
      NameMembers members,
      ExprWriter exprs,
      StmtWriter statements) {
    this.references = new MethodReferences(out, visibility, members);
    this.out = out;
    this.visibility = visibility;
    this.exprs = exprs;
    this.statements = statements;
  }

  void write(Expr expr) {
    if (expr instanceof Expr.Call call) {
      own(call);
    } else if (expr instanceof Expr.LibraryCall call) {
      library(call);
    } else if (expr instanceof Expr.Invoke invoke) {
      exprs.write(invoke.callee(), Precedence.PRIMARY);
      out.text("." + out.types.shapeOf(invoke.callee().type()).method());
      exprs.list("(", invoke.arguments(), ")");
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda(lambda);
    } else {
      throw new IllegalStateException(
          "no pass has lowered "
              + expr.getClass().getSimpleName()
              + " at line "
              + expr.span().line());
    }
  }

  /** The class or object before the dot of a library member. */
  void holder(@Nullable Class<?> owner, @Nullable Expr receiver) {
    if (receiver != null) {
      exprs.write(receiver, Precedence.PRIMARY);
    } else {
      out.type(ClassName.get(Objects.requireNonNull(owner)));
    }
  }

  private void own(Expr.Call call) {
    Function function = call.function();
    Expr receiver = call.receiver();
    if (function.is(Function.Trait.CONSTRUCTOR)) {
      if (receiver == null) {
        out.text("new ").type(call.type());
        if (call.type() instanceof Type.User made
            && made.arguments().size() < made.declaration().typeParameters().size()) {
          out.text("<>");
        }
      } else {
        exprs.write(receiver);
      }
    } else if (receiver != null && !(receiver instanceof Expr.This self && !self.asSuper())) {
      exprs.write(receiver, Precedence.PRIMARY);
      out.text("." + function.name());
    } else {
      if (receiver == null
          && (function.owner() != null
              || visibility.isHiddenFunction(function)
              || !out.types.modules.of(function).equals(out.types.current()))) {
        out.classOf(function).text(".");
      }
      out.text(function.name());
    }
    exprs.list("(", spelledOut(call), ")");
  }

  /** The arguments, with the elements of a variadic one in place of its new array. */
  private List<Expr> spelledOut(Expr.Call call) {
    List<Expr> arguments = new ArrayList<>(call.arguments());
    if (out.types.isVariadic(call.function())
        && arguments.get(arguments.size() - 1) instanceof Expr.NewArray array
        && !array.sized()
        && array.operands().stream().noneMatch(Expr::isNull)
        && !Set.of(Type.Primitive.BYTE, Type.Primitive.SHORT)
            .contains(array.arrayType().element().representation())) {
      arguments.remove(arguments.size() - 1);
      arguments.addAll(array.operands());
    }
    return arguments;
  }

  private void library(Expr.LibraryCall call) {
    if (!call.name().equals(Expr.LibraryCall.NEW)) {
      out.group(Style.RELUCTANT, () -> chain(call));
      return;
    }
    if (call.owner() == null) {
      out.text("super");
    } else {
      out.text("new ").type(ClassName.get(call.owner()));
      if (call.owner().getTypeParameters().length > 0) {
        typeArguments(call.typeArguments());
      }
    }
    exprs.list("(", call.arguments(), ")");
  }

  private void chain(Expr.LibraryCall call) {
    if (call.receiver() instanceof Expr.LibraryCall inner
        && !inner.name().equals(Expr.LibraryCall.NEW)) {
      chain(inner);
      out.joint();
      out.text(".");
    } else if (!(call.receiver() instanceof Expr.This self)
        || self.asSuper()
        || !call.typeArguments().isEmpty()) {
      holder(call.owner(), call.receiver());
      out.text(".");
    }
    if (!call.typeArguments().isEmpty()) {
      typeArguments(call.typeArguments());
    }
    out.text(call.name());
    exprs.list("(", call.arguments(), ")");
  }

  private void typeArguments(List<Type> types) {
    out.text("<");
    for (int i = 0; i < types.size(); i++) {
      out.text(i > 0 ? ", " : "").type(out.types.of(types.get(i)).box());
    }
    out.text(">");
  }

  private void lambda(Expr.Lambda lambda) {
    List<Stmt> body = lambda.body().statements();
    Expr value = null;
    if (body.size() == 1) {
      value =
          body.get(0) instanceof Stmt.Return leave
              ? leave.value()
              : body.get(0) instanceof Stmt.Evaluate only ? only.expr() : null;
    }
    if (value != null && references.write(lambda, value)) {
      return;
    }
    String names =
        lambda.parameters().stream().map(Variable::name).collect(Collectors.joining(", "));
    out.text(lambda.parameters().size() == 1 ? names : "(" + names + ")").text(" ->");
    if (value == null) {
      statements.lambdaBody(lambda.body());
      return;
    }
    Expr only = value;
    out.group(
        Style.RELUCTANT,
        () -> {
          out.space();
          if (body.get(0) instanceof Stmt.Evaluate) {
            exprs.effect(only);
          } else {
            exprs.write(only);
          }
        });
  }
}
