package dev.loopwright.explain.trace;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The author's variables that are in scope at a point of a function. */
final class Watchlist {
  /** More would not fit a table, and would make the traced program grow with its square. */
  private static final int MOST = 24;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

  private final Set<String> wordsOfSource;
  private final List<Variable> inScope = new ArrayList<>();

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
    parameters.forEach(inner::addGiven);
    return inner;
  }

  /**
   * Adds a local variable, unless a front end made it up and its name is in the source by chance.
   */
  void add(Variable variable) {
    if (variable.widens() || isSpelledOut(variable)) {
      addGiven(variable);
    }
  }

  /** Whether its name stands where it is bound. */
  static boolean isSpelledOut(Variable variable) {
    return spells(variable.span(), variable.name());
  }

  static boolean spells(Span span, String name) {
    return WORD.matcher(span.text()).results().anyMatch(word -> word.group().equals(name));
  }

  /** A parameter may be implicit, as the object of a method is. */
  private void addGiven(Variable variable) {
    boolean hasValues =
        !(variable.type() instanceof Type.Special)
            && variable.type() != Type.Primitive.VOID
            && !(variable.type() instanceof Type.Callable);
    if (hasValues && wordsOfSource.contains(variable.name())) {
      inScope.add(variable);
    }
  }

  int mark() {
    return inScope.size();
  }

  /** Ends the scope of what was added since the mark. */
  void release(int mark) {
    inScope.subList(mark, inScope.size()).clear();
  }

  /** The variables in order of declaration. Of too many, the relevant and the latest are kept. */
  List<Variable> latest(Predicate<Variable> relevant) {
    List<Variable> all =
        inScope.size() <= MOST ? inScope : inScope.stream().filter(relevant).toList();
    return List.copyOf(all.subList(Math.max(0, all.size() - MOST), all.size()));
  }
}
