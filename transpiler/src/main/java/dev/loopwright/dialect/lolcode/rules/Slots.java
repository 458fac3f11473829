package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.source.Rejection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules for BUKKITs, which give a slot's value back with the type of all that can be in it.
 *
 * <p>That is known in two ways, and the sharper one is used. A BUKKIT's own type has what its
 * numbered slots hold and what its named ones do, for as long as inference can follow it. And the
 * program has a type for each slot name, and one for all numbered slots, whatever the BUKKIT.
 */
public final class Slots {
  /** The slot, and the name, that holds the BUKKIT which a method was called on. */
  public static final String ME = "ME";

  private static final String ANY_NUMBER = "0";
  private static final Map<Type, String> TYPED_ACCESS =
      Map.of(
          Types.NUMBR,
          "Numbr",
          Types.NUMBAR,
          "Numbar",
          Types.TROOF,
          "Troof",
          Types.YARN,
          "Yarn",
          Types.NUMERIC,
          "Number");

  /** The slots that are read by name, any of which a computed name may turn out to be. */
  private final Set<String> namesRead = new LinkedHashSet<>(Set.of(ANY_NUMBER));

  /** The types that all those slots have been told they may hold, which they never forget. */
  private final Set<Type> storedAnywhere = new HashSet<>();

  private final boolean tracksTypes;
  private boolean reservesNames;
  private boolean spellsReservedNames;

  public Slots(boolean tracksTypes) {
    this.tracksTypes = tracksTypes;
  }

  /** Notes that some method is not kept in its slot, which holds only while no key is a YARN. */
  public void reserveNames() {
    reservesNames = true;
  }

  /** Whether inference has met a key that may be the name of such a method. */
  public boolean spellsReservedNames() {
    return spellsReservedNames;
  }

  private void checkKey(Site site, Expr key) {
    if (reservesNames && key.literalText() == null && group(key) == null) {
      spellsReservedNames = true;
      throw new Rejection(site.span(), Message.SLOT_MAY_BE_METHOD);
    }
  }

  /** A rule that gives its BUKKIT the empty slot of a static method. */
  public static Casts.CastingRule declareMethod(String name) {
    return (site, casts) ->
        Exprs.callMethod(
            site.span(),
            casts.bukkit(site.operand(0)),
            "declareMethod",
            Exprs.literal(site.span(), name));
  }

  /** A rule that gives its BUKKIT back, unless that lacks the slot. */
  public static Casts.CastingRule having(String name) {
    return (site, casts) -> {
      Expr bukkit = casts.bukkit(site.operand(0));
      Expr checked =
          Exprs.callMethod(site.span(), bukkit, "having", Exprs.literal(site.span(), name));
      return Exprs.cast(checked, bukkit.type());
    };
  }

  /** Takes no operand, or the parent. */
  public static Expr create(Site site, Casts casts) {
    if (site.operandCount() == 0) {
      Type type = Types.bukkitOf(site.open("numbered"), site.open("named"));
      return Exprs.cast(Exprs.construct(site.span(), Bukkit.class), type);
    }
    Expr parent = casts.bukkit(site.operand(0));
    return Exprs.cast(Exprs.construct(site.span(), Bukkit.class, parent), parent.type());
  }

  /** A rule that takes the BUKKIT and the slot's name. */
  public Casts.CastingRule get(Expr name) {
    String spelt = spelling(name);
    if (spelt != null) {
      namesRead.add(spelt);
    }
    return (site, casts) -> {
      Expr bukkit = casts.bukkit(site.operand(0));
      checkKey(site, site.operand(1));
      Type type = tracksTypes ? heldIn(site, bukkit.type(), group(site.operand(1))) : Type.DYNAMIC;
      String suffix = Types.isBukkit(type) ? "Bukkit" : TYPED_ACCESS.getOrDefault(type, "");
      return Exprs.cast(
          Exprs.callMethod(site.span(), bukkit, "get" + suffix, site.operand(1)), type);
    };
  }

  /** A rule that takes the BUKKIT, the slot's name and the value. */
  public Casts.CastingRule store(String method) {
    return (site, casts) -> {
      Expr bukkit = casts.bukkit(site.operand(0));
      checkKey(site, site.operand(1));
      String group = group(site.operand(1));
      Expr value =
          tracksTypes
              ? site.operand(2)
              : site.typed(Exprs.cast(escaped(site, site.operand(2)), Type.DYNAMIC));
      site.convert(value, own(site, bukkit.type(), group));
      Expr outline = site.typed(withoutSlotTypes(value));
      if (group != null) {
        site.convert(outline, site.sharedOpen(group));
      } else if (storedAnywhere.add(outline.type())) {
        namesRead.forEach(name -> site.convert(outline, site.sharedOpen(name)));
      }
      boolean unboxed =
          site.type(1) == Types.NUMBR
              ? value.type() == Types.NUMBR || value.type() == Types.TROOF
              : method.equals("set")
                  && site.operand(1).literalText() != null
                  && value.type() == Types.NUMBR;
      return Exprs.callMethod(
          site.span(),
          bukkit,
          unboxed ? method + TYPED_ACCESS.get(value.type()) : method,
          site.operand(1),
          value);
    };
  }

  /** The value, now that code whose types are not tracked may change its slots. */
  public static Expr escaped(Site site, Expr value) {
    site.convert(value, Type.DYNAMIC);
    return value;
  }

  /** The type of the values in all of a BUKKIT's slots. */
  static Type contents(Site site, Type bukkit) {
    return own(site, bukkit, null).current();
  }

  /** The method of {@link Bukkit} that visits values of this type, if there is one. */
  static @Nullable String visitor(Type contents) {
    String type = TYPED_ACCESS.get(contents);
    if (type == null) {
      return contents.equals(Type.DYNAMIC) ? "values" : null;
    }
    return type.toLowerCase(Locale.ROOT) + "s";
  }

  private static Type heldIn(Site site, Type bukkit, @Nullable String group) {
    if (group == null) {
      return contents(site, bukkit);
    } else if (group.equals(ME)) {
      return Type.DYNAMIC; // The runtime puts it into a scope.
    }
    if (!group.equals(ANY_NUMBER)) {
      // Asked first, since the BUKKIT's other names may get their values before this one does.
      Type byName = site.sharedOpen(group).current();
      if (!byName.equals(Type.DYNAMIC) && !Types.isBukkit(byName.withoutNull())) {
        return byName;
      }
    }
    Type own = own(site, bukkit, group).current();
    return own.equals(Type.DYNAMIC) ? site.sharedOpen(group).current() : own;
  }

  /** What this BUKKIT's type says of a group of slots; null is all of them. It may be open. */
  private static Type own(Site site, Type bukkit, @Nullable String group) {
    if (!(bukkit instanceof Type.Alias typed)) {
      return Type.DYNAMIC;
    }
    Type numbered = typed.arguments().get(0);
    if (group == null) {
      site.join(bukkit, Types.bukkitOf(numbered, numbered));
    }
    return group == null || group.equals(ANY_NUMBER) ? numbered : typed.arguments().get(1);
  }

  /** The slots that a key can mean: one name, {@link #ANY_NUMBER}, or null for any at all. */
  private static @Nullable String group(Expr key) {
    return Types.isNumber(key.type().withoutNull()) ? ANY_NUMBER : spelling(key);
  }

  private static @Nullable String spelling(Expr key) {
    String name = key.literalText();
    return name != null && !name.isEmpty() && Character.isLetter(name.charAt(0)) ? name : null;
  }

  /** The program's types leave out what a BUKKIT holds, lest all BUKKITs share one type. */
  private static Expr withoutSlotTypes(Expr value) {
    if (!Types.isBukkit(value.type().withoutNull())) {
      return value;
    }
    boolean nullable = value.type() instanceof Type.OrNull;
    return Exprs.cast(value, nullable ? Types.BUKKIT.orNull() : Types.BUKKIT);
  }
}
