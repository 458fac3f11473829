package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.CallRules;
import dev.loopwright.dialect.nougaro.rules.Comparison;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Where an untyped operation takes its value from, and where it stores its operands. A place is a
 * variable, a function's result, an attribute's name, or one of the records here.
 */
final class Transfers {
  /** The elements of the lists that one literal makes, and of their copies. */
  record Elements(Span literal) {}

  /** A parameter of all the methods that have a name. */
  record Argument(String method, int position) {
    static final int EVERY = -1;
  }

  /** The result of all the methods that have a name. */
  record Result(String method) {}

  /** The source is an expression or a place. */
  record Store(Object place, Object source) {}

  /** What code that the analysis does not see may give or get. As a list, any list or function. */
  static final Object OUTSIDE = new Object();

  private static final Set<String> SAME_LIST =
      Set.of(
          "append",
          "insert",
          "replace",
          "extend",
          "reverse",
          "sort",
          "copy",
          "in",
          "-",
          "+",
          Operations.OR_NONE);
  private static final Set<String> ONE_ELEMENT = Set.of("pop", "get", "max", "min", "/");
  private static final Set<String> RESIZING =
      Set.of("append", "insert", "extend", "pop", "+", "-", "*");
  private static final Set<String> WITHOUT_LISTS =
      Set.of(
          "print",
          "input",
          "str",
          "len",
          "int",
          "float",
          "round",
          "upper",
          "lower",
          "ord",
          "chr",
          "sqrt",
          "randint",
          "random",
          Operations.TRUTH,
          Presence.NO_VALUE);

  private final java.util.function.Function<Expr, Set<Object>> lists;

  /**
   * @param lists the {@link Elements} of the lists that an expression may yield
   */
  Transfers(java.util.function.Function<Expr, Set<Object>> lists) {
    this.lists = lists;
  }

  /** A variable may be spelt like a built-in. */
  private static String nameOf(Expr.Operation operation) {
    return operation.rule() instanceof Presence ? Operations.OR_NONE : operation.name();
  }

  /**
   * The expressions and places whose value the operation may yield. Numbers that it computes are
   * not among them.
   */
  Collection<?> sources(Expr.Operation operation) {
    String name = nameOf(operation);
    List<Expr> operands = operation.operands();
    if (operation.rule() instanceof Members.Fetch fetch) {
      return List.of(fetch.members().areAllFields() ? fetch.members().name() : OUTSIDE);
    } else if (operation.rule() instanceof Members.Invoke call) {
      List<Object> all = new ArrayList<>(indexed(operation));
      all.add(
          call.members().mayBeExport() || (operands.size() != 2 && !all.isEmpty())
              ? OUTSIDE
              : new Result(call.members().name()));
      return all;
    } else if (operation.rule() instanceof Members.Store store) {
      return List.of(store.members().name());
    } else if (readsElement(operation)) {
      return indexed(operation);
    } else if (operation.rule() instanceof Comparison
        || name.equals(ListRules.LITERAL)
        || WITHOUT_LISTS.contains(name)) {
      return List.of();
    } else if (SAME_LIST.contains(name) && !operands.isEmpty()) {
      return operands.subList(0, 1);
    } else if (operation.rule() instanceof Arithmetic) {
      return name.equals("*") ? operands : List.of();
    }
    return List.of(OUTSIDE);
  }

  static boolean readsElement(Expr.Operation operation) {
    return ONE_ELEMENT.contains(nameOf(operation))
        || (operation.rule() == CallRules.CALL_OR_INDEX && operation.operands().size() == 2);
  }

  /** The lists that the operation applies to. */
  Set<Object> indexed(Expr.Operation operation) {
    Members members =
        operation.rule() instanceof Members.Invoke call
            ? call.members()
            : operation.rule() instanceof Members.Store store ? store.members() : null;
    return lists.apply(
        members == null
            ? operation.operands().get(0)
            : Exprs.operation(operation.span(), ".", new Attribute(members.name())));
  }

  /**
   * Stands for the value of an attribute, where an operation has no operand for it. It is never
   * applied.
   */
  record Attribute(String name) implements Rule {
    @Override
    public Expr apply(Site site) {
      throw site.mismatch();
    }
  }

  /** The lists whose length the operation itself may change. */
  Set<Object> resized(Expr.Operation operation) {
    if (operation.rule() instanceof Members.Store store
        ? RESIZING.contains(store.update().operator())
        : RESIZING.contains(nameOf(operation))) {
      return indexed(operation);
    }
    return Set.of();
  }

  List<Store> stores(Expr.Operation operation) {
    List<Store> stores = new ArrayList<>();
    List<Expr> operands = operation.operands();
    String name = nameOf(operation);
    if (operation.rule() instanceof Members.Store store) {
      name = store.update().operator();
      if (name.isEmpty() || name.equals("*")) {
        stores.add(new Store(store.members().name(), operands.get(1)));
      } else if (name.equals("/")) {
        indexed(operation).forEach(list -> stores.add(new Store(store.members().name(), list)));
      }
    } else if (operation.rule() instanceof Members.Fetch fetch && !fetch.members().areAllFields()) {
      String member = fetch.members().name();
      return List.of(
          new Store(OUTSIDE, member),
          new Store(OUTSIDE, new Result(member)),
          new Store(new Argument(member, Argument.EVERY), OUTSIDE));
    } else if (operation.rule() instanceof Members.Invoke call) {
      if (call.members().hasDefaults()) {
        stores.add(new Store(new Argument(call.members().name(), Argument.EVERY), OUTSIDE));
      }
      for (int i = 1; i < operands.size(); i++) {
        stores.add(new Store(new Argument(call.members().name(), i - 1), operands.get(i)));
      }
    }
    switch (name) {
      case ListRules.LITERAL ->
          operands.forEach(value -> stores.add(new Store(new Elements(operation.span()), value)));
      case "append", "insert", "+" ->
          indexed(operation).forEach(list -> stores.add(new Store(list, operands.get(1))));
      case "replace" ->
          indexed(operation).forEach(list -> stores.add(new Store(list, operands.get(2))));
      case "extend", "*" -> {
        for (Object list : indexed(operation)) {
          lists.apply(operands.get(1)).forEach(more -> stores.add(new Store(list, more)));
        }
      }
      default -> {
        if (sources(operation).contains(OUTSIDE)) {
          operands.forEach(value -> stores.add(new Store(OUTSIDE, value)));
          if (operation.rule() instanceof Members.Invoke call) {
            stores.add(new Store(OUTSIDE, call.members().name()));
            stores.add(new Store(OUTSIDE, new Result(call.members().name())));
          }
        }
      }
    }
    return stores;
  }

  /** A call, without the operation that gives None if it has no result. */
  static Expr unwrapped(Expr expr) {
    return expr instanceof Expr.Operation call && nameOf(call).equals(Operations.OR_NONE)
        ? call.operands().get(0)
        : expr;
  }
}
