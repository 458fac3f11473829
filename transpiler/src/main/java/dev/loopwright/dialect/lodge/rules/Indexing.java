package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.OperatorMethods;
import dev.loopwright.dialect.lodge.model.TypeArguments;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.runtime.lodge.Checked;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads, slices and stores with square brackets. The first operand is the container. */
public final class Indexing {
  private final Classes classes;

  public Indexing(Classes classes) {
    this.classes = classes;
  }

  public Expr read(Site site) {
    Span span = site.span();
    Expr container = site.operand(0);
    Type type = container.type();
    return switch (Kind.of(type)) {
      case LIST ->
          Exprs.callMethod(span, container, Sequences.accessor("get", type), position(site));
      case ARRAY -> Exprs.element(span, container, position(site));
      case STRING -> Exprs.callMethod(span, container, "charAt", position(site));
      case DICTIONARY ->
          Exprs.callStatic(
              span, Dictionaries.class, "get", container, site.operandAs(1, Types.element(type)));
      case TUPLE -> tuplePart(site, container);
      case UNION -> Unions.dispatch(site, "[]", this::read, false);
      default ->
          Calls.plainly(classes, span, method(site, OperatorMethods.INDEX), site.untypedFrom(0));
    };
  }

  /** The operands are the container, the index and the value. */
  public Expr write(Site site) {
    Span span = site.span();
    Expr container = site.operand(0);
    Type type = container.type();
    List<Type> parts = type.parts();
    return switch (Kind.of(type)) {
      case ARRAY ->
          Exprs.assign(
              span,
              Exprs.element(span, container, position(site)),
              site.operandAs(2, parts.get(0)));
      case LIST -> {
        Operands.requireChangeable(site, type);
        List<Expr> operands = List.of(container, position(site), site.operandAs(2, parts.get(0)));
        yield Operands.store(site, operands, libraryCall(span, Sequences.accessor("set", type)));
      }
      case DICTIONARY -> {
        Expr key = site.operandAs(1, parts.get(0));
        List<Expr> operands = List.of(container, key, site.operandAs(2, parts.get(1)));
        yield Operands.store(site, operands, libraryCall(span, "put"));
      }
      case STRING, TUPLE -> throw site.reject(Message.IMMUTABLE, site.describe(type));
      case UNION -> Unions.dispatch(site, "[]", this::write, false);
      default -> {
        boolean valueFirst = classes.method(type, OperatorMethods.SET) != null;
        Signature method = method(site, valueFirst ? OperatorMethods.SET : OperatorMethods.STORE);
        Expr index = site.operandAs(1, TypeArguments.parameter(type, method, valueFirst ? 1 : 0));
        Expr value = site.operandAs(2, TypeArguments.parameter(type, method, valueFirst ? 0 : 1));
        yield Operands.store(
            site,
            List.of(container, index, value),
            all ->
                Calls.plainly(
                    classes,
                    span,
                    method,
                    valueFirst ? List.of(all.get(0), all.get(2), all.get(1)) : all));
      }
    };
  }

  /**
   * Only a struct's {@code [set]} takes a slice. The operands are the object, the bounds and the
   * value.
   */
  public Expr writeSlice(Site site) {
    Signature method = classes.method(site.type(0), OperatorMethods.SET);
    if (method == null) {
      throw site.reject(Message.SLICE_ASSIGNED, site.describe(site.type(0)));
    }
    int last = site.operandCount() - 1;
    List<Expr> operands = new ArrayList<>(site.untypedFrom(0).subList(0, last));
    operands.add(site.operandAs(last, TypeArguments.parameter(site.type(0), method, 0)));
    return Operands.store(
        site,
        operands,
        all -> {
          List<Expr> values = new ArrayList<>(all.subList(0, last));
          values.add(1, all.get(last));
          return Calls.plainly(classes, site.span(), method, values);
        });
  }

  /** A slice of anything. The operands after the container are the start, the end and the step. */
  public Expr anySlice(Site site) {
    if (Kind.CLASS.has(site.type(0))) {
      return read(site);
    } else if (site.operandCount() > 3) {
      return stepped(site);
    }
    return Sequences.slice(site);
  }

  private static Operands.Store libraryCall(Span span, String method) {
    return all -> Exprs.callMethod(span, all.get(0), method, all.subList(1, all.size()));
  }

  private static Expr position(Site site) {
    LateFaults.checkIndex(site, site.operand(1), "length(" + site.untyped(0).span().text() + ")");
    return Operands.position(site, 1);
  }

  private static Expr tuplePart(Site site, Expr tuple) {
    Long index = Constants.wholeValueOf(site.operand(1));
    if (index == null) {
      return Exprs.callMethod(site.span(), Tuples.asList(site, tuple), "get", position(site));
    } else if (index < 0 || index >= Types.size(tuple.type())) {
      throw site.reject(Message.NO_TUPLE_ITEM, site.describe(tuple.type()), index);
    }
    return Tuples.part(site.span(), tuple, index.intValue());
  }

  private Signature method(Site site, String key) {
    Signature method = classes.method(site.type(0), key);
    if (method == null) {
      throw site.reject(Message.NO_OPERATOR, site.describe(site.type(0)), key);
    }
    return method;
  }

  private Expr stepped(Site site) {
    Span span = site.span();
    Type type = site.type(0);
    if (!Kind.LIST.has(type) && !Kind.STRING.has(type)) {
      throw site.reject(Message.SLICE_WITH_STEP, site.describe(type));
    }
    Expr whole = site.typed(site.once(site.operand(0), "whole"));
    Expr end =
        site.type(2) == Types.NONE ? Sequences.length(span, whole) : Operands.position(site, 2);
    Expr part =
        Exprs.callStatic(
            span,
            Checked.class,
            "everyNth",
            Exprs.operation(span, "[]", Sequences::slice, whole, position(site), end),
            Operands.position(site, 3));
    return Kind.LIST.has(type) ? Containers.adoptList(part, type) : part;
  }
}
