package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.runtime.mastermind.Tape;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The program's tape and the named offsets of struct fields on it, declared only if used. */
final class TapeAccess {
  private final Span origin;
  private final Variable tape;
  private final Map<Place.Member, Variable> offsets = new LinkedHashMap<>();
  private boolean used;

  TapeAccess(Span origin) {
    this.origin = origin;
    tape = Variable.declared(origin, "tape", Type.of(Tape.class));
  }

  /** Calls a method of the tape. */
  Expr call(Span span, String method, Expr... arguments) {
    used = true;
    return Exprs.callMethod(span, Exprs.read(span, tape), method, arguments);
  }

  Stmt run(Span span, String method, Expr... arguments) {
    return Stmt.evaluate(call(span, method, arguments));
  }

  /** Returns the distance of a field from the start of its struct. */
  Expr offset(Place.Member member, Span span) {
    String name = member.owner().name() + "_" + member.field().name();
    return Exprs.read(
        span,
        offsets.computeIfAbsent(
            member, key -> Variable.declared(member.field().span(), name, Type.Primitive.INT)));
  }

  List<Stmt> declarations() {
    List<Stmt> declarations = new ArrayList<>();
    offsets.forEach(
        (member, offset) ->
            declarations.add(
                new Stmt.Declare(
                    offset.span(), offset, Exprs.literal(offset.span(), member.field().offset()))));
    if (used) {
      declarations.add(new Stmt.Declare(origin, tape, Exprs.construct(origin, Tape.class)));
      declarations.add(new Stmt.BlankLine(origin));
    }
    return declarations;
  }
}
