package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.java.layout.Style;
import java.util.List;
import java.util.function.Consumer;

/** Writes expressions, with parentheses only where precedence needs them. */
final class ExprWriter {
  private final Output out;
  private final Visibility visibility;
  private final CallWriter calls;
  private final AssignmentWriter assignments;

  ExprWriter(Output out, Visibility visibility, SettleCasts casts, StmtWriter statements) {
    this.out = out;
    this.visibility = visibility;
    this.assignments = new AssignmentWriter(out, casts.boxing, this);
    this.calls = new CallWriter(out, visibility, casts.members, this, statements);
  }

  void write(Expr expr, int lowestPrecedence) {
    boolean enclosed = Precedence.of(expr) < lowestPrecedence;
    out.text(enclosed ? "(" : "");
    write(expr);
    out.text(enclosed ? ")" : "");
  }

  void write(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      LiteralWriter.write(literal, out);
    } else if (expr instanceof Expr.Read read) {
      if (visibility.isGlobal(read.variable())) {
        ClassName home = out.types.modules.at(read.variable().span());
        if (visibility.isHiddenGlobal(read.variable()) || !home.equals(out.types.current())) {
          out.type(out.types.reach(home)).text(".");
        }
      }
      out.text(read.variable().name());
    } else if (expr instanceof Expr.Binary binary) {
      out.group(
          binary.operator().shortCircuits() ? Style.STACKED : Style.FILLED, () -> binary(binary));
    } else if (expr instanceof Expr.Unary unary) {
      boolean doubled =
          unary.operator() == Operator.NEGATE && !(unary.operand() instanceof Expr.Cast);
      out.text(unary.operator().symbol());
      write(unary.operand(), doubled ? Precedence.PRIMARY : Precedence.PREFIX);
    } else if (expr instanceof Expr.Conditional choice) {
      out.group(
          Style.STACKED, () -> conditional(choice, choice.otherwise() instanceof Expr.Conditional));
    } else if (expr instanceof Expr.Cast cast) {
      cast(cast);
    } else if (expr instanceof Expr.Assign assign) {
      assignments.write(assign, false);
    } else if (expr instanceof Expr.PostIncrement step) {
      write(step.place());
      out.text(step.down() ? "--" : "++");
    } else if (expr instanceof Expr.InstanceOf test) {
      write(test.operand(), Operator.LESS.precedence());
      out.text(" instanceof ").type(out.types.reifiable(test.tested()).box());
      out.text(test.binding() == null ? "" : " " + test.binding().name());
    } else if (expr instanceof Expr.NewArray array) {
      array(array);
    } else {
      member(expr);
    }
  }

  private void member(Expr expr) {
    if (expr instanceof Expr.This self) {
      out.text(self.asSuper() ? "super" : "this");
    } else if (expr instanceof Expr.Field field) {
      if (!(field.receiver() instanceof Expr.This) || visibility.isHiddenField(field.field())) {
        write(field.receiver(), Precedence.PRIMARY);
        out.text(".");
      }
      boolean isComponent =
          !(field.receiver() instanceof Expr.This)
              && field.receiver().type().underlying() instanceof Type.User user
              && user.declaration().kind() == TypeDeclaration.Kind.RECORD;
      out.text(field.field().name() + (isComponent ? "()" : ""));
    } else if (expr instanceof Expr.EnumConstant constant) {
      out.type(constant.type()).text("." + constant.constant().name());
    } else if (expr instanceof Expr.Element element) {
      write(element.array(), Precedence.PRIMARY);
      out.text("[");
      write(element.index());
      out.text("]");
    } else if (expr instanceof Expr.LibraryField field) {
      calls.holder(field.owner(), field.receiver());
      out.text("." + field.name());
    } else {
      calls.write(expr);
    }
  }

  private void binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    if (Precedence.isObscure(binary.left(), operator)) {
      write(binary.left(), Precedence.PRIMARY);
    } else if (binary.left() instanceof Expr.Binary left
        && left.operator().precedence() == operator.precedence()) {
      binary(left);
    } else {
      write(binary.left(), operator.precedence());
    }
    out.space();
    out.text(operator.symbol() + " ");
    Expr right = binary.right();
    boolean regroups =
        (right instanceof Expr.Literal literal && literal.value() instanceof String)
            || (operator.shortCircuits()
                && right instanceof Expr.Binary inner
                && inner.operator() == operator)
            || (binary.type().equals(Type.STRING) && startsWithText(right));
    int lowest = operator.precedence() + (regroups ? 0 : 1);
    write(right, Precedence.isObscure(right, operator) ? Precedence.PRIMARY : lowest);
    out.noteDivisor(binary);
  }

  /** Whether a sum joins text from its first operand on, so that it can join what precedes it. */
  private static boolean startsWithText(Expr expr) {
    return expr instanceof Expr.Binary sum
        ? startsWithText(sum.left())
        : expr.type().equals(Type.STRING);
  }

  /** A chain of choices is broken like a table, with a condition and its value in each row. */
  private void conditional(Expr.Conditional choice, boolean chained) {
    Runnable row =
        () -> {
          write(choice.condition(), Precedence.CONDITIONAL + 1);
          out.space();
          out.text("? ");
          write(choice.then(), Precedence.CONDITIONAL + 1);
        };
    if (chained) {
      out.group(Style.FILLED, row);
    } else {
      row.run();
    }
    out.space();
    out.text(": ");
    if (choice.otherwise() instanceof Expr.Conditional next) {
      conditional(next, true);
    } else {
      write(choice.otherwise(), Precedence.CONDITIONAL);
    }
  }

  private void cast(Expr.Cast cast) {
    Expr operand = cast.operand();
    boolean isFunction = operand instanceof Expr.Lambda;
    boolean isNull = operand.isNull();
    if (!isFunction
        && !isNull
        && out.types.isGeneric(cast.type())
        && out.types.of(operand.type()).equals(ClassName.OBJECT)) {
      out.suppressedWarnings.add("unchecked");
    }
    out.text("(").type(cast.type()).text(") ");
    // After a class in parentheses, a minus sign would subtract.
    boolean signed =
        !(cast.type().representation() instanceof Type.Primitive)
            && (operand instanceof Expr.Unary
                || (operand instanceof Expr.Literal literal && literal.value() instanceof Number));
    write(
        operand,
        isFunction ? Precedence.ASSIGNMENT : signed ? Precedence.PRIMARY : Precedence.PREFIX);
  }

  private void array(Expr.NewArray array) {
    Type type = array.arrayType();
    if (out.types.isGeneric(type)) {
      out.suppressedWarnings.add("unchecked");
      out.text("(").type(type).text(") ");
    }
    if (!array.sized()) {
      out.text("new ").type(out.types.reifiable(type)).text(" ");
      elements("{", array);
      return;
    }
    int dimensions = 0;
    for (; type.underlying() instanceof Type.Array outer; dimensions++) {
      type = outer.element();
    }
    out.text("new ").type(out.types.reifiable(type));
    for (int i = 0; i < dimensions; i++) {
      out.text("[");
      if (i < array.operands().size()) {
        write(array.operands().get(i));
      }
      out.text("]");
    }
  }

  /** The rows of an array need no {@code new} of their own. */
  void elements(String opening, Expr.NewArray array) {
    list(
        opening,
        array.operands(),
        "}",
        item -> {
          if (item instanceof Expr.NewArray row
              && !row.sized()
              && row.type().equals(array.arrayType().element())
              && !out.types.isGeneric(row.type())) {
            elements("{", row);
          } else {
            write(item);
          }
        });
  }

  void list(String opening, List<Expr> items, String closing) {
    list(opening, items, closing, this::write);
  }

  private void list(String opening, List<Expr> items, String closing, Consumer<Expr> writing) {
    out.text(opening)
        .group(
            Style.LIST,
            () -> {
              for (int i = 0; i < items.size(); i++) {
                if (i > 0) {
                  out.text(",").space();
                } else {
                  out.joint();
                }
                writing.accept(items.get(i));
              }
            });
    out.text(closing);
  }

  /** An expression whose value is not used, so that adding one may be written {@code x++}. */
  void effect(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      assignments.write(assign, true);
    } else {
      write(expr);
    }
  }

  /** The operator of an assignment or declaration, and its value. */
  void initial(String operator, Expr value) {
    out.text(" " + operator)
        .group(
            Style.RELUCTANT,
            () -> {
              out.space();
              write(value);
            });
  }
}
