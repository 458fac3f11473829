package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.runtime.lolcode.Funkshun;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** Makes values of functions and libraries. */
record FunctionValues(Translation translation) {
  /** As many as {@link Funkshun} takes a plain lambda for. */
  private static final int MOST_PLAIN_PARAMETERS = 2;

  /** A function as a {@link Funkshun}, or a library as a BUKKIT of them. */
  Expr of(Span span, Symbol symbol) {
    FunctionContext definition = symbol.function();
    if (definition != null) {
      return of(span, definition, symbol.block);
    }
    Variable library = Variable.declared(span, symbol.variable.name(), Types.BUKKIT);
    List<Stmt> steps = new ArrayList<>();
    steps.add(new Stmt.Declare(span, library, Exprs.construct(span, Bukkit.class)));
    for (Library.Member member : Objects.requireNonNull(symbol.library()).members()) {
      Expr function =
          wrap(
              span,
              member.name(),
              member.parameters().size(),
              (me, arguments) ->
                  translation.perhaps(
                      () -> translation.operation(span, member.name(), member, arguments)));
      Expr name = Exprs.literal(span, member.name());
      steps.add(
          Stmt.evaluate(
              translation.operation(
                  span,
                  "HAS A",
                  translation.slots.store("declare"),
                  Exprs.read(span, library),
                  name,
                  function)));
    }
    return Exprs.sequence(span, steps, Exprs.read(span, library));
  }

  Expr of(Span span, FunctionContext definition, Block around) {
    translation.facts.note(Fact.RESULT_USED, definition);
    CallerVariables.Place lexical = translation.symbols.surroundings(around, definition);
    boolean needsMe =
        translation.facts.holds(Fact.USES_ME) || translation.facts.keepsNames(definition);
    if (!needsMe && definition.parameters.size() <= MOST_PLAIN_PARAMETERS) {
      return plainValue(span, definition, lexical);
    }
    return wrap(
        span,
        Syntax.name(definition),
        definition.parameters.size(),
        (me, arguments) -> {
          if (translation.facts.keepsNames(definition)) {
            arguments.add(0, Exprs.read(span, me));
          }
          CallerVariables.Place place = name -> name.equals(Slots.ME) ? me : lexical.find(name);
          return call(span, definition, arguments, place);
        });
  }

  private Expr plainValue(Span span, FunctionContext definition, CallerVariables.Place place) {
    List<Variable> parameters = new ArrayList<>();
    for (PartContext part : definition.parameters) {
      String name = Objects.requireNonNullElse(Syntax.name(part), "argument");
      parameters.add(Variable.declared(span, name, Type.DYNAMIC));
    }
    List<Expr> arguments = Exprs.reads(span, parameters);
    Stmt.Block body =
        Stmt.block(span, new Stmt.Return(span, call(span, definition, arguments, place)));
    Expr lambda = Exprs.lambda(span, parameters, Type.DYNAMIC, body);
    return Exprs.callStatic(
        span, Funkshun.class, "of", Exprs.literal(span, Syntax.name(definition)), lambda);
  }

  private Expr call(
      Span span, FunctionContext definition, List<Expr> arguments, CallerVariables.Place place) {
    Expr call =
        translation.callers.call(span, translation.functions.of(definition), arguments, place);
    return translation.facts.holds(Fact.RETURNS, definition) ? call : Exprs.nullAfter(call);
  }

  private Expr wrap(
      Span span, String name, int arity, BiFunction<Variable, List<Expr>, Expr> call) {
    Variable me = Variable.inferred(span, "me");
    Variable given = Variable.inferred(span, "arguments");
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      arguments.add(Exprs.element(span, Exprs.read(span, given), Exprs.literal(span, i)));
    }
    Stmt.Block body = Stmt.block(span, new Stmt.Return(span, call.apply(me, arguments)));
    Expr lambda = Exprs.lambda(span, List.of(me, given), Type.DYNAMIC, body);
    return Exprs.callStatic(
        span, Funkshun.class, "of", Exprs.literal(span, name), Exprs.literal(span, arity), lambda);
  }
}
