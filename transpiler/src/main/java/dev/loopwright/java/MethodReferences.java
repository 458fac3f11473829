package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryTarget;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import java.util.Arrays;
import java.util.List;

/** Writes a lambda that only passes its parameters on as a method reference. */
final class MethodReferences {
  private final Output out;
  private final Visibility visibility;
  private final NameMembers members;

  MethodReferences(Output out, Visibility visibility, NameMembers members) {
    this.out = out;
    this.visibility = visibility;
    this.members = members;
  }

  /** Writes the reference for a lambda that yields this value, and says whether there is one. */
  boolean write(Expr.Lambda lambda, Expr value) {
    if (value instanceof Expr.Call call) {
      return own(lambda, call);
    } else if (value instanceof Expr.LibraryCall call) {
      return library(lambda, call);
    }
    if (value instanceof Expr.Field field
        && passesOn(lambda, List.of(field.receiver()))
        && field.receiver().type() instanceof Type.User user
        && user.declaration().kind() == TypeDeclaration.Kind.RECORD) {
      out.type(user).text("::" + field.field().name());
      return true;
    }
    if (value instanceof Expr.NewArray array
        && array.sized()
        && passesOn(lambda, array.operands())
        && !out.types.isGeneric(array.type())) {
      out.type(array.type()).text("::new");
      return true;
    }
    return value instanceof Expr.Invoke invoke && invoked(lambda, invoke);
  }

  private boolean own(Expr.Lambda lambda, Expr.Call call) {
    Function function = call.function();
    List<Type> taken = function.parameters().stream().map(Variable::type).toList();
    if (members.hasNamesake(function)
        || function.is(Function.Trait.CONSTRUCTOR)
        || !passesOn(lambda, Typed.operandsOf(call))
        || widens(call.arguments(), taken)) {
      return false;
    }
    Expr receiver = call.receiver();
    if (receiver == null) {
      out.classOf(function);
    } else if (receiver.type() instanceof Type.User) {
      out.type(receiver.type());
    } else {
      return false;
    }
    out.text("::" + function.name());
    return true;
  }

  private boolean library(Expr.Lambda lambda, Expr.LibraryCall call) {
    Class<?> owner = call.owner();
    LibraryTarget target = call.target();
    if (call.receiver() != null
        && call.arguments().isEmpty()
        && passesOn(lambda, List.of(call.receiver()))
        && (call.name().equals("clone")
            || (call.name().endsWith("Value")
                && call.receiver().type() instanceof Type.Primitive))) {
      out.type(out.types.of(call.receiver().type()).box()).text("::" + call.name());
      return true;
    }
    if (owner == null
        || target == null
        || !passesOn(lambda, call.arguments())
        || !(isUnambiguous(owner, target)
            || (call.isCallOf(String.class, "valueOf")
                && call.arguments().get(0).type() instanceof Type.Primitive))) {
      return false;
    }
    List<Type> taken =
        Arrays.stream(target.executable().getParameterTypes()).map(Type::of).toList();
    if (widens(call.arguments(), taken)) {
      return false;
    }
    out.type(ClassName.get(owner)).text("::" + call.name());
    return true;
  }

  private boolean invoked(Expr.Lambda lambda, Expr.Invoke invoke) {
    if (invoke.callee() instanceof Expr.Read callee
        && !(callee.type() instanceof Type.OrNull)
        && !visibility.isGlobal(callee.variable())
        && !lambda.parameters().contains(callee.variable())
        && passesOn(lambda, invoke.arguments())
        && !widens(invoke.arguments(), callee.type().underlying().parts())) {
      out.text(callee.variable().name() + "::" + out.types.shapeOf(callee.type()).method());
      return true;
    }
    return false;
  }

  /** Whether it is a static method that its name alone identifies. */
  private static boolean isUnambiguous(Class<?> owner, LibraryTarget target) {
    String name = target.executable().getName();
    return !target.spreads()
        && target.executable().getTypeParameters().length == 0
        && Arrays.stream(owner.getMethods()).filter(method -> method.getName().equals(name)).count()
            == 1;
  }

  /** From a reference to a method that takes a double, javac infers Double, even for an Integer. */
  private static boolean widens(List<Expr> arguments, List<Type> taken) {
    for (int i = 0; i < arguments.size(); i++) {
      Variable parameter = ((Expr.Read) arguments.get(i)).variable();
      if (taken.get(i).current().representation() instanceof Type.Primitive primitive
          && primitive != parameter.type().representation()) {
        return true;
      }
    }
    return false;
  }

  private static boolean passesOn(Expr.Lambda lambda, List<Expr> arguments) {
    boolean same = arguments.size() == lambda.parameters().size();
    for (int i = 0; same && i < arguments.size(); i++) {
      same =
          arguments.get(i) instanceof Expr.Read read
              && read.variable() == lambda.parameters().get(i);
    }
    return same;
  }
}
