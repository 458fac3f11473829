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
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates the definitions of functions. */
record Functions(
    Translation translation,
    Expressions expressions,
    Declarations declarations,
    Statements statements) {

  private boolean isStaticMethod(FunctionContext definition) {
    return translation.functions.staticMethod(Syntax.name(definition.name)) == definition;
  }

  void define(FunctionContext definition) {
    Block outer = translation.block();
    Function function =
        translation
            .functions
            .of(definition)
            .setComments(Stmt.Comment.takeHeading(outer.statements));
    if (outer.function != translation.program.main()) {
      function.setParent(outer.function);
    }
    translation.program.functions().add(function);
    for (Block around = outer; around != null; around = around.outer) {
      around.definesFunction = true;
    }
    translation.callers.define(function, translation.symbols.surroundings(outer, definition));
    Block block = new Block(outer, definition, function);
    function.setBody(translation.within(block, () -> body(definition, function)));

    translation.noobs.endOf(function);

    Span span = translation.span(definition.getStart()).to(translation.span(definition.name));
    Symbol symbol = translation.block().madeBy(definition, Syntax.name(definition.name));
    if (isStaticMethod(definition)) {
      translation.slots.reserveNames();
      if (translation.functions.isChecked(definition)) {
        Expr owner =
            Syntax.isOwn(definition.owner)
                ? outer.readBukkit(span)
                : expressions.references.target(definition.owner).read();
        outer.add(
            translation.operation(
                span, "HOW IZ", Slots.declareMethod(Syntax.name(definition)), owner));
      } else if (!Syntax.isOwn(definition.owner)) {
        outer.add(
            expressions.checkedBukkit(expressions.references.target(definition.owner).read()));
      }
    } else if (!Syntax.isOwn(definition.owner)) {
      Expr owner = expressions.references.target(definition.owner).read();
      var slot =
          new Target.Slot(translation, span, owner, expressions.references.key(definition.name));
      outer.add(slot.declare(new FunctionValues(translation).of(span, definition, outer)));
    } else if (symbol == null || outer.bukkit != null || !translation.symbols.isFixed(symbol)) {
      declarations.declare(
          definition, definition.name, new FunctionValues(translation).of(span, definition, outer));
    }
  }

  private Stmt.Block body(FunctionContext definition, Function function) {
    Block block = translation.block();
    List<Variable> parameters = new ArrayList<>();
    if (translation.facts.keepsNames(definition)) {
      parameters.add(Variable.declared(function.span(), "caller", Types.BUKKIT));
    }
    if (isStaticMethod(definition)) {
      Variable me = Variable.widening(translation.span(definition.name), Slots.ME);
      block.declared.define(Slots.ME, new Symbol(block, definition.owner, me, 0));
      if (translation.functions.takesMe(definition)) {
        parameters.add(me);
      }
    }
    function.setParameters(parameters);
    declarations.open(block);
    for (PartContext parameter : definition.parameters) {
      parameters.add(parameter(parameter));
    }
    function.setParameters(parameters);
    statements.addAll(definition.block());

    boolean reachesItsEnd = block.pendingIt != null || Flow.completes(block.statements);
    if (block.it != null && reachesItsEnd) {
      translation.facts.imply(Fact.RESULT_USED, definition, Fact.RETURNS, definition);
      if (block.it.setter() != lastOf(definition)) {
        translation.facts.imply(Fact.RESULT_USED, definition, Fact.IT_KEPT, block.it.setter());
      }
    }
    if (!translation.facts.holds(Fact.RETURNS, definition)) {
      function.setResult(Type.Primitive.VOID);
    } else if (reachesItsEnd) {
      Expr result = new ImplicitVariable(translation).take(translation.span(definition.getStop()));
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
    Block block = translation.block();
    Span span = translation.span(parameter);
    String name = Syntax.name(parameter);
    Variable variable = Variable.widening(span, name == null ? "argument" : name);
    translation.facts.noteValue(name, null);
    if (name != null && block.declared.findHere(name) == null) {
      block.declared.define(name, new Symbol(block, parameter, variable, 0));
    }
    if (block.bukkit != null || translation.block().madeBy(parameter, name) == null) {
      declarations.declare(parameter, parameter, Exprs.read(span, variable));
    }
    return variable;
  }
}
