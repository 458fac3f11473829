package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import java.util.List;

/** The rules of one loop whose value is used. Inference meets {@link #whole} first. */
public final class LoopValues {
  private final Classes classes;

  /** As the loop's place expects, or else open to what the passes give. */
  private Type element = Type.DYNAMIC;

  public LoopValues(Classes classes) {
    this.classes = classes;
  }

  public Expr whole(Site site) {
    Type hint = Operands.hint(site, Kind.LIST);
    element = hint == null ? site.open("pass") : Types.element(hint);
    return site.untyped(0);
  }

  public Expr emptyList(Site site) {
    Type known = site.typed(Exprs.cast(Exprs.nullValue(site.span()), element)).type().current();
    return Containers.list(site.span(), classes.listOf(Types.storable(known)), List.of());
  }

  /** The operands are the list and the value of a pass. */
  public Expr add(Site site) {
    Expr value = site.operand(1, element instanceof Type.Open ? null : element);
    if (value.type() == Types.NOTHING) {
      return value;
    }
    Expr converted = site.convert(value, element);
    return Exprs.callMethod(
        site.span(), site.operand(0), Sequences.accessor("add", site.type(0)), converted);
  }
}
