package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ArgumentsContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StepContext;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Translates calls: directly if the function is known, and otherwise through its value. */
record Calls(Translation translation, Expressions expressions) {

  /**
   * One call.
   *
   * @param statement the statement that is nothing but this call, if there is one
   */
  private record Call(
      Span span, Supplier<List<Expr>> arguments, @Nullable SentenceContext statement) {}

  /** {@code owner IZ callee YR ... MKAY}. */
  Expr call(NamedContext node) {
    return call(of(node, node.expression()), node.reference(0), node.callee);
  }

  /** A call by bare name. */
  Expr call(BareCallContext node) {
    List<ExpressionContext> arguments = new ArrayList<>();
    for (ArgumentsContext rest = node.arguments();
        rest.expression() != null;
        rest = rest.arguments()) {
      arguments.add(rest.expression());
    }
    return call(of(node, arguments), named(node.FUNCTION().getSymbol()));
  }

  /** The call that steps a loop's counter. */
  Expr call(StepContext step, Expr counter) {
    Call call = new Call(translation.span(step), () -> List.of(counter), null);
    return step.bareCallee == null
        ? call(call, step.owner, step.callee)
        : call(call, named(step.bareCallee));
  }

  private Target named(Token name) {
    return expressions.references.target(translation.span(name), name.getText());
  }

  private Call of(ExpressionContext node, List<ExpressionContext> arguments) {
    SentenceContext statement =
        node.getParent() instanceof SentenceContext sentence ? sentence : null;
    return new Call(translation.span(node), () -> expressions.translate(arguments), statement);
  }

  private Expr call(Call call, ReferenceContext owner, ReferenceContext callee) {
    List<PartContext> path = Syntax.path(owner, callee);
    if (path.size() == 1) {
      return call(call, expressions.references.target(path));
    }
    String first = Syntax.name(path.get(0));
    String name = Syntax.name(path.get(1));
    if (path.size() == 2 && first != null && name != null) {
      UserLibrary own = translation.libraries.get(first);
      if (own != null
          && translation.symbols.variable(translation.block(), first, call.span.start()) == null) {
        List<Expr> arguments = call.arguments.get();
        translation.notePrints();
        translation.mayStop();
        return own.call(translation, call.span, first, name, arguments);
      }
      Symbol fixed = expressions.references.target(translation.span(path.get(0)), first).fixed();
      Library library = fixed == null ? null : fixed.library();
      if (library != null) {
        return ofLibrary(call, library, name);
      }
    }
    return call(call, expressions.references.target(path));
  }

  private Expr call(Call call, Target callee) {
    Symbol fixed = callee.fixed();
    FunctionContext definition = fixed == null ? null : fixed.function();
    if (definition != null) {
      return direct(call, definition, List.of());
    }
    if (callee instanceof Target.Slot slot && !isOfScope(slot)) {
      return ofMethod(call, slot);
    } else if (callee instanceof Target.SlotOr either && !translation.facts.holds(Fact.USES_SRS)) {
      return ofValue(call, either.read(), bukkit(either.slot().bukkit()));
    }
    return ofValue(call, callee.read(), context(call.span));
  }

  private boolean isOfScope(Target.Slot slot) {
    return slot.bukkit() instanceof Expr.Literal
        || (slot.bukkit() instanceof Expr.Read read
            && read.variable() == translation.block().keptScope());
  }

  private Expr ofMethod(Call call, Target.Slot slot) {
    Expr receiver = slot.bukkit();
    FunctionContext method = translation.functions.staticMethod(slot.spelling());
    if (method == null) {
      return ofSlot(call, receiver, slot.name());
    }
    if (translation.functions.isChecked(method)) {
      receiver =
          translation.operation(call.span, "IZ", Slots.having(Syntax.name(method)), receiver);
    }
    if (translation.functions.takesMe(method)) {
      return direct(call, method, List.of(bukkit(receiver)));
    }
    Stmt check = Stmt.evaluate(expressions.checkedBukkit(receiver));
    return Exprs.sequence(call.span, List.of(check), direct(call, method, List.of()));
  }

  private Expr bukkit(Expr receiver) {
    return translation.operation(
        receiver.span(), "IZ", (site, casts) -> casts.bukkit(site.operand(0)), receiver);
  }

  private Expr direct(Call call, FunctionContext definition, List<Expr> me) {
    List<Expr> arguments = call.arguments.get();
    Function function = translation.functions.of(definition);
    if (arguments.size() != definition.parameters.size()) {
      return wrongCount(call, Syntax.name(definition), definition.parameters.size(), arguments);
    }
    translation.noobs.call(translation.block().function, function);
    translation.mayStop();
    translation.facts.imply(Fact.PRINTS, definition, Fact.PRINTS, translation.block().root().node);
    SentenceContext statement = call.statement;
    if (statement == null) {
      translation.facts.note(Fact.RESULT_USED, definition);
    } else {
      translation.facts.imply(Fact.RESULT_USED, statement, Fact.RESULT_USED, definition);
    }
    if (statement != null) {
      translation
          .noobs
          .assignedBy(function)
          .forEach(name -> expressions.references.target(call.span, name).noteAssigned());
    }
    boolean isUsed = statement == null || translation.facts.holds(Fact.RESULT_USED, statement);
    CallerVariables.Place place = translation.symbols.place(translation.block(), call.span.start());
    List<Expr> passed = new ArrayList<>(me);
    passed.addAll(arguments);
    Expr result = translation.callers.call(call.span, function, passed, place);
    return isUsed && !translation.facts.holds(Fact.RETURNS, definition)
        ? Exprs.nullAfter(result)
        : result;
  }

  private Expr ofLibrary(Call call, Library library, String name) {
    List<Expr> arguments = call.arguments.get();
    for (Library.Member member : library.members()) {
      if (member.name().equals(name)) {
        return arguments.size() == member.parameters().size()
            ? translation.operation(call.span, name, member, arguments)
            : wrongCount(call, name, member.parameters().size(), arguments);
      }
    }
    return translation.fault(
        Problem.error(call.span, Message.NO_BUILT_IN_FUNCTION, library, name)
            .suggesting(name, library.members().stream().map(Library.Member::name).toList()));
  }

  private Expr ofSlot(Call call, Expr receiver, Expr name) {
    Span span = call.span;
    List<Expr> operands = new ArrayList<>(List.of(receiver, name));
    operands.addAll(call.arguments.get());
    noteUnknownCall();
    Expr scope = translation.keptScope(span);
    boolean passesScope = translation.facts.holds(Fact.USES_SRS);
    if (passesScope) {
      operands.add(1, scope);
    }
    return translation.operation(
        span,
        "IZ",
        (site, casts) -> {
          Expr me = Slots.escaped(site, casts.bukkit(site.operand(0)));
          return Exprs.callMethod(span, me, passesScope ? "callFrom" : "call", passed(site, 1));
        },
        operands);
  }

  private Expr ofValue(Call call, Expr function, Expr context) {
    Span span = call.span;
    List<Expr> arguments = call.arguments.get();
    noteUnknownCall();
    List<Expr> operands = new ArrayList<>(List.of(function, context));
    operands.addAll(arguments);
    return translation.operation(
        span,
        "IZ",
        (site, casts) -> {
          Expr callee = casts.function(site.operand(0));
          return Types.isBukkit(site.type(1))
              ? Exprs.callMethod(span, callee, "callOn", passed(site, 1))
              : Exprs.callMethod(span, callee, "call", passed(site, 2));
        },
        operands);
  }

  /**
   * What a function value inherits from its caller: the kept scope, or else ME, if there is one.
   */
  private Expr context(Span span) {
    Expr scope = translation.keptScope(span);
    Function caller = translation.block().function;
    return translation.facts.holds(Fact.USES_SRS)
            || caller == translation.program.main()
            || !translation.facts.holds(Fact.USES_ME)
        ? scope
        : Exprs.read(span, translation.callers.outer(caller, Slots.ME));
  }

  private static List<Expr> passed(Site site, int first) {
    List<Expr> passed = new ArrayList<>();
    for (int i = first; i < site.operandCount(); i++) {
      Expr value = Slots.escaped(site, site.operand(i));
      passed.add(value.type() == Types.NOOB ? Exprs.cast(value, Type.DYNAMIC) : value);
    }
    return passed;
  }

  /** A function that is not known may read any variable, print, and never return. */
  private void noteUnknownCall() {
    translation.noobs.callUnknown(translation.block().function);
    translation.notePrints();
    translation.mayStop();
  }

  private Expr wrongCount(Call call, String name, int wanted, List<Expr> arguments) {
    String takes = Words.count(wanted, "argument");
    return translation.fault(call.span, Message.ARGUMENT_COUNT, name, takes, arguments.size());
  }
}
