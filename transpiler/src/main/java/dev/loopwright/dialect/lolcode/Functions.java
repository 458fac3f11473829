package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BlockContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.frontend.names.CallerVariables;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates the definitions of functions. */
final class Functions {
  private final Walk walk;
  private final Map<FunctionContext, Function> made = new HashMap<>();
  private final Map<FunctionContext, Boolean> checked = new HashMap<>();

  Functions(Walk walk) {
    this.walk = walk;
  }

  /** The function for a definition, which may be still to come. */
  Function of(FunctionContext definition) {
    return made.computeIfAbsent(
        definition,
        unused -> {
          String name = name(definition);
          String owner = walk.survey.isSharedSlot(name) ? owner(definition) : null;
          return new Function(walk.span(definition), owner == null ? name : owner + "_" + name);
        });
  }

  static String name(FunctionContext definition) {
    return Objects.requireNonNullElse(Names.of(definition.name), "computed name");
  }

  /** The name of the BUKKIT that a method is defined for. */
  private static @Nullable String owner(FunctionContext definition) {
    if (!Declarations.isOwn(definition.owner)) {
      return Names.of(definition.owner);
    }
    return definition.getParent().getParent() instanceof ObjectContext object
        ? Names.of(object.name)
        : null;
  }

  @Nullable FunctionContext staticMethod(@Nullable String slot) {
    return !walk.optimises() || walk.holds(Fact.USES_SRS) || walk.holds(Fact.SPELLS_SLOTS)
        ? null
        : walk.survey.soleMethod(slot);
  }

  /** Whether a static method has an empty slot, by which a call can tell that a BUKKIT has it. */
  boolean isChecked(FunctionContext method) {
    return checked.computeIfAbsent(
        method, unused -> !walk.optimises() || !walk.survey.owners.isAlwaysThere(method));
  }

  /** Whether a static method has a first parameter for ME. */
  boolean takesMe(FunctionContext method) {
    return walk.hindsight.holds(Fact.MENTIONED, method.owner);
  }

  private boolean isStaticMethod(FunctionContext definition) {
    return staticMethod(Names.of(definition.name)) == definition;
  }

  void define(FunctionContext definition) {
    Block outer = walk.block();
    Function function = of(definition).setComments(Stmt.Comment.takeHeading(outer.statements));
    if (outer.function != walk.program.main()) {
      function.setParent(outer.function);
    }
    walk.program.functions().add(function);
    for (Block around = outer; around != null; around = around.outer) {
      around.definesFunction = true;
    }
    walk.callers.define(function, surroundings(outer, definition));
    Block block = new Block(outer, definition, function);
    function.setBody(walk.within(block, () -> body(definition, function)));

    walk.noobs.endOf(function);

    Span span = walk.span(definition.getStart()).to(walk.span(definition.name));
    Binding binding = walk.declarations.madeBy(definition, Names.of(definition.name));
    if (isStaticMethod(definition)) {
      walk.slots.reserveNames();
      if (isChecked(definition)) {
        Expr owner =
            Declarations.isOwn(definition.owner)
                ? Names.bukkitOf(outer, span)
                : walk.names.target(definition.owner).read();
        outer.add(walk.operation(span, "HOW IZ", Slots.declareMethod(name(definition)), owner));
      } else if (!Declarations.isOwn(definition.owner)) {
        outer.add(walk.expressions.checkedBukkit(walk.names.target(definition.owner).read()));
      }
    } else if (!Declarations.isOwn(definition.owner)) {
      Expr owner = walk.names.target(definition.owner).read();
      var slot = new Target.Slot(walk, span, owner, walk.names.key(definition.name));
      outer.add(slot.declare(walk.values.of(span, definition, outer)));
    } else if (binding == null || outer.bukkit != null || !walk.names.isFixed(binding)) {
      walk.declarations.declare(
          definition, definition.name, walk.values.of(span, definition, outer));
    }
  }

  private Stmt.Block body(FunctionContext definition, Function function) {
    Block block = walk.block();
    List<Variable> parameters = new ArrayList<>();
    if (walk.keepsNames(definition)) {
      parameters.add(Variable.declared(function.span(), "caller", Types.BUKKIT));
    }
    if (isStaticMethod(definition)) {
      Variable me = Variable.widening(walk.span(definition.name), Slots.ME);
      block.declared.put(Slots.ME, new Binding(block, definition.owner, me, 0));
      if (takesMe(definition)) {
        parameters.add(me);
      }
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
      Expr result = walk.it.take(walk.span(definition.getStop()));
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
  CallerVariables.Place surroundings(Block around, FunctionContext definition) {
    boolean inMain = around.function == walk.program.main();
    return walk.names.place(
        around, inMain ? Integer.MAX_VALUE : definition.getStart().getStartIndex());
  }
}
