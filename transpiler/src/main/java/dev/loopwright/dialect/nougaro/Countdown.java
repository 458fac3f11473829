package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.nougaro.model.Routine;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.IntArithmetic;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.math.BigInteger;
import java.util.List;

/**
 * Keeps a {@code long} the parameter that a recursion steps towards a base case, as in {@code if n
 * == 0 then 1 else n * f(n - 1)}. To overflow, it would have to start at the very end of the range
 * and move away from that case, which no stack is deep enough to come back to.
 */
final class Countdown {
  private Countdown() {}

  /** An argument of a call of a function by its name. */
  static Expr argument(Body body, Routine callee, int index, Node argument) {
    Expr value = body.value(argument);
    if (body.frame.routine == callee
        && index < callee.signature.parameters().size()
        && argument instanceof Node.Apply step
        && step.children().get(0) instanceof Node.Name name
        && name.text().equals(callee.signature.parameters().get(index))
        && callee.frame.body.contains(node -> isBaseCase(body, node, name))) {
      return Exprs.operation(
          argument.span(), "step", site -> IntArithmetic.wrapping(site.operand(0)), value);
    }
    return value;
  }

  private static boolean isBaseCase(Body body, Node node, Node.Name parameter) {
    return node instanceof Node.Chain test
        && (test.operators().equals(List.of("==")) || test.operators().equals(List.of("!=")))
        && test.children().get(0) instanceof Node.Name name
        && name.text().equals(parameter.text())
        && isSmall(body, test.children().get(1));
  }

  private static boolean isSmall(Body body, Node node) {
    if (node instanceof Node.Call call) {
      return body.names.meaning(call.callee()) instanceof Builtin builtin
          && builtin.name().equals("len");
    }
    return node instanceof Node.Constant constant
        && constant.value() instanceof BigInteger number
        && number.bitLength() < Integer.SIZE;
  }
}
