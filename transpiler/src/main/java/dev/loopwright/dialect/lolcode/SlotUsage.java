package dev.loopwright.dialect.lolcode;

import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.DeclarationContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.FunctionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LabelLoopContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ObjectContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.PartContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ReferenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.SentenceContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StatementContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.StepContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** What a first look at the parse tree shows of how the program uses slots. */
final class SlotUsage {
  private final Map<String, List<ParserRuleContext>> slots = new HashMap<>();
  private final Set<@Nullable String> slotsAsValues = new HashSet<>();
  private final Set<@Nullable String> variables = new HashSet<>();
  private final Set<@Nullable String> callees = new HashSet<>();
  private final Set<String> labels = new HashSet<>();
  final MethodOwners owners = new MethodOwners(name -> !slotsAsValues.contains(name));
  private boolean computesSlotNames;
  private boolean mayReachAnySlot;

  SlotUsage(ProgramContext tree) {
    visit(tree, false);
    mayReachAnySlot |=
        !Collections.disjoint(labels, variables)
            || (computesSlotNames && !Collections.disjoint(callees, variables));
  }

  /** Whether some BUKKIT is given a slot that is spelt so in the source. */
  boolean isSlot(String name) {
    return slots.containsKey(name);
  }

  Set<String> slotNames() {
    return new TreeSet<>(slots.keySet());
  }

  /** Whether the source declares slots of this name in several places. */
  boolean isSharedSlot(String name) {
    return slots.getOrDefault(name, List.of()).size() > 1;
  }

  /** The one function that slots of this name hold, if the program does nothing but call it. */
  @Nullable FunctionContext soleMethod(@Nullable String name) {
    List<ParserRuleContext> declarations = slots.getOrDefault(name, List.of());
    return !mayReachAnySlot
            && !slotsAsValues.contains(name)
            && declarations.size() == 1
            && declarations.get(0) instanceof FunctionContext method
        ? method
        : null;
  }

  private void visit(ParserRuleContext node, boolean inObject) {
    owners.note(node);
    if (node instanceof FunctionContext function) {
      boolean isMethod = !Syntax.isOwn(function.owner) || isMember(function);
      mayReachAnySlot |= isMethod && Syntax.name(function.name) == null;
      declare(function, function.name, isMethod);
      function.parameters.forEach(parameter -> variables.add(Syntax.name(parameter)));
    } else if (node instanceof ObjectContext object) {
      declare(object, object.name, isMember(object));
    } else if (node instanceof DeclarationContext declaration) {
      SentenceContext sentence = (SentenceContext) declaration.getParent();
      boolean isOwn = sentence.subject.getText().equals("I");
      declare(declaration, declaration.name, !isOwn || isMember(sentence));
    } else if (node instanceof LabelLoopContext loop) {
      label(loop);
    } else if (node instanceof ReferenceContext reference) {
      mention(reference, inObject);
    }
    for (ParserRuleContext child : node.getRuleContexts(ParserRuleContext.class)) {
      visit(child, inObject || node instanceof ObjectContext);
    }
  }

  private static boolean isMember(StatementContext statement) {
    return statement.getParent().getParent() instanceof ObjectContext;
  }

  private void declare(ParserRuleContext node, PartContext part, boolean isSlot) {
    String name = Syntax.name(part);
    if (name != null && isSlot) {
      slots.computeIfAbsent(name, unused -> new ArrayList<>()).add(node);
    }
    if (name != null && !(node instanceof FunctionContext)) {
      variables.add(name);
    }
  }

  /** A loop over a BUKKIT visits its methods too. */
  private void label(LabelLoopContext loop) {
    if (loop.target != null) {
      variables.add(loop.target.getText());
    }
    if (loop.label instanceof NamedContext named && named.callee == null) {
      mayReachAnySlot |= loop.target != null || Syntax.name(named.reference(0)) == null;
      labels.add(named.getText());
    }
    mayReachAnySlot |= loop.label instanceof ItContext;
  }

  private void mention(ReferenceContext reference, boolean inObject) {
    ParserRuleContext parent = reference.getParent();
    boolean isCalled =
        (parent instanceof NamedContext call && call.callee == reference)
            || (parent instanceof StepContext step && step.callee == reference);
    List<PartContext> parts = reference.part();
    for (int i = 0; i < parts.size(); i++) {
      String name = Syntax.name(parts.get(i));
      if (isCalled && i == parts.size() - 1) {
        mayReachAnySlot |= name == null;
        callees.add(name);
        // While O HAI IM runs, a name is a slot or not by what has been declared so far.
        if (MethodOwners.around(reference) instanceof ObjectContext) {
          slotsAsValues.add(name);
        }
      } else if (name == null) {
        computesSlotNames = true;
      } else if (i > 0 || inObject) {
        slotsAsValues.add(name);
      }
    }
  }
}
