package dev.loopwright.passes.size;

import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Cuts a switch with too many cases into several, each the default of the one before. */
final class LongSwitch {
  private final Parts parts;
  private final Measure measure;
  private final Stmt.Switch whole;

  LongSwitch(Parts parts, Measure measure, Stmt.Switch whole) {
    this.parts = parts;
    this.measure = measure;
    this.whole = whole;
  }

  List<Stmt> split() {
    List<List<Stmt.Case>> runs =
        Runs.of(withDefaultLast(), this::bytesOf, (before, after) -> !before.fallsThrough());
    if (runs.size() == 1) {
      return List.of(whole);
    }
    Span span = whole.span();
    Variable subject = Variable.declared(span, "subject", whole.subject().type());
    List<Stmt> rest = List.of();
    for (int i = runs.size() - 1; i >= 0; i--) {
      List<Stmt.Case> cases = new ArrayList<>(runs.get(i));
      if (!rest.isEmpty()) {
        cases.add(new Stmt.Case(List.of(), new Stmt.Block(span, parts.move(rest, "cases")), false));
      }
      Label label = i == 0 ? whole.label() : new Label(null, "");
      rest = List.of(new Stmt.Switch(span, label, Typed.read(span, subject), cases));
    }
    return List.of(new Stmt.Declare(span, subject, whole.subject()), rest.get(0));
  }

  /** The cases that fall into the default, and those that it falls into, move along with it. */
  private List<Stmt.Case> withDefaultLast() {
    List<Stmt.Case> cases = new ArrayList<>();
    List<Stmt.Case> last = new ArrayList<>();
    List<Stmt.Case> chain = new ArrayList<>();
    for (Stmt.Case each : whole.cases()) {
      chain.add(each);
      if (!each.fallsThrough()) {
        (chain.stream().anyMatch(link -> link.values().isEmpty()) ? last : cases).addAll(chain);
        chain.clear();
      }
    }
    cases.addAll(last);
    return cases;
  }

  private long bytesOf(Stmt.Case each) {
    return measure.of(each.body()).bytes() + Instructions.mostToReach(each, whole);
  }
}
