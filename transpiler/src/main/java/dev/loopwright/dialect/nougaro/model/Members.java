package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtins;
import dev.loopwright.dialect.nougaro.rules.CallRules;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Types;
import dev.loopwright.runtime.nougaro.Library;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import dev.loopwright.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rules for one attribute name. Where the type of the object does not settle which member it
 * is, the Java tests for each class that has one.
 */
public record Members(Context context, String name) {
  /** Reads the attribute of its operand. */
  public record Fetch(Members members) implements Rule {
    @Override
    public Expr apply(Site site) {
      return members.get(site);
    }
  }

  /** Calls or indexes the attribute of its first operand. */
  public record Invoke(Members members) implements Rule {
    @Override
    public Expr apply(Site site) {
      return members.call(site);
    }
  }

  /** Whether the name may mean what a module exports. */
  public boolean mayBeExport() {
    return context.hasModuleValues;
  }

  /** Whether a method of this name may get values that no call spells out. */
  public boolean hasDefaults() {
    return context.methodsWithDefaults.contains(name);
  }

  /** {@code var object.name = value}, if the update has no operator, or else with that one. */
  public record Store(Members members, Arithmetic update) implements Rule {
    @Override
    public Expr apply(Site site) {
      return members.assign(site, update);
    }
  }

  /** Whether the name can only mean a field, which holds nothing but what is assigned to it. */
  public boolean areAllFields() {
    return !context.hasModuleValues && !context.methodNames.contains(name);
  }

  private Expr get(Site site) {
    Span span = site.span();
    return dispatch(
        site,
        List.of(),
        (object, member, none) -> {
          Routine method = member.method();
          if (method == null) {
            return field(span, object, member);
          }
          List<Stmt> first = new ArrayList<>();
          Expr owner = Operations.keep(object, "owner", first);
          Expr bound =
              method.asValue(
                  span,
                  "method",
                  given ->
                      FunctionValues.returning(Exprs.call(span, owner, method.function, given)));
          return Exprs.sequence(span, first, bound);
        },
        (module, none) -> export(module));
  }

  private Expr call(Site site) {
    Span span = site.span();
    return dispatch(
        site,
        site.operands().subList(1, site.operandCount()),
        (object, member, arguments) -> {
          Routine method = member.method();
          if (method == null) {
            return callValue(field(span, object, member), arguments);
          } else if (!method.accepts(arguments.size())) {
            return Exprs.failure(span, method.complaint(span, arguments.size()).message());
          }
          return Exprs.call(span, object, method.function, method.complete(span, arguments));
        },
        (module, arguments) -> callValue(export(module), arguments));
  }

  private Expr assign(Site site, Arithmetic update) {
    String operator = update.operator();
    Span span = site.span();
    return dispatch(
        site,
        List.of(site.operand(1)),
        (object, member, values) -> {
          if (member.method() != null) {
            return Exprs.failure(
                span, "replacing the method `" + name + "` of an object is not supported");
          } else if (operator.isEmpty()) {
            return Exprs.assign(span, field(span, object, member), values.get(0));
          }
          List<Stmt> first = new ArrayList<>();
          boolean simple = object instanceof Expr.Read || object instanceof Expr.This;
          Expr place =
              field(span, simple ? object : Operations.keep(object, "owner", first), member);
          Expr updated = Operations.apply(span, update, List.of(place, values.get(0)));
          boolean appends =
              operator.equals("+") && Types.isList(Objects.requireNonNull(member.field()).type());
          return Exprs.sequence(
              span, first, appends ? updated : Exprs.assign(span, place, updated));
        },
        null);
  }

  @FunctionalInterface
  private interface Access {
    Expr to(Expr object, UserClass.Member member, List<Expr> arguments);
  }

  private Expr dispatch(
      Site site,
      List<Expr> given,
      Access access,
      @Nullable BiFunction<Expr, List<Expr>, Expr> onModule) {
    Span span = site.span();
    Expr object = Coerce.present(site, site.operand(0));
    Type type = object.type();
    boolean dynamic = type.equals(Type.DYNAMIC);
    UserClass.Member own = null;
    List<UserClass> candidates = new ArrayList<>();
    for (UserClass userClass : context.families.getOrDefault(type, context.classes)) {
      if (userClass.type().equals(type)) {
        own = userClass.find(name);
      } else if (userClass.introduces(name)
          && (dynamic || userClass.type().lineage().contains(type))) {
        candidates.add(userClass);
      }
    }
    if (own != null && candidates.isEmpty()) {
      return access.to(object, own, given);
    }
    if (own == null && candidates.isEmpty()) {
      warnOfAbsence(site, type);
    }
    Expr subject = site.once(object, "object");
    List<Expr> arguments = given.stream().map(argument -> site.once(argument, "argument")).toList();
    Expr result =
        own != null
            ? access.to(subject, own, arguments)
            : withoutMember(span, subject, arguments, onModule);
    // A class comes after its parent, so it is tested before it.
    for (UserClass userClass : candidates) {
      Variable typed = Variable.declared(span, userClass.declaration().name(), userClass.type());
      Expr test = Exprs.instanceOf(span, subject, typed.type(), typed);
      Expr hit =
          access.to(
              Exprs.read(span, typed), Objects.requireNonNull(userClass.find(name)), arguments);
      result =
          site.isUnused()
              ? Exprs.statement(
                  new Stmt.If(
                      span,
                      test,
                      Stmt.block(span, Stmt.evaluate(hit)),
                      Stmt.block(span, Stmt.evaluate(result))))
              : Exprs.conditional(span, test, Operations.orNone(hit), Operations.orNone(result));
    }
    return result;
  }

  private void warnOfAbsence(Site site, Type type) {
    boolean mayBeModule =
        type.is(Library.class) || (type.equals(Type.DYNAMIC) && context.hasModuleValues);
    // A built-in that is called as a method has a message of its own.
    if (mayBeModule || (Builtins.find(name) != null && !context.sources.mayHaveAttribute(name))) {
      return;
    }
    List<String> known =
        context.classes.stream()
            .filter(each -> each.type().equals(type) || type.equals(Type.DYNAMIC))
            .flatMap(each -> each.frame.binders.keySet().stream())
            .toList();
    String hint =
        Spelling.meant(name, List.of("len")) == null || type instanceof Type.User
            ? ""
            : "the length of `x` is written `len(x)`";
    site.report(
        Problem.error(site.span(), Message.NO_ATTRIBUTE, site.describe(type), name, hint)
            .suggesting(name, known)
            .asLate());
  }

  /** What happens if the object's class has no such member. */
  private Expr withoutMember(
      Span span,
      Expr object,
      List<Expr> arguments,
      @Nullable BiFunction<Expr, List<Expr>, Expr> onModule) {
    if (onModule == null) {
      return Exprs.failure(
          span, "the attribute `" + name + "` can be set only on an object whose class has it");
    } else if (object.type().is(Library.class)
        || (object.type().equals(Type.DYNAMIC) && context.hasModuleValues)) {
      return onModule.apply(object, arguments);
    }
    Expr error =
        Exprs.callStatic(span, Library.class, "missing", object, Exprs.literal(span, name));
    return Exprs.statement(new Stmt.Throw(span, error));
  }

  private static Expr field(Span span, Expr object, UserClass.Member member) {
    return Exprs.field(span, object, Objects.requireNonNull(member.field()));
  }

  private Expr export(Expr module) {
    return Exprs.callStatic(
        module.span(), Library.class, "attribute", module, Exprs.literal(module.span(), name));
  }

  private static Expr callValue(Expr callee, List<Expr> arguments) {
    List<Expr> operands = new ArrayList<>(List.of(callee));
    operands.addAll(arguments);
    return Exprs.operation(callee.span(), "call", CallRules::callOrIndex, operands);
  }
}
