package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtins;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.rules.Types;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** Translates {@code var} and {@code del}. All values are computed before any is stored. */
final class Assignments {
  private final Body body;

  Assignments(Body body) {
    this.body = body;
  }

  void statement(Node.Assign assignment, List<Stmt> out) {
    Span span = assignment.span();
    Node first = assignment.values().get(0);
    if (isFixed(assignment)) {
      if (Definitions.isOne(first)) {
        body.statement(first, out);
      }
    } else if (assignment.targets().size() == 1
        && assignment.operator().isEmpty()
        && assignment.targets().get(0) instanceof Node.Name name) {
      Variable variable = body.frame.variable(name.text());
      if (first instanceof Node.Loop loop
          && !loop.contains(part -> mentions(part, name))
          && !body.context.readByFunctions.contains(name.text())) {
        body.loops.collect(loop, variable, out);
      } else {
        body.into(
            first,
            value -> Stmt.evaluate(Exprs.assign(span, Exprs.read(name.span(), variable), value)),
            out);
      }
    } else {
      for (Expr store : stores(assignment, out, false)) {
        Stmt plain = Stmt.evaluate(store);
        boolean adds = assignment.operator().equals("+") && store instanceof Expr.Assign;
        out.add(adds ? new Stmt.Deferred(span, Assignments::addInPlace, plain) : plain);
      }
    }
  }

  /**
   * {@code var xs += x} changes the list itself. What is left to assign is the list as it was,
   * which shows in the Java only if the two sides became different variables.
   */
  private static Stmt addInPlace(Site site, Stmt shape) {
    if (((Stmt.Evaluate) shape).expr() instanceof Expr.Assign assign
        && assign.value() instanceof Expr.Operation sum
        && Types.isList(site.branch(sum.operands().get(0)).type())) {
      Expr same = Exprs.assign(assign.span(), assign.place(), sum.operands().get(0));
      return Stmt.block(shape.span(), Stmt.evaluate(sum), Stmt.evaluate(same));
    }
    return shape;
  }

  Expr value(Node.Assign assignment) {
    if (isFixed(assignment)) {
      return body.value(assignment.values().get(0));
    }
    List<Stmt> first = new ArrayList<>();
    List<Expr> stores = stores(assignment, first, true);
    Expr value = stores.size() == 1 ? stores.get(0) : ListRules.literal(assignment.span(), stores);
    return first.isEmpty() ? value : Exprs.sequence(assignment.span(), first, value);
  }

  private boolean isFixed(Node.Assign assignment) {
    return assignment.targets().get(0) instanceof Node.Name name
        && body.frame.fixed.containsKey(name.text());
  }

  private List<Expr> stores(Node.Assign assignment, List<Stmt> first, boolean keepsOrder) {
    List<Node> targets = assignment.targets();
    List<Expr> values = new ArrayList<>(body.values(assignment.values()));
    int last = targets.size() - 1;
    // With distinct plain names, the last value can go straight to its variable, ahead of the rest.
    boolean lastFirst =
        !keepsOrder
            && assignment.operator().isEmpty()
            && new HashSet<>(assignment.boundNames()).size() == targets.size();
    boolean together = needsValuesFirst(assignment);
    List<Expr> stores = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      boolean direct =
          !together || (i == last && lastFirst) || values.get(i) instanceof Expr.Literal;
      Expr value =
          direct
              ? values.get(i)
              : Operations.keep(values.get(i), temporaryName(assignment, i), first);
      stores.add(store(assignment, targets.get(i), value));
    }
    if (together && lastFirst) {
      Collections.rotate(stores, 1);
    }
    return stores;
  }

  private static String temporaryName(Node.Assign assignment, int index) {
    Node target = assignment.targets().get(index);
    String name =
        target instanceof Node.Attribute attribute ? attribute.name() : ((Node.Name) target).text();
    return assignment.operator().isEmpty() ? "new_" + name : name + "_change";
  }

  /** Whether storing or reading a target as we go could change a value, or be changed by one. */
  private boolean needsValuesFirst(Node.Assign assignment) {
    List<Node> targets = assignment.targets();
    for (int i = 0; i < targets.size(); i++) {
      Node value = assignment.values().get(i);
      Node target = targets.get(i);
      boolean pure = body.calls.isPure(value);
      if (target instanceof Node.Attribute attribute
          ? !pure
              && !(assignment.operator().isEmpty() && isUntouchedName(attribute.receiver(), value))
          : !assignment.operator().isEmpty() && !isUntouchedName(target, value)) {
        return true;
      }
      for (Node earlier : targets.subList(0, i)) {
        boolean shared =
            !(earlier instanceof Node.Name name)
                || body.context.readByFunctions.contains(name.text());
        if (value.contains(part -> mentions(part, earlier)) || (shared && !pure)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUntouchedName(Node node, Node by) {
    return node instanceof Node.Name name
        && !by.contains(part -> part.boundNames().contains(name.text()));
  }

  private static boolean mentions(Node node, Node target) {
    if (target instanceof Node.Attribute attribute) {
      return node instanceof Node.Attribute other && other.name().equals(attribute.name());
    }
    String name = ((Node.Name) target).text();
    return (node instanceof Node.Name other && other.text().equals(name))
        || node.boundNames().contains(name);
  }

  private Expr store(Node.Assign assignment, Node target, Expr value) {
    Span span = assignment.targets().size() == 1 ? assignment.span() : target.span();
    String operator = assignment.operator();
    if (target instanceof Node.Attribute attribute) {
      if (body.names.symbol(attribute.receiver()) != null
          && !(body.names.symbol(attribute.receiver()) instanceof Symbol.Exported)) {
        body.context.problems.error(span, Message.STATIC_ATTRIBUTE_ASSIGNED);
      }
      Rule rule =
          new Members.Store(new Members(body.context, attribute.name()), new Arithmetic(operator));
      return Exprs.operation(span, "=", rule, body.value(attribute.receiver()), value);
    }
    Node.Name name = (Node.Name) target;
    if (!operator.isEmpty() && !body.names.isOwn(name)) {
      return notOwn(name, List.of(value));
    }
    Expr stored =
        operator.isEmpty()
            ? value
            : Operations.apply(span, operator, List.of(body.names.read(name), value));
    return Exprs.assign(span, Exprs.read(name.span(), body.frame.variable(name.text())), stored);
  }

  void delete(Node.Delete deletion, List<Stmt> out) {
    Span span = deletion.span();
    Node.Name name = deletion.name();
    if (!body.names.isOwn(name)) {
      // A built-in can be deleted at the top level. Only a program that fails would miss it.
      if (body.frame.parent != null || Builtins.find(name.text()) == null) {
        out.add(Stmt.evaluate(notOwn(name, List.of())));
      }
      return;
    }
    out.add(Stmt.evaluate(body.names.read(name)));
    out.add(
        Stmt.assign(span, body.frame.variable(name.text()), body.names.initial(span, name.text())));
  }

  private Expr notOwn(Node.Name name, List<Expr> evaluatedFirst) {
    Message kind = body.frame.parent == null ? Message.NOT_DEFINED : Message.OUTER_VARIABLE_CHANGED;
    return body.context.failure(
        Problem.error(name.span(), kind, name.text())
            .suggesting(name.text(), body.frame.visibleNames()),
        evaluatedFirst);
  }
}
