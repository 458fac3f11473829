package dev.loopwright.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.runtime.Generator;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The core words the faults that a new dialect may leave to it, although today's find them first.
 */
class FaultyTreesTest {
  private static final SourceFile FILE = new SourceFile("faulty.tally", null, "x");
  private static final Span AT = FILE.span(0, 1);
  private static final Expr ONE = Exprs.literal(AT, 1L);
  private static final Expr TRUE = Exprs.literal(AT, true);

  static Stream<Arguments> trees() {
    Label loop = new Label(null, "");
    Variable name = Variable.inferred(AT, "name");
    Expr previous =
        new Expr.LoopState(AT, loop, Expr.LoopState.Query.PREVIOUS, Type.Special.UNTYPED);
    Driver truths = new Driver.Count(name, TRUE, TRUE, TRUE, Driver.Count.Mode.INCLUSIVE);
    Variable neverKnown = Variable.declared(AT, "unknown", Type.Special.UNKNOWN);
    Rule refusal =
        site -> {
          throw site.mismatch();
        };

    return Stream.of(
        arguments(
            CoreMessage.TYPE_UNKNOWN,
            Stmt.evaluate(Exprs.output(AT, "println", Exprs.read(AT, neverKnown)))),
        arguments(CoreMessage.COUNTER_TYPE, new Stmt.Loop(AT, loop, truths, Stmt.block(AT))),
        arguments(
            CoreMessage.NOT_ITERABLE,
            new Stmt.Loop(AT, loop, new Driver.Each(name, ONE), Stmt.block(AT))),
        arguments(CoreMessage.LOOP_WITHOUT_ELEMENTS, forever(loop, Stmt.evaluate(previous))),
        arguments(
            CoreMessage.NO_COLLECTION_TO_REMOVE_FROM,
            forever(loop, new Stmt.RemoveCurrent(AT, loop))),
        arguments(CoreMessage.MISUSED, Stmt.evaluate(Exprs.operation(AT, "now", refusal))),
        arguments(CoreMessage.NOT_CALLABLE, Stmt.evaluate(Exprs.invoke(AT, ONE, List.of()))),
        arguments(CoreMessage.NO_OBJECT, Stmt.evaluate(Exprs.self(AT))),
        arguments(CoreMessage.YIELD_OUTSIDE_GENERATOR, new Stmt.Yield(AT, ONE)));
  }

  private static Stmt forever(Label loop, Stmt body) {
    return new Stmt.Loop(AT, loop, new Driver.Forever(), Stmt.block(AT, body));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("trees")
  void aFaultyTreeGetsItsMessage(CoreMessage kind, Stmt tree) {
    assertThat(problemsOf(program -> program.main().setBody(Stmt.block(AT, tree))))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.kind()).isEqualTo(kind);
              assertThat(problem.message()).doesNotContain("$");
            });
  }

  @Test
  void aGeneratorCannotPauseInsideATry() {
    Stmt guarded =
        new Stmt.Try(
            AT,
            null,
            Stmt.block(AT, new Stmt.Yield(AT, ONE)),
            List.of(),
            Stmt.block(AT, Stmt.evaluate(Exprs.output(AT, "println", ONE))));
    Function ones =
        new Function(AT, "ones")
            .mark(Function.Trait.GENERATOR)
            .setResult(Type.of(Generator.class, Type.Primitive.LONG))
            .setBody(Stmt.block(AT, guarded));
    assertThat(problemsOf(program -> program.functions().add(ones)))
        .extracting(Problem::kind)
        .containsExactly(CoreMessage.YIELD_IN_STATEMENT);
  }

  @Test
  void inferenceGivesUpOnARuleThatNeverRests() {
    Consumer<Program> restless =
        program -> {
          Rule addsAFunction =
              site -> {
                program.functions().add(new Function(AT, "more"));
                return ONE;
              };
          program
              .main()
              .setBody(Stmt.block(AT, Stmt.evaluate(Exprs.operation(AT, "?", addsAFunction))));
        };
    assertThat(problemsOf(restless))
        .extracting(Problem::kind)
        .containsExactly(CoreMessage.TYPES_NEVER_SETTLE);
  }

  private static List<Problem> problemsOf(Consumer<Program> contents) {
    Dialect dialect =
        new Dialect() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public String extension() {
            return "tally";
          }

          @Override
          public Program translate(SourceFile source, Environment environment) {
            Program program = new Program(AT, new TallyTypes());
            contents.accept(program);
            return program;
          }
        };
    FileEnvironment environment = new FileEnvironment(List.of(), null, false);
    assertThat(
            Pipeline.translate(
                dialect, FILE, new Target("", Purpose.LIBRARY), environment, typed -> {}))
        .isNull();
    return environment.problems().all();
  }
}
