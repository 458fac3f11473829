package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;

/** Finds what names, slots and SRS stand for. */
record References(Translation translation, Expressions expressions) {

  /** The name as a value. */
  Expr key(PartContext part) {
    String name = Syntax.name(part);
    return name == null
        ? expressions.translate(part.expression())
        : Exprs.literal(translation.span(part), name);
  }

  Target target(ReferenceContext reference) {
    return target(reference.part());
  }

  /** A variable, followed by the slots to go through. */
  Target target(List<PartContext> path) {
    PartContext first = path.get(0);
    String name = Syntax.name(first);
    Span span = translation.span(first);
    Target target = name == null ? computed(span, key(first)) : target(span, name);
    for (PartContext slot : path.subList(1, path.size())) {
      var own =
          new Target.Slot(translation, span.to(translation.span(slot)), target.read(), key(slot));
      target = path.stream().anyMatch(Ordering::calls) ? own : orVariable(own);
    }
    return target;
  }

  /** In place of a slot that no BUKKIT declares, lci finds the variable of that name. */
  private Target orVariable(Target.Slot slot) {
    String name = slot.spelling();
    if (name == null
        || translation.slotUsage.isSlot(name)
        || Library.hasFunction(name)
        || translation.facts.holds(Fact.USES_SRS)) {
      return slot;
    }
    Symbol symbol = translation.symbols.lexical(translation.block(), name, slot.span().start());
    Problem unknown =
        Problem.error(slot.span(), Message.NO_SLOT, name)
            .suggesting(name, translation.slotUsage.slotNames());
    // Without a near namesake it may well be a slot that another file gives its BUKKIT.
    if (symbol == null && unknown.edit() != null && translation.libraries.isEmpty()) {
      translation.problems.add(unknown.asLate());
    }
    return symbol == null || !translation.symbols.isVariable(symbol)
        ? slot
        : new Target.SlotOr(slot, target(slot.span(), name));
  }

  Target target(Span span, String name) {
    if (name.equals(Slots.ME)) {
      translation.facts.note(Fact.USES_ME);
    }
    return from(translation.block(), span, name);
  }

  private Target from(Block start, Span span, String name) {
    Symbol symbol = translation.symbols.lexical(start, name, span.start());
    Expr key = Exprs.literal(span, name);
    for (Block block = start; block != null; block = block.outerInFunction()) {
      if (block.isObject()) {
        var slot = new Target.Slot(translation, span, block.readBukkit(span), key);
        if (block.find(name, span.start()) != null) {
          return slot;
        } else if (block.hasHiddenSlots) {
          Target outside = from(Objects.requireNonNull(block.outer), span, name);
          boolean isInherited =
              outside instanceof Target.Missing && translation.slotUsage.isSlot(name);
          return isInherited ? slot : new Target.SlotOr(slot, outside);
        }
      } else if (symbol != null && symbol.block == block) {
        break;
      }
    }
    boolean inFunction = start.function != translation.program.main();
    if (symbol == null && inFunction) {
      Block around = start.root().outer;
      if (around != null && around.isObject() && around.declared.findHere(name) != null) {
        return new Target.Slot(translation, span, target(span, Slots.ME).read(), key);
      }
      symbol = translation.symbols.onlyOne(name);
    }
    if (symbol != null && translation.symbols.isFixed(symbol)) {
      translation.facts.imply(
          Fact.IN_REACH, symbol.declaration, Fact.IN_REACH, translation.block().node);
      return new Target.Fixed(translation, span, symbol);
    }
    boolean isOwn = symbol != null && symbol.block.function == start.function;
    if (symbol != null && isOwn) {
      translation.symbols.noteMention(symbol, span.start());
      if (symbol.block.bukkit == null) {
        return new Target.Local(translation, span, symbol);
      }
    } else if (inFunction) {
      translation.facts.note(Fact.IN_REACH, start.root().node);
    }
    Variable scope = start.keptScope();
    if (scope != null) {
      return new Target.Slot(translation, span, Exprs.read(span, scope), key);
    }
    return inFunction
        ? new Target.Callers(translation, span, translation.callers.outer(start.function, name))
        : new Target.Missing(translation, span, name);
  }

  private Target computed(Span span, Expr name) {
    translation.facts.note(Fact.USES_SRS);
    Block block = translation.block();
    Target target = new Target.Slot(translation, span, translation.keptScope(span), name);
    if (!block.isObject()) {
      return target;
    }
    Variable held = Variable.inferred(span, "name");
    block.statements.add(new Stmt.Declare(span, held, name));
    Expr key = Exprs.read(span, held);
    return new Target.SlotOr(
        new Target.Slot(translation, span, block.readBukkit(span), key),
        new Target.Slot(translation, span, translation.keptScope(span), key));
  }
}
