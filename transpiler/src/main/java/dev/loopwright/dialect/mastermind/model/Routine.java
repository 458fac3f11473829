package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A function, or the top level, with every name resolved. A variable of the caller that it uses is
 * one more parameter, unless it belongs to the top level.
 */
public final class Routine {
  private final String name;
  private final Span span;
  private final List<String> comments;
  private final boolean topLevel;
  private final List<Slot> parameters = new ArrayList<>();
  private final Set<Slot> globals = new HashSet<>();
  private final Set<Slot> written = new LinkedHashSet<>();
  private final List<Predicate<Namespace>> needs = new ArrayList<>();
  private Clause.Block body;
  private boolean usesTape;
  private boolean faulty;

  public Routine(String name, Span span, List<String> comments, boolean topLevel) {
    this.name = name;
    this.span = span;
    this.comments = comments;
    this.topLevel = topLevel;
    body = new Clause.Block(List.of(), span);
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public List<String> comments() {
    return comments;
  }

  public boolean isTopLevel() {
    return topLevel;
  }

  public Clause.Block body() {
    return body;
  }

  public void setBody(Clause.Block block) {
    body = block;
  }

  /** Returns the declared parameters, then the caller's variables. The list may be changed. */
  public List<Slot> parameters() {
    return parameters;
  }

  /** Returns the top-level variables that it or its callees use. The set may be changed. */
  public Set<Slot> globals() {
    return globals;
  }

  /** Returns whether it or its callees may change any cell of a variable. */
  public boolean writes(Slot slot) {
    return written.contains(slot);
  }

  public void markWritten(Place place) {
    written.add(place.slot());
  }

  /** Returns whether it or its callees have in-line Brainfuck or a location specifier. */
  public boolean usesTape() {
    return usesTape;
  }

  public void markUsesTape() {
    usesTape = true;
  }

  /** Returns whether an error was found in it or its callees. */
  public boolean isFaulty() {
    return faulty;
  }

  public void markFaulty() {
    faulty = true;
  }

  /** Takes on the effects of a call that it makes. */
  public void absorb(Clause.Call call) {
    Routine callee = call.routine();
    usesTape |= callee.usesTape;
    faulty |= callee.faulty;
    callee.written.stream().filter(Slot::isTopLevel).forEach(written::add);
    for (int i = 0; i < callee.parameters.size(); i++) {
      if (callee.writes(callee.parameters.get(i))) {
        markWritten(call.arguments().get(i));
      }
    }
  }

  /** Records something that it found in its caller's scope. */
  void need(Predicate<Namespace> test) {
    needs.add(test);
  }

  /** Returns whether its names mean the same when it is called from another scope. */
  public boolean fits(Namespace caller) {
    return needs.stream().allMatch(need -> need.test(caller));
  }
}
