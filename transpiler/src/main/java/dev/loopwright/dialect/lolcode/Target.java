package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** What a name or a slot stands for, at one mention. */
interface Target {
  Expr read();

  Expr write(Expr value);

  /** Notes that a statement of the current block assigns it. */
  default void noteAssigned() {}

  /** The symbol of a function or library that needs no variable. */
  default @Nullable Symbol fixed() {
    return null;
  }

  /** A variable of the Java. */
  record Local(Translation translation, Span span, Symbol symbol) implements Target {
    @Override
    public void noteAssigned() {
      translation.noobs.assign(translation.block(), symbol);
    }

    @Override
    public Expr read() {
      translation.noobs.read(symbol);
      return Exprs.read(span, symbol.variable);
    }

    @Override
    public Expr write(Expr value) {

      return Exprs.assign(span, Exprs.read(span, symbol.variable), value);
    }
  }

  /** A variable that a function takes from its caller, who may have none. */
  record Callers(Translation translation, Span span, Variable standIn) implements Target {
    @Override
    public void noteAssigned() {
      translation.noobs.assignOutside(translation.block(), standIn);
    }

    @Override
    public Expr read() {
      translation.noobs.readOutside(translation.block().function, standIn);
      Block block = translation.block();

      return translation.operation(
          span,
          standIn.name(),
          (site, casts) ->
              site.type(0).equals(Types.UNDECLARED)
                  ? casts.fault(Target.undeclared(span, standIn.name(), block))
                  : site.operand(0),
          Exprs.read(span, standIn));
    }

    @Override
    public Expr write(Expr value) {
      return Exprs.assign(span, Exprs.read(span, standIn), value);
    }
  }

  /** A slot of a BUKKIT, or a variable of a scope that keeps its names. */
  record Slot(Translation translation, Span span, Expr bukkit, Expr name) implements Target {
    @Override
    public Expr read() {
      return translation.operation(span, "'Z", translation.slots.get(name), bukkit, name);
    }

    @Override
    public Expr write(Expr value) {
      return translation.operation(span, "R", translation.slots.store("set"), bukkit, name, value);
    }

    /** Its name, unless that is computed. */
    @Nullable String spelling() {
      return name.literalText();
    }

    Expr declare(Expr value) {
      return translation.operation(
          span, "HAS A", translation.slots.store("declare"), bukkit, name, value);
    }
  }

  /** The slot if its BUKKIT has it, and otherwise what the name means outside. */
  record SlotOr(Slot slot, Target otherwise) implements Target {
    @Override
    public Expr read() {
      return Exprs.conditional(
          slot.span, has(), slot.read(), slot.translation.perhaps(otherwise::read));
    }

    @Override
    public Expr write(Expr value) {
      Span span = slot.span;
      Variable held = Variable.inferred(span, "value");
      Expr outside = slot.translation.perhaps(() -> otherwise.write(Exprs.read(span, held)));
      Stmt choice =
          new Stmt.If(
              span,
              has(),
              Stmt.block(span, Stmt.evaluate(slot.write(Exprs.read(span, held)))),
              Stmt.block(span, Stmt.evaluate(outside)));
      return Exprs.statement(Stmt.block(span, new Stmt.Declare(span, held, value), choice));
    }

    private Expr has() {
      Casts.CastingRule rule =
          (site, casts) ->
              Exprs.callMethod(site.span(), casts.bukkit(site.operand(0)), "has", site.operand(1));
      return slot.translation.operation(slot.span, "'Z", rule, slot.bukkit, slot.name);
    }
  }

  /** A function or library whose name always means the same. */
  record Fixed(Translation translation, Span span, Symbol fixed) implements Target {
    @Override
    public Expr read() {
      return new FunctionValues(translation).of(span, fixed);
    }

    @Override
    public Expr write(Expr value) {
      translation.facts.note(Fact.REASSIGNED, fixed.declaration);
      return value;
    }
  }

  /** A name that nothing declares. */
  record Missing(Translation translation, Span span, String name) implements Target {
    @Override
    public Expr read() {
      return translation.fault(Target.undeclared(span, name, translation.block()));
    }

    @Override
    public Expr write(Expr value) {
      return Exprs.after(span, value, read());
    }
  }

  private static Problem undeclared(Span span, String name, Block block) {
    Message kind =
        name.equals(Slots.ME)
            ? Message.NO_ME
            : Library.named(name) == null ? Message.NOT_DECLARED : Message.LIBRARY_NOT_LOADED;
    return Problem.error(span, kind, name)
        .suggesting(name, block.declared.visibleNames("WIN FAIL GTFO"));
  }
}
