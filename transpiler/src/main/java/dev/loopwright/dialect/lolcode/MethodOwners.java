package dev.loopwright.dialect.lolcode;

import dev.loopwright.dialect.lolcode.rules.Slots;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.DeclarationContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.InputContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StepContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Proves from the text that a BUKKIT has the method that is called on it. A function sees its
 * caller's variables, so a name counts only if the whole program declares it once and never assigns
 * it.
 */
final class MethodOwners {
  private static final int MOST_ANCESTORS = 20;

  /** A call, and the name of what it is made on if that is no more than a name. */
  private record Call(ReferenceContext callee, @Nullable String receiver) {}

  private final Map<@Nullable String, List<ParserRuleContext>> declarations = new HashMap<>();
  private final Set<@Nullable String> assigned = new HashSet<>();
  private final Map<@Nullable String, List<Call>> calls = new HashMap<>();
  private final Predicate<@Nullable String> isOnlyCalled;
  private int firstCall = Integer.MAX_VALUE;
  private boolean callsAhead;

  /**
   * @param isOnlyCalled whether the slots of a name are never read or assigned
   */
  MethodOwners(Predicate<@Nullable String> isOnlyCalled) {
    this.isOnlyCalled = isOnlyCalled;
  }

  /** Takes in one node of the tree, without its children. */
  void note(ParserRuleContext node) {
    if (node instanceof FunctionContext function) {
      declare(function.name, function);
      function.parameters.forEach(parameter -> declare(parameter, parameter));
      callsAhead |= function.HOW_DUZ() != null;
    } else if (node instanceof ObjectContext object) {
      declare(object.name, object);
    } else if (node instanceof DeclarationContext declaration) {
      declare(declaration.name, declaration);
    } else if (node instanceof SentenceContext sentence
        && sentence.predicate() != null
        && !(sentence.predicate() instanceof DeclarationContext)) {
      assigned.add(sentence.subject.getStop().getText());
    } else if (node instanceof InputContext input) {
      assigned.add(input.getStop().getText());
    } else if (node instanceof LabelLoopContext loop && loop.target != null) {
      assigned.add(loop.target.getText());
    } else if (node instanceof NamedContext call && call.callee != null) {
      call(call.reference(0), call.callee);
    } else if (node instanceof StepContext step) {
      assigned.add(step.counter.getText());
      if (step.callee != null) {
        call(step.owner, step.callee);
      }
    }
  }

  private void declare(PartContext name, ParserRuleContext node) {
    declarations.computeIfAbsent(Syntax.name(name), unused -> new ArrayList<>()).add(node);
  }

  private void call(ReferenceContext owner, ReferenceContext callee) {
    List<PartContext> path = Syntax.path(owner, callee);
    String receiver =
        path.size() == 2 ? Syntax.name(path.get(0)) : path.size() == 1 ? Slots.ME : null;
    calls
        .computeIfAbsent(Syntax.name(path.get(path.size() - 1)), unused -> new ArrayList<>())
        .add(new Call(callee, receiver));
    if (!(around(callee) instanceof FunctionContext)) {
      firstCall = Math.min(firstCall, start(callee));
    }
  }

  /** Whether every call of this method's name is made on a BUKKIT that has it by then. */
  boolean isAlwaysThere(FunctionContext method) {
    ParserRuleContext owner = ownerOf(method);
    return owner != null
        && calls.getOrDefault(Syntax.name(method.name), List.of()).stream()
            .allMatch(call -> inherits(receiverOf(call), owner) && isDefinedBefore(method, call));
  }

  /** An {@code O HAI IM} gets its name only when it has all its members. */
  private boolean isDefinedBefore(FunctionContext method, Call call) {
    return Syntax.isOwn(method.owner)
        || (method.getParent().getParent() instanceof ProgramContext
            && !callsAhead
            && start(method) < Math.max(firstCall, start(call.callee)));
  }

  /** The declaration of the receiver, or of one of its ancestors. */
  private @Nullable ParserRuleContext receiverOf(Call call) {
    if (!Slots.ME.equals(call.receiver)) {
      return soleDeclaration(call.receiver);
    }
    return around(call.callee) instanceof FunctionContext caller
            && !assigned.contains(Slots.ME)
            && !declarations.containsKey(Slots.ME)
            && isOnlyCalled.test(Syntax.name(caller.name))
        ? ownerOf(caller)
        : null;
  }

  private boolean inherits(@Nullable ParserRuleContext bukkit, ParserRuleContext ancestor) {
    ParserRuleContext above = bukkit;
    for (int steps = 0; above != null && above != ancestor && steps < MOST_ANCESTORS; steps++) {
      ReferenceContext parent =
          above instanceof ObjectContext object
              ? object.prototype
              : above instanceof DeclarationContext variable ? variable.prototype : null;
      above = parent == null ? null : soleDeclaration(Syntax.name(parent));
    }
    return above == ancestor;
  }

  private @Nullable ParserRuleContext ownerOf(FunctionContext method) {
    if (!Syntax.isOwn(method.owner)) {
      return soleDeclaration(Syntax.name(method.owner));
    }
    return method.getParent().getParent() instanceof ObjectContext object ? object : null;
  }

  private @Nullable ParserRuleContext soleDeclaration(@Nullable String name) {
    List<ParserRuleContext> all = declarations.getOrDefault(name, List.of());
    return name != null && all.size() == 1 && !assigned.contains(name) ? all.get(0) : null;
  }

  /** The innermost function or {@code O HAI IM} that the node is in. */
  static @Nullable ParserRuleContext around(ParserRuleContext node) {
    ParserRuleContext around = node;
    while (around != null
        && !(around instanceof FunctionContext || around instanceof ObjectContext)) {
      around = around.getParent();
    }
    return around;
  }

  private static int start(ParserRuleContext node) {
    return node.getStart().getStartIndex();
  }
}
