package dev.loopwright.dialect.elevenl;

import dev.loopwright.dialect.elevenl.syntax.ElevenlLexer;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.DeclaratorContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.EachLoopContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PatternContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** What a program may store into. It goes by names alone, so it errs towards "may". */
final class Writes {
  /** Stands for whatever is passed by reference, which any reference parameter may be. */
  private static final String ARGUMENT = "&";

  private static final Set<String> REORDERING_METHODS =
      Set.of("next_permutation", "reverse", "reverse_range", "sort", "sort_range");

  /** Something this many subscripts and members inside a variable or field. */
  private record Inside(String name, int depth) {}

  private record Write(Inside target, ExpressionContext written) {}

  private record Local(ParseTree function, String name) {}

  private final Set<String> assigned = new HashSet<>();
  private final Set<String> changed = new HashSet<>();
  private final Set<Local> locals = new HashSet<>();
  private final Map<String, Set<Inside>> referents = new HashMap<>();
  private final List<Write> unsorted = new ArrayList<>();
  private final Map<String, List<Write>> writesByName = new HashMap<>();

  /** Whether some variable of this name, or a part of it, is assigned. */
  boolean isAssigned(String name) {
    return assigned.contains(name);
  }

  /** Whether some variable of this name is assigned, or changed by a method. */
  boolean isChanged(String name) {
    return assigned.contains(name) || changed.contains(name);
  }

  /** Whether the rest of the block may store something else in a place, or in what contains it. */
  boolean isReplacedAfter(ExpressionContext place) {
    if (roots(place).isEmpty()) {
      return false;
    }
    int start = place.getStop().getStopIndex();
    int end =
        ((ParserRuleContext) Survey.around(place, BlockContext.class::isInstance))
            .getStop()
            .getStopIndex();
    for (Inside part : everyName(names(place, 0))) {
      for (Write write : writesTo(part.name)) {
        int position = write.written.getStart().getStartIndex();
        if (write.target.depth <= part.depth
            && ((start < position && position <= end) || escapes(write))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a write reaches beyond its function, and so may happen during any call. */
  private boolean escapes(Write write) {
    ParseTree function = functionAround(write.written);
    return function.getParent() != null
        && (!locals.contains(new Local(function, write.target.name))
            || roots(write.written).stream().anyMatch(root -> root.sigil != null));
  }

  private static ParseTree functionAround(ParseTree node) {
    return Survey.around(
        node, outer -> outer instanceof FunctionContext || outer instanceof LambdaContext);
  }

  /** Takes note of one node. All are noted before the first question. */
  void note(ParseTree node) {
    if (node instanceof AssignmentContext assignment) {
      if (assignment.op.getText().equals("[+]=")) {
        addRoots(assignment.expression(0), changed);
      } else {
        addAssignment(assignment.expression(0));
      }
    } else if (node instanceof PostfixContext step && step.op.getType() == ElevenlLexer.STEP) {
      addAssignment(step.expression());
    } else if (node instanceof PrefixContext step && step.op.getType() == ElevenlLexer.STEP) {
      addAssignment(step.expression());
    } else if (node instanceof PrefixContext lent && lent.op.getType() == ElevenlLexer.REFERENCE) {
      addAssignment(lent.expression());
      addReferents(ARGUMENT, names(lent.expression(), 0));
    } else if (node instanceof CallContext call
        && call.expression() instanceof MemberContext method
        && Ownership.CHANGING_METHODS.contains(method.NAME().getText())) {
      addRoots(method.expression(), changed);
      if (REORDERING_METHODS.contains(method.NAME().getText())) {
        addWrite(method.expression(), 1);
      }
    } else {
      noteLocal(node);
      noteReference(node);
    }
  }

  private void noteLocal(ParseTree node) {
    if (node instanceof PatternContext
        || node instanceof DeclaratorContext
        || node instanceof ParameterContext) {
      for (TerminalNode name : ((ParserRuleContext) node).getTokens(ElevenlLexer.NAME)) {
        locals.add(new Local(functionAround(node), name.getText()));
      }
    }
  }

  private void noteReference(ParseTree node) {
    if (node instanceof BindingContext binding && VariableBuilder.isReference(binding)) {
      addReferents(binding.pattern().getStop().getText(), names(binding.expression(), 0));
    } else if (node instanceof DeclaratorContext declarator
        && VariableBuilder.isReference(declarator)) {
      addReferents(declarator.NAME().getText(), names(declarator.expression(), 0));
    } else if (node instanceof EachLoopContext loop) {
      loop.pattern().stream()
          .filter(pattern -> pattern.REFERENCE() != null)
          .forEach(pattern -> addReferents(pattern.NAME().getText(), names(loop.expression(), 1)));
    } else if (node instanceof ParameterContext parameter && Signatures.isReference(parameter)) {
      addReferents(parameter.NAME().getText(), List.of(new Inside(ARGUMENT, 0)));
    }
  }

  private void addReferents(String reference, List<Inside> places) {
    referents.computeIfAbsent(reference, key -> new HashSet<>()).addAll(places);
  }

  private void addAssignment(ExpressionContext target) {
    addRoots(target, assigned);
    addWrite(target, 0);
  }

  private void addWrite(ExpressionContext target, int depth) {
    names(target, depth).forEach(part -> unsorted.add(new Write(part, target)));
  }

  /** Sorts the writes by name when first asked, since only then are all references known. */
  private List<Write> writesTo(String name) {
    for (Write write : unsorted) {
      for (Inside part : everyName(List.of(write.target))) {
        writesByName
            .computeIfAbsent(part.name, key -> new ArrayList<>())
            .add(new Write(part, write.written));
      }
    }
    unsorted.clear();
    return writesByName.getOrDefault(name, List.of());
  }

  /** The parts, and the same again in terms of what the references among them stand for. */
  private List<Inside> everyName(List<Inside> parts) {
    List<Inside> all = new ArrayList<>(parts);
    Set<String> followed = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Inside part = all.get(i);
      if (followed.add(part.name)) {
        for (Inside referent : referents.getOrDefault(part.name, Set.of())) {
          all.add(new Inside(referent.name, referent.depth + part.depth));
        }
      }
    }
    return all;
  }

  /** A place as seen from its variable and from each field on the way to it. */
  private static List<Inside> names(ExpressionContext place, int depth) {
    List<Inside> names = new ArrayList<>();
    if (place instanceof NameContext name) {
      names.add(new Inside(name.NAME().getText(), depth));
    } else if (place instanceof IndexContext index) {
      names.addAll(names(index.expression(), depth + 1));
    } else if (place instanceof MemberContext member) {
      names.add(new Inside(member.NAME().getText(), depth));
      names.addAll(names(member.expression(), depth + 1));
    } else if (place instanceof ParenthesesContext tuple) {
      tuple.items().item().forEach(item -> names.addAll(names(item.expression(), depth)));
    }
    return names;
  }

  private static void addRoots(ExpressionContext target, Set<String> names) {
    roots(target).forEach(root -> names.add(root.NAME().getText()));
  }

  private static List<NameContext> roots(ExpressionContext target) {
    if (target instanceof NameContext name) {
      return List.of(name);
    } else if (target instanceof IndexContext index) {
      return roots(index.expression());
    } else if (target instanceof MemberContext member) {
      return roots(member.expression());
    } else if (target instanceof ParenthesesContext tuple) {
      return tuple.items().item().stream()
          .flatMap(item -> roots(item.expression()).stream())
          .toList();
    }
    return List.of();
  }
}
