package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CatchClauseContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ThrowStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeAliasContext;
import dev.loopwright.frontend.syntax.ParseTrees;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** What must be known about names before the statements are read in order. */
public final class NamePrescan {
  private final Set<String> assigned = new HashSet<>();

  private final Set<String> thrown = new HashSet<>();
  private final Set<String> calledOrReused = new HashSet<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> usedAsValue = new HashSet<>();
  private final Set<String> aliases = new HashSet<>();
  private final Set<ParseTree> usingResult = new HashSet<>();
  private final Map<ParseTree, ImplicitContext> implicitParameters = new HashMap<>();

  private boolean hasDestructor;
  private boolean callsModules;

  public NamePrescan(List<? extends ParseTree> files) {
    ArrayDeque<ParseTree> pending = new ArrayDeque<>(files);
    while (!pending.isEmpty()) {
      ParseTree node = pending.pop();
      note(node);
      noteUse(node);
      noteAssignment(node);
      callsModules |=
          node instanceof ModuleContext mention
              && mention.items() != null
              && !BuiltInModules.has(mention);
      hasDestructor |=
          node instanceof FunctionContext function
              && Headings.isDestructor(function.FUNCTION().getSymbol());
      for (int i = 0; i < node.getChildCount(); i++) {
        pending.push(node.getChild(i));
      }
    }
  }

  /** Whether a type of this name is thrown or caught. */
  public boolean isThrown(String name) {
    return thrown.contains(name);
  }

  public boolean isMentioned(String name) {
    return mentioned.contains(name);
  }

  public boolean isCalledOrReused(String name) {
    return calledOrReused.contains(name);
  }

  /** Whether the name is only ever that of a call which stands alone as a statement. */
  public boolean isOnlyCalledForEffect(String name) {
    return calledOrReused.contains(name) && !usedAsValue.contains(name);
  }

  /** Whether some file has a {@code module:(…)}. */
  public boolean callsModules() {
    return callsModules;
  }

  public boolean hasDestructor() {
    return hasDestructor;
  }

  public boolean isAlias(String name) {
    return aliases.contains(name);
  }

  /** Whether the function's own body mentions {@code F.result}. */
  public boolean usesResult(FunctionContext function) {
    return usingResult.contains(function);
  }

  /** The {@code (->)} that makes an argument a lambda, or null. */
  public @Nullable ImplicitContext implicitParameter(ItemContext argument) {
    return implicitParameters.get(argument);
  }

  private void noteUse(ParseTree node) {
    boolean standsAlone =
        node.getParent() instanceof CallContext call
            && call.getParent() instanceof SimpleContext statement
            && statement.getChildCount() == 1;
    if (node instanceof NameContext name && !standsAlone) {
      usedAsValue.add(name.NAME().getText());
    } else if (node instanceof MemberContext member) {
      (standsAlone ? calledOrReused : usedAsValue).add(member.NAME().getText());
    } else if (node instanceof ModuleContext mention
        && mention.NAME() != null
        && !BuiltInModules.has(mention)) {
      calledOrReused.add(mention.NAME().getText());
      if (!standsAlone) {
        usedAsValue.add(mention.NAME().getText());
      }
    }
  }

  private void note(ParseTree node) {
    if (node instanceof CallContext call && call.expression() instanceof NameContext name) {
      calledOrReused.add(name.NAME().getText());
    } else if (node instanceof NameContext name && !mentioned.add(name.NAME().getText())) {
      calledOrReused.add(name.NAME().getText());
    } else if (node instanceof TypeAliasContext alias) {
      aliases.add(alias.NAME().getText());
    } else if (node instanceof KeywordContext keyword && keyword.RESULT() != null) {
      usingResult.add(ParseTrees.around(node, outer -> outer instanceof FunctionContext));
    } else if (node instanceof ImplicitContext marker && marker.ARROW() != null) {
      implicitParameters.put(
          ParseTrees.around(
              node,
              outer ->
                  outer instanceof ItemContext
                      && outer.getParent().getParent() instanceof CallContext),
          marker);
    } else if (node instanceof ThrowStatementContext statement
        && statement.expression() instanceof CallContext call) {
      addLastName(call.expression());
    } else if (node instanceof CatchClauseContext clause && clause.expression() != null) {
      addLastName(clause.expression());
    }
  }

  private void addLastName(ExpressionContext type) {
    thrown.add(type.getStop().getText());
  }

  /** Whether some variable of this name is assigned, or lent to a reference. */
  public boolean isAssigned(String name) {
    return assigned.contains(name);
  }

  private void noteAssignment(ParseTree node) {
    if (node instanceof AssignmentContext assignment) {
      addAssigned(assignment.expression(0));
    } else if (node instanceof PrefixContext prefix
        && (prefix.STEP() != null || prefix.REFERENCE() != null)) {
      addAssigned(prefix.expression());
    }
  }

  private void addAssigned(ExpressionContext target) {
    if (target instanceof NameContext name) {
      assigned.add(name.NAME().getText());
    } else if (target instanceof ModuleContext mention && mention.NAME() != null) {
      assigned.add(mention.NAME().getText());
    } else if (target instanceof ParenthesesContext tuple) {
      tuple.items().item().forEach(item -> addAssigned(item.expression()));
    }
  }
}
