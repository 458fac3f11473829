package dev.loopwright.dialect.lolcode.objects;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.runtime.lolcode.Lol;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class with fields of a BUKKIT that is used as a record. In a file that stands alone,
 * numbered slots become a list, or a map if they may have gaps.
 */
public final class PlainBukkits extends Rewriter {
  private static final int DEEPEST = 16;

  private final Program program;
  private final BukkitFlows flows;
  private final Map<BukkitGroup, TypeDeclaration> classes = new HashMap<>();
  private final Map<List<Object>, Variable> fields = new HashMap<>();

  private PlainBukkits(Program program) {
    this.program = program;
    flows = new BukkitFlows(program);
  }

  public static void run(Program program) {
    if (!program.optimises()) {
      return;
    }
    PlainBukkits pass = new PlainBukkits(program);
    if (pass.flows.all.isEmpty()) {
      return;
    }
    List<BukkitGroup> groups = pass.flows.all.stream().map(BukkitGroup::find).distinct().toList();
    groups.stream()
        .filter(group -> group.isDynamic || !pass.isPlain(group))
        .forEach(BukkitGroup::keepDynamic);
    program.rewrite(pass);
    for (Function function : program.allFunctions()) {
      function.setResult(pass.typeOf(function, function.result()));
      Uses.of(function)
          .bound()
          .forEach(variable -> variable.setType(pass.typeOf(variable, variable.type())));
    }
  }

  private boolean isPlain(BukkitGroup group) {
    Set<String> named = new HashSet<>(group.slots.keySet());
    boolean hasNumbers = named.remove(SlotAccess.NUMBERED);
    if (!group.layouts.equals(Set.of(named))
        || (!group.stored.isEmpty() && !SlotAccess.isBukkit(group.storedType()))
        || (group.isVisited && (!group.isCollection() || group.isSparse))) {
      return false;
    }
    // Java has no type for a list of lists of its own type.
    BukkitGroup innermost = group;
    for (int depth = 0; depth < DEEPEST && innermost.isCollection(); depth++) {
      innermost = innermost.slot(SlotAccess.NUMBERED);
    }
    return !hasNumbers
        || (program.purpose() == Purpose.SINGLE_FILE
            && !innermost.isCollection()
            && JavaContainers.isNeverNull(group.slot(SlotAccess.NUMBERED).storedType()));
  }

  private @Nullable BukkitGroup plain(Object place) {
    BukkitGroup group = flows.groups.get(place);
    return group == null || group.find().isDynamic ? null : group.find();
  }

  private Type typeOf(Object place, Type old) {
    BukkitGroup group = plain(place);
    return group == null ? old : typeOf(group, old);
  }

  private Type typeOf(BukkitGroup group, Type old) {
    Type type = group.isCollection() ? collection(group) : classOf(group).type();
    return old.current().representation().isNullable() ? type.orNull() : type;
  }

  private Type slotType(BukkitGroup slot) {
    return slot.isDynamic ? slot.storedType() : typeOf(slot, slot.storedType());
  }

  private Type collection(BukkitGroup group) {
    Type element = slotType(group.slot(SlotAccess.NUMBERED));
    return group.isSparse
        ? Type.of(Map.class, Type.Primitive.LONG, element)
        : Type.of(List.class, element);
  }

  private Expr newCollection(Span span, BukkitGroup group) {
    return Jdk.construct(span, group.isSparse ? HashMap.class : ArrayList.class, collection(group));
  }

  private TypeDeclaration classOf(BukkitGroup group) {
    if (!classes.containsKey(group)) {
      Span span = group.namesake == null ? program.main().span() : group.namesake.span();
      TypeDeclaration type =
          new TypeDeclaration(span, TypeDeclaration.Kind.CLASS, nameOf(group.namesake))
              .markHelper();
      classes.put(group, type);
      program.types().add(type);
      type.addMethod(
          new Function(span, type.name())
              .mark(Function.Trait.CONSTRUCTOR)
              .mark(Function.Trait.HELPER)
              .setResult(Type.Primitive.VOID));
      for (String name : group.slots.keySet()) {
        Expr items = name.equals(SlotAccess.NUMBERED) ? newCollection(span, group) : null;
        Variable field =
            items == null
                ? Variable.declared(span, name, slotType(group.slot(name)))
                : Variable.declared(span, "items", items.type());
        fields.put(List.of(group, name), field);
        type.fields().add(new Stmt.Declare(span, field, items));
      }
    }
    return requireNonNull(classes.get(group));
  }

  @Override
  public Expr place(Expr place) {
    return expr(place);
  }

  @Override
  public Expr expr(Expr expr) {
    SlotAccess access = SlotAccess.of(expr instanceof Expr.Cast cast ? cast.operand() : expr);
    BukkitGroup owner = access == null ? null : plain(access.bukkit());
    BukkitGroup own = plain(expr);
    Type type = typeOf(expr, expr.type());
    if (access != null && owner != null) {
      Expr plain = access(expr.span(), access, owner);
      return access.value() == null ? Typed.cast(plain, type) : plain;
    } else if (BukkitFlows.isVisit(expr) && plain(Typed.operandsOf(expr).get(0)) != null) {
      return expr(Typed.operandsOf(expr).get(0));
    } else if (own == null) {
      return expr.map(this);
    } else if (SlotAccess.isCreation(expr)) {
      return own.isCollection()
          ? newCollection(expr.span(), own)
          : new Expr.Call(expr.span(), classOf(own).constructors().get(0), null, List.of(), type);
    } else if (expr.isCallOf(Lol.class, "bukkit")) {
      boolean alone = program.purpose() == Purpose.SINGLE_FILE;
      return Jdk.call(
          expr.span(),
          alone ? Objects.class : Lol.class,
          alone ? "requireNonNull" : "present",
          type,
          expr(Typed.operandsOf(expr).get(0)));
    }
    return Typed.withType(expr.map(this), type);
  }

  private Expr access(Span span, SlotAccess access, BukkitGroup owner) {
    Expr place = expr(access.bukkit());
    if (!owner.isCollection()) {
      classOf(owner);
      Variable field = requireNonNull(fields.get(List.of(owner, access.slot())));
      place = new Expr.Field(span, place, field, field.type());
    }
    Type type = slotType(owner.slot(access.slot()));
    Expr value = access.value() == null ? null : expr(access.value());
    if (!access.slot().equals(SlotAccess.NUMBERED)) {
      return value == null ? place : new Expr.Assign(span, place, value, type);
    }
    Expr key = expr(access.key());
    if (!owner.isSparse) {
      Long constant = Constants.wholeValueOf(key);
      Expr index =
          constant != null && constant == constant.intValue()
              ? Typed.cast(key, Type.Primitive.INT)
              : Jdk.call(span, Math.class, "toIntExact", Type.Primitive.INT, key);
      return value == null
          ? Jdk.method(place, "get", type, index)
          : access.declares()
              ? Jdk.method(place, "add", Type.Primitive.BOOLEAN, value)
              : Jdk.method(place, "set", type, index, value);
    } else if (value == null || !access.declares()) {
      return Jdk.call(
          span,
          Objects.class,
          "requireNonNull",
          type,
          value == null
              ? Jdk.method(place, "get", type, key)
              : Jdk.method(place, "replace", type, key, value));
    }
    Expr isTaken =
        Typed.binary(
            Operator.NOT_EQUAL,
            Jdk.method(place, "put", type.orNull(), key, value),
            Exprs.nullValue(span));
    Expr failure =
        Jdk.construct(
            span,
            IllegalStateException.class,
            Type.of(IllegalStateException.class),
            Exprs.literal(span, "this slot is already declared"));
    return Typed.sequence(
        List.of(Stmt.ifThen(span, isTaken, new Stmt.Throw(span, failure))), Exprs.nothing(span));
  }

  private static String nameOf(@Nullable Variable namesake) {
    String name = namesake == null ? "thing" : namesake.name();
    return name.equals(name.toUpperCase(Locale.ROOT)) ? name.toLowerCase(Locale.ROOT) : name;
  }
}
