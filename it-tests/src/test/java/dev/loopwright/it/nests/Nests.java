package dev.loopwright.it.nests;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.just;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;

import dev.loopwright.it.nests.Nest.Condition;
import dev.loopwright.it.nests.Nest.Form;
import dev.loopwright.it.nests.Nest.Statement;
import dev.loopwright.it.nests.Nest.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Makes random nests from a set of forms and features. */
record Nests(Set<Form> forms, Set<Feature> features) {
  private static final int DEEPEST = 4;

  /** What not every dialect has. */
  enum Feature {
    JUMPS,
    OUTER_BREAK,
    OUTER_CONTINUE,
    NO_BREAK,
    INDEX,
    FUNCTIONS
  }

  /** Nests in equal shares within the means of each dialect, which others may share. */
  static Arbitrary<Nest> forAll(List<Speller> spellers) {
    return oneOf(spellers.stream().map(speller -> speller.means().nests()).toList());
  }

  static Nests within(String forms, String features) {
    Set<Form> someForms = EnumSet.noneOf(Form.class);
    Set<Feature> someFeatures = EnumSet.noneOf(Feature.class);
    words(forms).map(Form::valueOf).forEach(someForms::add);
    words(features).map(Feature::valueOf).forEach(someFeatures::add);
    return new Nests(someForms, someFeatures);
  }

  private static Stream<String> words(String text) {
    return Arrays.stream(text.split(" ")).filter(word -> !word.isEmpty());
  }

  private Arbitrary<Nest> nests() {
    return oneOf(nests(false), nests(features.contains(Feature.FUNCTIONS)));
  }

  private Arbitrary<Nest> nests(boolean inFunction) {
    Arbitrary<List<Statement>> loops = loop(0, 1, inFunction).list().ofMinSize(1).ofMaxSize(3);
    return loops.map(statements -> new Nest(statements, inFunction));
  }

  private Arbitrary<Statement> loop(int around, int depth, boolean inFunction) {
    Arbitrary<List<Statement>> none = just(List.of());
    boolean noBreak = features.contains(Feature.NO_BREAK);
    return combine(
            Arbitraries.of(forms),
            around == 0 ? constant() : oneOf(constant(), constant(), current(around)),
            integers().between(0, 4).list().ofMinSize(1).ofMaxSize(4),
            block(around + 1, depth, inFunction),
            noBreak ? oneOf(none, block(around, depth, inFunction)) : none)
        .as(Nest.Loop::new);
  }

  private Arbitrary<List<Statement>> block(int around, int depth, boolean inFunction) {
    return Arbitraries.lazy(() -> statement(around, depth, inFunction))
        .list()
        .ofMinSize(1)
        .ofMaxSize(3);
  }

  private Arbitrary<Statement> statement(int around, int depth, boolean inFunction) {
    List<Tuple.Tuple2<Integer, Arbitrary<Statement>>> choices = new ArrayList<>();
    choices.add(Tuple.of(8, value(around).map(Nest.Print::new)));
    choices.add(Tuple.of(3, value(around).map(Nest.Add::new)));
    if (around > 0 && features.contains(Feature.JUMPS)) {
      Arbitrary<Statement> jump = jump(around, inFunction);
      choices.add(Tuple.of(1, jump));
      choices.add(Tuple.of(7, branch(around, jump.map(List::of), just(List.of()))));
    }
    if (depth < DEEPEST) {
      Arbitrary<List<Statement>> inner = block(around, depth + 1, inFunction);
      choices.add(Tuple.of(3, branch(around, inner, oneOf(just(List.of()), inner))));
      choices.add(Tuple.of(7, loop(around, depth + 1, inFunction)));
    }
    return Arbitraries.frequencyOf(choices);
  }

  private Arbitrary<Statement> branch(
      int around, Arbitrary<List<Statement>> then, Arbitrary<List<Statement>> otherwise) {
    return combine(condition(around), then, otherwise).as(Nest.If::new);
  }

  private Arbitrary<Statement> jump(int around, boolean inFunction) {
    Arbitrary<Statement> leave = level(around, Feature.OUTER_BREAK).map(Nest.Break::new);
    Arbitrary<Statement> next = level(around, Feature.OUTER_CONTINUE).map(Nest.Continue::new);
    Arbitrary<Statement> usual = oneOf(leave, next);
    return inFunction ? oneOf(usual, usual, usual, just(new Nest.Return())) : usual;
  }

  private Arbitrary<Integer> level(int around, Feature reachesOut) {
    return integers().between(features.contains(reachesOut) ? 0 : around - 1, around - 1);
  }

  private Arbitrary<Condition> condition(int around) {
    Arbitrary<Boolean> either = Arbitraries.of(true, false);
    Arbitrary<Condition> simple =
        combine(value(around), either, integers().between(0, 3)).as(Nest.Comparison::new);
    Arbitrary<Condition> joined = combine(simple, either, simple).as(Nest.Junction::new);
    return features.contains(Feature.FUNCTIONS) ? oneOf(simple, simple, joined) : simple;
  }

  private Arbitrary<Value> value(int around) {
    if (around == 0) {
      return constant();
    }
    List<Arbitrary<? extends Value>> choices = new ArrayList<>();
    choices.addAll(List.of(current(around), current(around), current(around), constant()));
    choices.add(combine(current(around), current(around)).as(Nest.Sum::new));
    if (features.contains(Feature.INDEX)) {
      choices.add(integers().between(0, around - 1).map(Nest.Index::new));
    }
    if (features.contains(Feature.FUNCTIONS)) {
      choices.add(current(around).map(Nest.Echo::new));
    }
    return oneOf(choices);
  }

  private static Arbitrary<Value> constant() {
    return Arbitraries.of(0, 1, 2, 3, 3, 4, 4).map(Nest.Constant::new);
  }

  private static Arbitrary<Value> current(int around) {
    return integers().between(0, around - 1).map(Nest.Current::new);
  }
}
