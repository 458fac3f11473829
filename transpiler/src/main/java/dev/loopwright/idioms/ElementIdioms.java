package dev.loopwright.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Idioms that reach, add and remove the elements of one list, array or queue. */
record ElementIdioms(IdiomSite site) {
  /** What the dialects call their functions that make one value of all the elements. */
  private static final Set<String> SUMMARIES =
      Set.of("sumWhole", "product", "max", "min", "join", "text");

  @Nullable Expr translate() {
    boolean isMethod = site.call().receiver() != null;
    if (site.count() > 0
        && site.facts().purpose() == Purpose.RUNNING
        && SUMMARIES.contains(site.name())
        && !isMethod) {
      return summary();
    }
    if (site.count() == 0
        || !ContainerKind.of(site.formerType(0)).is(List.class)
        || !(isMethod || site.isOf(Lists.class) || site.isOf(Collections.class))) {
      return null;
    }
    // The unboxed lists have their own spellings of the methods of List.
    String suffix = RuntimeTypes.unboxedSuffix(site.formerType(0));
    String name =
        site.name().equals("removeAt")
            ? "remove"
            : suffix.isEmpty() ? site.name() : site.name().replace(suffix, "");
    Expr list = site.operand(0);
    if (name.equals("copy") && isMethod) {
      return new ListIdioms(site).copy(list);
    } else if (JavaContainers.isArray(list.type())) {
      return ofArray(name, list);
    } else if (list.type().is(ArrayDeque.class)) {
      return ofQueue(name, list);
    } else if (!isMethod) {
      return JavaContainers.isPlainList(list.type()) ? ofList(name, list) : null;
    }
    boolean changed =
        !list.type().underlying().equals(site.formerType(0))
            && (RuntimeTypes.unboxedElement(site.formerType(0)) != null
                || list.type().is(Deque.class));
    boolean inspects = Set.of("toString", "contains", "indexOf", "equals").contains(name);
    return changed
            && (!inspects
                || (JavaContainers.isOrdinary(JavaContainers.element(list.type()))
                    && !list.type().is(Deque.class)))
        ? same(name, list)
        : null;
  }

  /** One pass over a copy costs less than keeping a list for the whole program. */
  private @Nullable Expr summary() {
    if (!JavaContainers.isArray(site.operand(0).type())
        || RuntimeTypes.unboxedElement(site.formerType(0)) == null
        || !site.operands().stream()
            .skip(1)
            .allMatch(each -> each.isAtom() && JavaContainers.isOrdinary(each.type()))) {
      return null;
    }
    Type.Library list = (Type.Library) site.formerType(0);
    List<Expr> operands = new ArrayList<>(site.operands());
    operands.set(0, Typed.callStatic(site.span(), list.javaClass(), "of", list, site.operand(0)));
    return Typed.withOperands(site.call(), operands);
  }

  private @Nullable Expr same(String name, Expr receiver) {
    Expr.LibraryCall call =
        Jdk.method(
            receiver,
            name,
            site.type(),
            site.operands().subList(1, site.count()).toArray(new Expr[0]));
    return call.target() == null
            || (site.count() == 2
                && name.equals("addAll")
                && JavaContainers.isArray(site.operand(1).type()))
        ? null
        : call;
  }

  private @Nullable Expr ofArray(String name, Expr array) {
    return switch (name) {
      case "size" -> JavaContainers.length(array);
      case "isEmpty" -> Typed.binary(Operator.EQUAL, JavaContainers.length(array), site.literal(0));
      case "get" -> element(array, site.operand(1));
      case "set" ->
          site.facts().isUnused() || site.type() == Primitive.VOID
              ? Typed.sequence(
                  List.of(Typed.assign(element(array, site.operand(1)), site.operand(2))),
                  Exprs.nothing(site.span()))
              : null;
      case "last" ->
          site.let(
              array,
              "elements",
              held ->
                  element(
                      held,
                      site.mayFailDifferently()
                          ? lastIndex(held)
                          : Jdk.call(
                              site.span(),
                              Lists.class,
                              "lastIndex",
                              Primitive.INT,
                              JavaContainers.length(held))));
      case "swap" ->
          site.operands().stream().noneMatch(LibraryMethods::mayAct) ? swap(array) : null;
      case "contains" -> contains(array);
      default -> null;
    };
  }

  private Expr element(Expr array, Expr index) {
    return new Expr.Element(site.span(), array, index, JavaContainers.element(array.type()));
  }

  private Expr lastIndex(Expr list) {
    return Typed.binary(Operator.SUBTRACT, JavaContainers.length(list), site.literal(1));
  }

  private @Nullable Expr swap(Expr array) {
    Expr first = element(array, site.operand(1));
    Expr second = element(array, site.operand(2));
    if (Trees.anyExpr(
        site.operand(2),
        part -> part instanceof Expr.Element || part instanceof Expr.LibraryCall)) {
      return null;
    }
    Variable swapped = Variable.declared(site.span(), "swapped", first.type());
    return Typed.sequence(
        List.of(
            new Stmt.Declare(site.span(), swapped, first),
            Typed.assign(first, second),
            Typed.assign(second, Typed.read(site.span(), swapped))),
        Exprs.nothing(site.span()));
  }

  private @Nullable Expr contains(Expr array) {
    return JavaContainers.element(array.type()).equals(Type.STRING)
        ? Jdk.method(
            Jdk.call(site.span(), Arrays.class, "asList", Type.of(List.class, Type.STRING), array),
            "contains",
            site.type(),
            site.operand(1))
        : null;
  }

  private @Nullable Expr ofList(String name, Expr list) {
    return !site.mayFailDifferently() || !site.isOf(Lists.class)
        ? null
        : switch (name) {
          case "last" ->
              site.let(
                  list, "elements", held -> Jdk.method(held, "get", site.type(), lastIndex(held)));
          case "pop" ->
              site.let(
                  list,
                  "elements",
                  held -> Jdk.method(held, "remove", site.type(), lastIndex(held)));
          default -> null;
        };
  }

  private @Nullable Expr ofQueue(String name, Expr queue) {
    boolean atFront =
        site.count() == 2 && Objects.equals(Constants.wholeValueOf(site.operand(1)), 0L);
    return switch (name) {
      case "size", "isEmpty", "clear" -> same(name, queue);
      case "add" -> site.count() == 2 ? same(name, queue) : null;
      case "appendLeft" -> same("addFirst", queue);
      case "popLeft" -> end(queue, "removeFirst");
      case "remove" -> atFront ? end(queue, "removeFirst") : null;
      case "get" -> atFront ? end(queue, "getFirst") : null;
      case "pop" -> end(queue, "removeLast");
      case "last" -> end(queue, "getLast");
      default -> null;
    };
  }

  private @Nullable Expr end(Expr queue, String name) {
    return site.mayFailDifferently() ? Jdk.method(queue, name, site.type()) : null;
  }
}
