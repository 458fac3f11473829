package dev.loopwright.dialect.elevenl;

import dev.loopwright.dialect.elevenl.syntax.ElevenlLexer;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CatchClauseContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ThrowStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.TypeAliasContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** What must be known about names before the statements are read in order. */
final class Survey {
  /** An assignment to something this many subscripts and members inside a variable. */
  private record Write(int depth, int position) {}

  private final Set<String> changed = new HashSet<>();
  private final Set<String> thrown = new HashSet<>();
  private final Set<String> calledOrReused = new HashSet<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> usedAsValue = new HashSet<>();
  private final Set<String> aliases = new HashSet<>();
  private final Set<ParseTree> usingResult = new HashSet<>();
  private final Map<ParseTree, ImplicitContext> implicitParameters = new HashMap<>();

  private final Map<String, List<Write>> writes = new HashMap<>();

  Survey(ParseTree program) {
    ArrayDeque<ParseTree> pending = new ArrayDeque<>(List.of(program));
    while (!pending.isEmpty()) {
      ParseTree node = pending.pop();
      note(node);
      noteUse(node);
      for (int i = 0; i < node.getChildCount(); i++) {
        pending.push(node.getChild(i));
      }
    }
  }

  /** Whether some variable of this name, or a part of it, is assigned. */
  boolean isAssigned(String name) {
    return writes.containsKey(name);
  }

  /** Whether some variable of this name is assigned, or changed by a method. */
  boolean isChanged(String name) {
    return writes.containsKey(name) || changed.contains(name);
  }

  /** Whether the rest of the block may store something else in a place, or in what contains it. */
  boolean isReplacedAfter(ExpressionContext place) {
    int start = place.getStop().getStopIndex();
    int end =
        ((ParserRuleContext) around(place, BlockContext.class::isInstance))
            .getStop()
            .getStopIndex();
    List<Write> candidates = new ArrayList<>();
    forEachRoot(
        place,
        0,
        (name, depth) ->
            writes.getOrDefault(name, List.of()).stream()
                .filter(write -> write.depth <= depth)
                .forEach(candidates::add));
    return candidates.stream().anyMatch(write -> start < write.position && write.position <= end);
  }

  /** Whether a type of this name is thrown or caught. */
  boolean isThrown(String name) {
    return thrown.contains(name);
  }

  boolean isCalledOrReused(String name) {
    return calledOrReused.contains(name);
  }

  /** Whether the name is only ever that of a call which stands alone as a statement. */
  boolean isOnlyCalledForEffect(String name) {
    return calledOrReused.contains(name) && !usedAsValue.contains(name);
  }

  boolean isAlias(String name) {
    return aliases.contains(name);
  }

  /** Whether the function's own body mentions {@code F.result}. */
  boolean usesResult(FunctionContext function) {
    return usingResult.contains(function);
  }

  /** The {@code (->)} that makes an argument a lambda, or null. */
  @Nullable ImplicitContext implicitParameter(ItemContext argument) {
    return implicitParameters.get(argument);
  }

  private static ParseTree around(ParseTree node, Predicate<ParseTree> wanted) {
    ParseTree outer = node;
    while (outer.getParent() != null && !wanted.test(outer)) {
      outer = outer.getParent();
    }
    return outer;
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
      usingResult.add(around(node, outer -> outer instanceof FunctionContext));
    } else if (node instanceof ImplicitContext marker && marker.ARROW() != null) {
      implicitParameters.put(
          around(
              node,
              outer ->
                  outer instanceof ItemContext
                      && outer.getParent().getParent() instanceof CallContext),
          marker);
    } else if (node instanceof AssignmentContext assignment) {
      if (assignment.op.getText().equals("[+]=")) {
        addChange(assignment.expression(0));
      } else {
        addWrite(assignment.expression(0));
      }
    } else if (node instanceof PostfixContext step && step.op.getType() == ElevenlLexer.STEP) {
      addWrite(step.expression());
    } else if (node instanceof PrefixContext prefix
        && Set.of(ElevenlLexer.STEP, ElevenlLexer.REFERENCE).contains(prefix.op.getType())) {
      addWrite(prefix.expression());
    } else if (node instanceof CallContext call
        && call.expression() instanceof MemberContext method
        && Ownership.CHANGING_METHODS.contains(method.NAME().getText())) {
      addChange(method.expression());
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

  private void addWrite(ExpressionContext target) {
    forEachRoot(
        target,
        0,
        (name, depth) ->
            writes
                .computeIfAbsent(name, key -> new ArrayList<>())
                .add(new Write(depth, target.getStart().getStartIndex())));
  }

  private void addChange(ExpressionContext target) {
    forEachRoot(target, 0, (name, depth) -> changed.add(name));
  }

  private static void forEachRoot(
      ExpressionContext target, int depth, ObjIntConsumer<String> action) {
    if (target instanceof NameContext name) {
      action.accept(name.NAME().getText(), depth);
    } else if (target instanceof IndexContext index) {
      forEachRoot(index.expression(), depth + 1, action);
    } else if (target instanceof MemberContext member) {
      forEachRoot(member.expression(), depth + 1, action);
    } else if (target instanceof ParenthesesContext tuple) {
      tuple.items().item().forEach(item -> forEachRoot(item.expression(), depth, action));
    }
  }
}
