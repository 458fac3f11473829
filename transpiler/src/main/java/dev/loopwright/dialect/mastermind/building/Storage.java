package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.runtime.mastermind.Cells;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one method keeps each variable, and the Java that reads and changes its cells. */
final class Storage {
  /** A Java variable that holds a Mastermind variable, or else its position on the tape. */
  record Home(Variable variable, boolean onTape) {}

  private final JavaTypes types;
  private final TapeAccess tape;
  private final Frame frame;
  private final Map<Slot, Home> globals;
  private final Map<Slot, Home> locals = new HashMap<>();
  private final Map<Slot, Place> aliases = new HashMap<>();
  private @Nullable Variable firstFree;

  Storage(JavaTypes types, TapeAccess tape, Map<Slot, Home> globals, Frame frame) {
    this.types = types;
    this.tape = tape;
    this.globals = globals;
    this.frame = frame;
  }

  JavaTypes types() {
    return types;
  }

  TapeAccess tape() {
    return tape;
  }

  Frame frame() {
    return frame;
  }

  Variable bind(Slot slot, boolean onTape) {
    Type type = onTape ? Type.Primitive.INT : types.of(slot.shape());
    Variable variable = Variable.declared(slot.span(), slot.name(), type);
    (slot.isTopLevel() ? globals : locals).put(slot, new Home(variable, onTape));
    return variable;
  }

  Variable bindFirstFree(Span span) {
    firstFree = Variable.declared(span, "firstFree", Type.Primitive.INT);
    return firstFree;
  }

  void alias(Slot parameter, Place home) {
    aliases.put(parameter, home);
  }

  /** Returns a place by its one name in this method, so that overlaps show. */
  Place resolve(Place place) {
    Place home = aliases.get(place.slot());
    return home == null ? place : place.movedTo(home, 0);
  }

  boolean overlap(Place first, Place second) {
    return resolve(first).contains(resolve(second)) || resolve(second).contains(resolve(first));
  }

  boolean isOnTape(Place place) {
    return home(resolve(place)).onTape();
  }

  private Home home(Place resolved) {
    Slot slot = resolved.slot();
    return Objects.requireNonNull((slot.isTopLevel() ? globals : locals).get(slot));
  }

  /** Returns the value of a cell, or an array or struct that is not on the tape. */
  Expr read(Place mentioned) {
    Place place = resolve(mentioned);
    Span span = place.span();
    if (isOnTape(place)) {
      return tape.call(span, "get", position(place));
    }
    Expr part = Exprs.read(span, home(place).variable());
    for (Place.Step step : place.path()) {
      part =
          step instanceof Place.Member member
              ? Exprs.field(span, part, types.field(member))
              : Exprs.element(span, part, Exprs.literal(span, step.key()));
    }
    return part;
  }

  /** Returns where a place starts on the tape. */
  Expr position(Place mentioned) {
    Place place = resolve(mentioned);
    Span span = place.span();
    Expr position = Exprs.read(span, home(place).variable());
    for (Place.Step step : place.path()) {
      if (step instanceof Place.Member member) {
        position = Exprs.binary(span, Operator.ADD, position, tape.offset(member, span));
      } else if (step instanceof Place.Element element) {
        position = plus(position, element.index() * element.shape().size());
      }
    }
    return position;
  }

  Expr position(Frame.Position position, Span span) {
    return position.relative()
        ? plus(Exprs.read(span, Objects.requireNonNull(firstFree)), position.value())
        : Exprs.literal(span, position.value());
  }

  private static Expr plus(Expr position, int distance) {
    Span span = position.span();
    return distance == 0
        ? position
        : Exprs.binary(span, Operator.ADD, position, Exprs.literal(span, distance));
  }

  /** Returns the number of cells in a place. */
  static Expr length(Place place) {
    return Exprs.literal(place.span(), place.shape().size());
  }

  /** Stores the low 8 bits of a value in a cell. */
  Stmt set(Place cell, Expr value, Span span) {
    return isOnTape(cell)
        ? tape.run(span, "set", position(cell), value)
        : Stmt.evaluate(Exprs.assign(span, read(cell), Exprs.cast(value, Type.Primitive.BYTE)));
  }

  /** Adds to a cell, or to each cell of an array. */
  Stmt add(Place target, Expr amount, Span span) {
    if (!target.shape().isCell()) {
      return isOnTape(target)
          ? tape.run(span, "addToEach", position(target), length(target), amount)
          : Stmt.evaluate(Exprs.callStatic(span, Cells.class, "addToEach", read(target), amount));
    }
    return isOnTape(target)
        ? tape.run(span, "add", position(target), amount)
        : set(target, Exprs.binary(span, Operator.ADD, read(target), amount), span);
  }
}
