package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import dev.loopwright.runtime.nougaro.Values;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What parentheses do after a value that is not known by its name. */
public final class CallRules {
  public static final Rule CALL_OR_INDEX = CallRules::callOrIndex;

  private CallRules() {}

  /** Parentheses after a value, which index a list or a str and call anything else. */
  public static Expr callOrIndex(Site site) {
    Span span = site.span();
    Expr callee = Coerce.present(site, site.operand(0));
    List<Expr> arguments = site.operands().subList(1, site.operandCount());
    boolean isList = Types.isList(callee.type());
    if ((isList || callee.type().equals(Type.STRING)) && !arguments.isEmpty()) {
      if (isList && arguments.size() == 1 && arguments.get(0).type() == Type.Primitive.INT) {
        return Exprs.callMethod(span, callee, "get", arguments);
      }
      List<Expr> all = new ArrayList<>(List.of(callee));
      arguments.forEach(index -> all.add(Coerce.position(index)));
      String method = arguments.size() == 1 ? "get" : "pick";
      return Exprs.callStatic(span, isList ? Lists.class : Strings.class, method, all);
    }
    if (callee.type() instanceof Type.Callable) {
      return Exprs.invoke(span, callee, arguments);
    }
    return call(
        site,
        callee,
        "call",
        arguments.stream().map(argument -> Coerce.dynamic(site, argument)).toList());
  }

  /** Like {@link #callOrIndex}, with the arguments in a list. */
  public static Expr callWithList(Site site) {
    Expr callee = site.operand(0);
    return call(
        site,
        callee,
        "callWith",
        List.of(site.convert(site.operand(1), Type.of(List.class, Type.DYNAMIC))));
  }

  private static Expr call(Site site, Expr callee, String method, List<Expr> arguments) {
    if (callee.type().is(Func.class)) {
      return Exprs.callMethod(site.span(), callee, method, arguments);
    }
    List<Expr> all = new ArrayList<>(List.of(Coerce.dynamic(site, callee)));
    all.addAll(arguments);
    return Exprs.callStatic(site.span(), Values.class, method, all);
  }
}
