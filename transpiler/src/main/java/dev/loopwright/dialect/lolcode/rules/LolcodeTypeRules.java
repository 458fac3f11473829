package dev.loopwright.dialect.lolcode.rules;

import static dev.loopwright.dialect.lolcode.rules.Types.BUKKIT;
import static dev.loopwright.dialect.lolcode.rules.Types.NUMERIC;
import static dev.loopwright.dialect.lolcode.rules.Types.UNDECLARED;
import static dev.loopwright.dialect.lolcode.rules.Types.isBukkit;
import static dev.loopwright.dialect.lolcode.rules.Types.isNumber;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.objects.PlainBukkits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Unless both are numbers or BUKKITs, or one is NOOB, two types join to the dynamic one. */
public final class LolcodeTypeRules implements TypeRules {
  private final Supplier<@Nullable Program> revision;

  public LolcodeTypeRules(Supplier<@Nullable Program> revision) {
    this.revision = revision;
  }

  @Override
  public @Nullable Type join(Type left, Type right) {
    if (left.equals(UNDECLARED)) {
      return left; // Assigning does not declare it.
    } else if (left.isNullable() || right.isNullable()) {
      return joinNullable(left, right);
    } else if (isNumber(left) && isNumber(right)) {
      return NUMERIC;
    }
    return isBukkit(left) && isBukkit(right) ? BUKKIT : Type.DYNAMIC;
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    if (target.equals(UNDECLARED)) {
      return Reachability.POSSIBLE.faultAfter(value, site, Message.STORED_IN_UNDECLARED);
    }
    Type given = value.type().withoutNull();
    Type wanted = target.withoutNull();
    if (value.type() instanceof Type.OrNull && !(target instanceof Type.OrNull)) {
      return null;
    } else if (wanted.equals(BUKKIT) && isBukkit(given)) {
      return Exprs.cast(Slots.escaped(site, value), target);
    }
    return wanted.equals(NUMERIC) && isNumber(given) ? Exprs.cast(value, target) : null;
  }

  @Override
  public String describe(Type type) {
    return Types.describe(type);
  }

  @Override
  public void specialise(Program program) {
    PlainBukkits.run(program);
  }

  @Override
  public Type fallback() {
    return Type.DYNAMIC;
  }

  @Override
  public @Nullable Program revise() {
    return revision.get();
  }
}
