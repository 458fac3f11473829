package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** What a name or a slot stands for, at one mention. */
interface Target {
  Expr read();

  Expr write(Expr value);

  /** The binding of a function or library that needs no variable. */
  default @Nullable Binding fixed() {
    return null;
  }

  /** A variable of the Java. */
  record Local(Walk walk, Span span, Binding binding) implements Target {
    @Override
    public Expr read() {
      walk.noobs.read(binding);
      return Exprs.read(span, binding.variable);
    }

    @Override
    public Expr write(Expr value) {

      return Exprs.assign(span, Exprs.read(span, binding.variable), value);
    }
  }

  /** A variable that a function takes from its caller, who may have none. */
  record Callers(Walk walk, Span span, Variable standIn) implements Target {
    @Override
    public Expr read() {
      walk.noobs.readOutside(standIn);
      String complaint = Names.undeclared(standIn.name());
      return walk.operation(
          span,
          standIn.name(),
          (site, casts) ->
              site.type(0).equals(Types.UNDECLARED) ? casts.fault(complaint) : site.operand(0),
          Exprs.read(span, standIn));
    }

    @Override
    public Expr write(Expr value) {
      return Exprs.assign(span, Exprs.read(span, standIn), value);
    }
  }

  /** A slot of a BUKKIT, or a variable of a scope that keeps its names. */
  record Slot(Walk walk, Span span, Expr bukkit, Expr name) implements Target {
    @Override
    public Expr read() {
      return walk.operation(span, "'Z", walk.slots.get(name), bukkit, name);
    }

    @Override
    public Expr write(Expr value) {
      return walk.operation(span, "R", walk.slots.store("set"), bukkit, name, value);
    }

    /** Its name, unless that is computed. */
    @Nullable String spelling() {
      return name.literalText();
    }

    Expr declare(Expr value) {
      return walk.operation(span, "HAS A", walk.slots.store("declare"), bukkit, name, value);
    }
  }

  /** The slot if its BUKKIT has it, and otherwise what the name means outside. */
  record SlotOr(Slot slot, Target otherwise) implements Target {
    @Override
    public Expr read() {
      return Exprs.conditional(slot.span, has(), slot.read(), slot.walk.perhaps(otherwise::read));
    }

    @Override
    public Expr write(Expr value) {
      Span span = slot.span;
      Variable held = Variable.inferred(span, "value");
      Expr outside = slot.walk.perhaps(() -> otherwise.write(Exprs.read(span, held)));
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
      return slot.walk.operation(slot.span, "'Z", rule, slot.bukkit, slot.name);
    }
  }

  /** A function or library whose name always means the same. */
  record Fixed(Walk walk, Span span, Binding fixed) implements Target {
    @Override
    public Expr read() {
      return walk.values.of(span, fixed);
    }

    @Override
    public Expr write(Expr value) {
      walk.hindsight.note(Fact.REASSIGNED, fixed.declaration);
      return value;
    }
  }

  /** A name that nothing declares. */
  record Missing(Walk walk, Span span, String name) implements Target {
    @Override
    public Expr read() {
      return walk.fault(span, Names.undeclared(name));
    }

    @Override
    public Expr write(Expr value) {
      return Exprs.after(span, value, read());
    }
  }
}
