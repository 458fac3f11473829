package dev.loopwright.explain.trace;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The author's variables that are in scope at a point of a function, and have a value. */
final class Watchlist {
  /** More would not fit a table, and would make the traced program grow with its square. */
  private static final int MOST = 16;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  private final Set<String> wordsOfSource;
  private final List<Variable> inScope = new ArrayList<>();
  private final Set<Variable> unset = new HashSet<>();

  Watchlist(SourceFile source) {
    this(WORD.matcher(source.text()).results().map(MatchResult::group).collect(Collectors.toSet()));
  }

  private Watchlist(Set<String> wordsOfSource) {
    this.wordsOfSource = wordsOfSource;
  }

  /** The list at the start of a function or lambda, which has these variables from outside. */
  Watchlist inside(Uses uses, List<Variable> parameters) {
    Watchlist inner = new Watchlist(wordsOfSource);
    uses.free().stream().filter(outer -> !parameters.contains(outer)).forEach(inner::add);
    parameters.forEach(inner::add);
    return inner;
  }

  void add(Variable variable) {
    boolean hasValues =
        !(variable.type() instanceof Type.Special)
            && variable.type() != Type.Primitive.VOID
            && !(variable.type() instanceof Type.Callable);
    if (hasValues && wordsOfSource.contains(variable.name())) {
      inScope.add(variable);
    }
  }

  /** Adds a variable that is shown only from its first mention on. */
  void addUnset(Variable variable) {
    add(variable);
    unset.add(variable);
  }

  void mention(Variable variable) {
    unset.remove(variable);
  }

  int mark() {
    return inScope.size();
  }

  /** Ends the scope of what was added since the mark. */
  void release(int mark) {
    inScope.subList(mark, inScope.size()).clear();
  }

  /** The latest variables that pass the test, oldest first. An inner one hides its namesakes. */
  List<Variable> latest(Predicate<Variable> relevant) {
    Map<String, Variable> byName = new LinkedHashMap<>();
    for (int i = inScope.size() - 1; i >= 0 && byName.size() < MOST; i--) {
      Variable variable = inScope.get(i);
      if (!unset.contains(variable) && relevant.test(variable)) {
        byName.putIfAbsent(variable.name(), variable);
      }
    }
    List<Variable> found = new ArrayList<>(byName.values());
    Collections.reverse(found);
    return found;
  }
}
