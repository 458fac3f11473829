package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Generics;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.ClassInfo;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.TypeArguments;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.List;
import java.util.Set;

/**
 * Reads, assigns and calls one named member of the first operand.
 *
 * @param trusted the classes whose internal members may be used at this place
 */
public record Members(Classes classes, String name, Set<ClassInfo> trusted) {
  public Expr read(Site site) {
    if (Kind.UNION.has(site.type(0))) {
      return onUnion(site, ClassInfo.getter(name), this::read);
    }
    Span span = site.span();
    Expr object = receiver(site);
    ClassInfo info = classes.find(object.type());
    if (Kind.TUPLE.has(object) && name.matches("item\\d{1,3}")) {
      return Exprs.operation(
          span,
          name,
          new Indexing(classes)::read,
          object,
          Exprs.literal(span, Integer.parseInt(name.substring("item".length()))));
    } else if (info == null && name.equals("length") && Methods.has(object.type(), name)) {
      Expr length = Sequences.length(span, object);
      return classes.usesBraces() ? Exprs.cast(length, Types.LONG) : length;
    } else if (info == null) {
      throw Methods.has(object.type(), name)
          ? site.reject(Message.METHOD_AS_VALUE, name)
          : missing(site);
    }
    Variable field = info.fields().get(name);
    Signature getter = info.methods().get(ClassInfo.getter(name));
    Signature method = info.methods().get(name);
    if (field != null) {
      return Exprs.field(span, object, field);
    } else if (getter != null) {
      return Exprs.call(span, object, getter.function(), List.of());
    } else if (method != null) {
      return bound(site, object, method);
    }
    throw info.has(name) ? site.reject(Message.WRITE_ONLY, name) : missing(site);
  }

  public Expr write(Site site) {
    if (Kind.UNION.has(site.type(0))) {
      return onUnion(site, ClassInfo.setter(name), this::write);
    }
    Span span = site.span();
    Expr object = receiver(site);
    ClassInfo info = classes.find(object.type());
    if (info == null || !info.has(name)) {
      throw missing(site);
    }
    Variable field = info.fields().get(name);
    Signature setter = info.methods().get(ClassInfo.setter(name));
    if (field != null) {
      return Exprs.assign(
          span,
          Exprs.field(span, object, field),
          site.operandAs(1, Generics.substitute(field.type(), Generics.bindings(object.type()))));
    } else if (setter == null) {
      throw site.reject(Message.MEMBER_NOT_ASSIGNABLE, name, info.name());
    }
    return Operands.store(
        site,
        List.of(object, site.operandAs(1, TypeArguments.parameter(object.type(), setter, 0))),
        all -> Exprs.call(span, all.get(0), setter.function(), all.subList(1, 2)));
  }

  public Rule call(List<ArgumentSyntax> forms) {
    return call(forms, List.of());
  }

  public Rule call(List<ArgumentSyntax> forms, List<Type> types) {
    Rule call = site -> call(site, forms, types);
    return site -> Kind.UNION.has(site.type(0)) ? onUnion(site, name, call) : call.apply(site);
  }

  /** Applies the rule to the union's interface if that has the method, and else to each member. */
  private Expr onUnion(Site site, String key, Rule rule) {
    Type keptIn = site.type(0).representation();
    if (classes.method(keptIn, key) == null) {
      return Unions.dispatch(site, name, rule, false);
    }
    Expr object = Exprs.cast(site.operand(0), keptIn);
    return Exprs.operation(site.span(), name, rule, Operands.prepend(object, site.untypedFrom(1)));
  }

  private Expr call(Site site, List<ArgumentSyntax> forms, List<Type> types) {
    Expr object = receiver(site);
    ClassInfo info = classes.find(object.type());
    if (info == null) {
      if (!Methods.has(object.type(), name)) {
        throw missing(site);
      }
      Arguments.requirePlain(site, name, forms);
      return Methods.call(site, name, classes);
    }
    Signature method = info.methods().get(name);
    if (method != null) {
      return Calls.method(classes, site, object, method, forms, types);
    }
    Expr callee = Exprs.operation(site.span(), name, this::read, object);
    List<Expr> operands = Operands.prepend(callee, site.untypedFrom(1));
    return Exprs.operation(site.span(), name, Calls.value(classes, forms), operands);
  }

  private Expr receiver(Site site) {
    Expr object =
        classes.find(site.type(0)) == null
            ? Unions.bounded(site, site.operand(0))
            : site.operand(0);
    ClassInfo info = classes.find(object.type());
    if (info == null || !ClassInfo.isInternal(name)) {
      return object;
    }
    for (ClassInfo known : trusted) {
      if (known == info) {
        return object;
      } else if (known.view() == info) {
        return site.typed(Exprs.cast(object, known.type()));
      }
    }
    throw info.has(name) ? site.reject(Message.INTERNAL_MEMBER, name, info.name()) : missing(site);
  }

  /** A method as a value, tied to the object that it was read from. */
  private static Expr bound(Site site, Expr object, Signature method) {
    Span span = site.span();
    Type target = FunctionValues.wanted(site, method);
    Variable owner = Variable.declared(span, TypeNames.word(object.type()), object.type());
    List<Variable> parameters =
        method
            .copyFor(new Function(span, method.name()), Generics.bindings(object.type()))
            .function()
            .parameters();
    boolean isThis = object instanceof Expr.This;
    Expr receiver = isThis ? object : Exprs.read(span, owner);
    java.util.function.Function<List<Expr>, Expr> call =
        arguments -> Exprs.call(span, receiver, method.function(), arguments);
    Expr lambda =
        target == null
            ? Exprs.forwarding(span, parameters, call)
            : new FunctionAdapter(site, target).of(method, call);
    return isThis
        ? lambda
        : Exprs.sequence(span, List.of(new Stmt.Declare(span, owner, object)), lambda);
  }

  private Rejection missing(Site site) {

    List<String> known = Methods.namesFor(site.type(0));
    ClassInfo info = classes.find(site.type(0));
    Problem problem =
        Problem.error(site.span(), Message.NO_MEMBER, site.describe(site.type(0)), name)
            .suggesting(name, info == null ? known : info.memberNames());
    return new Rejection(
        known.isEmpty() || problem.edit() != null
            ? problem
            : problem.withNote("it has " + Words.quoted(known)));
  }
}
