package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.CallerVariables;
import dev.loopwright.dialect.Trivia;
import dev.loopwright.dialect.lolcode.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.LolcodeParser.StatementContext;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.runtime.lolcode.Funkshun;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Translates the definitions of functions, and makes values of them. */
final class Functions {
  private final Walk walk;
  private final Map<FunctionContext, Function> made = new HashMap<>();

  Functions(Walk walk) {
    this.walk = walk;
  }

  /** The function for a definition, which may be still to come. */
  Function of(FunctionContext definition) {
    return made.computeIfAbsent(
        definition,
        unused -> {
          String name = Objects.requireNonNullElse(Names.of(definition.name), "computed name");
          return new Function(walk.span(definition), name);
        });
  }

  void define(FunctionContext definition) {
    Block outer = walk.block();
    Function function = of(definition).setComments(Trivia.takeHeading(outer.statements));
    if (outer.function != walk.program.main()) {
      function.setParent(outer.function);
    }
    walk.program.functions().add(function);
    walk.callers.define(function, surroundings(outer, definition));
    Block block = new Block(outer, definition, function);
    function.setBody(walk.within(block, () -> body(definition, function)));

    Span span = walk.span(definition.getStart()).to(walk.span(definition.name));
    Binding binding = walk.declarations.madeBy(definition, Names.of(definition.name));
    if (!Declarations.isOwn(definition.owner)) {
      Expr owner = walk.names.target(definition.owner).read();
      var slot = new Target.Slot(walk, span, owner, walk.names.key(definition.name));
      outer.add(slot.declare(value(span, definition, outer)));
    } else if (binding == null || outer.bukkit != null || !walk.names.isFixed(binding)) {
      walk.declarations.declare(definition, definition.name, value(span, definition, outer));
    }
  }

  private Stmt.Block body(FunctionContext definition, Function function) {
    Block block = walk.block();
    List<Variable> parameters = new ArrayList<>();
    if (walk.keepsNames(definition)) {
      parameters.add(Variable.declared(function.span(), "caller", Types.BUKKIT));
    }
    function.setParameters(parameters);
    walk.declarations.open(block);
    for (PartContext parameter : definition.parameters) {
      parameters.add(parameter(parameter));
    }
    function.setParameters(parameters);
    walk.statements.addAll(definition.block());

    boolean reachesItsEnd = block.pendingIt != null || Flow.completes(block.statements);
    if (block.it != null && reachesItsEnd) {
      walk.hindsight.imply(Fact.RESULT_USED, definition, Fact.RETURNS, definition);
      if (block.it.setter() != lastOf(definition)) {
        walk.hindsight.imply(Fact.RESULT_USED, definition, Fact.IT_KEPT, block.it.setter());
      }
    }
    if (!walk.hindsight.holds(Fact.RETURNS, definition)) {
      function.setResult(Type.Primitive.VOID);
    } else if (reachesItsEnd) {
      Expr result = walk.statements.takeIt(walk.span(definition.getStop()));
      block.statements.add(new Stmt.Return(result.span(), result));
    }
    return new Stmt.Block(function.span(), block.statements);
  }

  /** The last statement of a function, if it has any. */
  static @Nullable StatementContext lastOf(FunctionContext definition) {
    BlockContext body = definition.block();
    int count = body.getChildCount();
    return count == 0 ? null : (StatementContext) body.getChild(count - 2);
  }

  private Variable parameter(PartContext parameter) {
    Block block = walk.block();
    Span span = walk.span(parameter);
    String name = Names.of(parameter);
    Variable variable = Variable.widening(span, name == null ? "argument" : name);
    walk.declarations.noteValue(name, null);
    if (name != null) {
      block.declared.putIfAbsent(name, new Binding(block, parameter, variable, 0));
    }
    if (block.bukkit != null || walk.declarations.madeBy(parameter, name) == null) {
      walk.declarations.declare(parameter, parameter, Exprs.read(span, variable));
    }
    return variable;
  }

  /** What a function sees if its caller is not known. All the main program's variables last. */
  private CallerVariables.Place surroundings(Block around, FunctionContext definition) {
    boolean inMain = around.function == walk.program.main();
    return walk.names.place(
        around, inMain ? Integer.MAX_VALUE : definition.getStart().getStartIndex());
  }

  /** A function as a {@link Funkshun}, or a library as a BUKKIT of them. */
  Expr asValue(Span span, Binding binding) {
    FunctionContext definition = binding.function();
    if (definition != null) {
      return value(span, definition, binding.block);
    }
    Variable library = Variable.declared(span, binding.variable.name(), Types.BUKKIT);
    List<Stmt> steps = new ArrayList<>();
    steps.add(new Stmt.Declare(span, library, Exprs.construct(span, Bukkit.class)));
    for (Library.Member member : Objects.requireNonNull(binding.library()).members()) {
      Expr function =
          wrap(
              span,
              member.name(),
              member.parameters().size(),
              (me, arguments) ->
                  walk.perhaps(() -> walk.operation(span, member.name(), member, arguments)));
      Expr name = Exprs.literal(span, member.name());
      var slot = new Target.Slot(walk, span, Exprs.read(span, library), name);
      steps.add(Stmt.evaluate(slot.declare(function)));
    }
    return Exprs.sequence(span, steps, Exprs.read(span, library));
  }

  private Expr value(Span span, FunctionContext definition, Block around) {
    walk.hindsight.note(Fact.RESULT_USED, definition);
    CallerVariables.Place lexical = surroundings(around, definition);
    return wrap(
        span,
        of(definition).name(),
        definition.parameters.size(),
        (me, arguments) -> {
          if (walk.keepsNames(definition)) {
            arguments.add(0, Exprs.read(span, me));
          }
          CallerVariables.Place place = name -> name.equals(Names.ME) ? me : lexical.find(name);
          Expr call = walk.callers.call(span, of(definition), arguments, place);
          return walk.hindsight.holds(Fact.RETURNS, definition) ? call : Calls.thenNoob(call);
        });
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
