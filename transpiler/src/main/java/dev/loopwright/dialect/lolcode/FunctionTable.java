package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Function;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.frontend.syntax.Parsing;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java function of each definition, and which methods can be called without looking in a slot.
 */
final class FunctionTable {
  private final Parsing parsing;
  private final SlotUsage slotUsage;
  private final Facts facts;
  private final boolean optimises;
  private final Map<FunctionContext, Function> made = new HashMap<>();
  private final Map<FunctionContext, Boolean> checked = new HashMap<>();

  FunctionTable(Parsing parsing, SlotUsage slotUsage, Facts facts, boolean optimises) {
    this.parsing = parsing;
    this.slotUsage = slotUsage;
    this.facts = facts;
    this.optimises = optimises;
  }

  /** The function for a definition, which may be still to come. */
  Function of(FunctionContext definition) {
    return made.computeIfAbsent(
        definition,
        unused -> {
          String name = Syntax.name(definition);
          String owner = slotUsage.isSharedSlot(name) ? owner(definition) : null;
          return new Function(parsing.span(definition), owner == null ? name : owner + "_" + name);
        });
  }

  /** The name of the BUKKIT that a method is defined for. */
  private static @Nullable String owner(FunctionContext definition) {
    if (!Syntax.isOwn(definition.owner)) {
      return Syntax.name(definition.owner);
    }
    return definition.getParent().getParent() instanceof ObjectContext object
        ? Syntax.name(object.name)
        : null;
  }

  @Nullable FunctionContext staticMethod(@Nullable String slot) {
    return !optimises || facts.holds(Fact.USES_SRS) || facts.holds(Fact.SPELLS_SLOTS)
        ? null
        : slotUsage.soleMethod(slot);
  }

  /** Whether a static method has an empty slot, by which a call can tell that a BUKKIT has it. */
  boolean isChecked(FunctionContext method) {
    return checked.computeIfAbsent(
        method, unused -> !optimises || !slotUsage.owners.isAlwaysThere(method));
  }

  /** Whether a static method has a first parameter for ME. */
  boolean takesMe(FunctionContext method) {
    return facts.holds(Fact.MENTIONED, method.owner);
  }
}
