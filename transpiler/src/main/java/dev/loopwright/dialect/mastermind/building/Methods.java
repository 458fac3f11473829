package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.mastermind.model.Place;
import dev.loopwright.dialect.mastermind.model.Routine;
import dev.loopwright.dialect.mastermind.model.Slot;
import dev.loopwright.dialect.mastermind.resolving.Resolver;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the program: its main method, and a method for each way in which a routine is called. */
public final class Methods {
  private record Key(Routine routine, @Nullable Frame frame, List<Passing> passings) {}

  private final JavaTypes types = new JavaTypes();
  private final Program program;
  private final TapeAccess tape;
  private final Map<Slot, Storage.Home> globals = new HashMap<>();
  private final Map<Key, Function> methods = new LinkedHashMap<>();
  private final Set<Function> writers = new HashSet<>();

  private Methods(Span span) {
    program = new Program(span, new MastermindTypeRules());
    tape = new TapeAccess(span.file().span(0, 0));
  }

  public static Program build(Resolver.Result resolved, boolean optimises) {
    Methods methods = new Methods(resolved.main().span());
    methods.program.setOptimises(optimises);
    methods.buildMain(resolved);
    return methods.program;
  }

  private void buildMain(Resolver.Result resolved) {
    Routine main = resolved.main();
    Storage storage = new Storage(types, tape, globals, Layout.of(main));
    Statements builder = new Statements(this, storage, program.main());
    List<Stmt> statements = builder.unscoped(main.body());
    for (Routine routine : resolved.uncalled()) {
      List<Place> arguments =
          routine.parameters().stream().map(p -> Place.of(p, p.span())).toList();
      method(routine, null, Passing.choose(routine, arguments, place -> false, optimises()));
    }
    program.main().setComments(Trivia.takeIntroduction(statements));
    statements.addAll(0, tape.declarations());
    if (writers.contains(program.main())) {
      int end = main.span().file().text().stripTrailing().length();
      statements.add(Stmt.evaluate(Exprs.output(main.span().file().span(end, end), "flush")));
    }
    program.main().setBody(new Stmt.Block(main.span(), statements));
    program.types().addAll(types.declarations());
    program.functions().addAll(methods.values());
    program
        .functions()
        .sort(
            Comparator.comparing((Function f) -> f.span().file() != main.span().file())
                .thenComparing(f -> f.span().file().name())
                .thenComparingInt(f -> f.span().start()));
  }

  /** Returns the method for a routine with this frame, if it has one, and these parameters. */
  Function method(Routine routine, @Nullable Frame frame, List<Passing> passings) {
    Key key = new Key(routine, frame, passings);
    Function method = methods.get(key);
    if (method == null) {
      method = define(routine, frame == null ? new Frame() : frame, passings);
      methods.put(key, method);
    }
    return method;
  }

  private Function define(Routine routine, Frame frame, List<Passing> passings) {
    Storage storage = new Storage(types, tape, globals, frame);
    List<Variable> parameters = new ArrayList<>();
    List<String> comments = new ArrayList<>(routine.comments());
    Variable result = null;
    boolean aliased = false;
    boolean onTape = false;
    for (int i = 0; i < passings.size(); i++) {
      Slot slot = routine.parameters().get(i);
      Passing passing = passings.get(i);
      if (passing.alias() != null) {
        storage.alias(slot, passing.alias());
        comments.add(
            "For calls in which " + slot.name() + " is " + passing.alias().spelling() + ".");
        aliased = true;
        continue;
      }
      Variable parameter = storage.bind(slot, passing.mode() == Passing.Mode.POSITION);
      parameters.add(parameter.setByReference(passing.mode() == Passing.Mode.REFERENCE));
      onTape |= passing.mode() == Passing.Mode.POSITION;
      result = passing.mode() == Passing.Mode.RESULT ? parameter : result;
    }
    if (frame.isRelative()) {
      parameters.add(storage.bindFirstFree(routine.span()));
    }
    String name =
        routine.name()
            + (aliased ? "_aliased" : "")
            + (onTape && !routine.usesTape() ? "_on_tape" : "");
    Function method =
        new Function(routine.span(), name).setParameters(parameters).setComments(comments);
    if (aliased || onTape || routine.usesTape() || !routine.isTopLevel()) {
      method.mark(Function.Trait.HELPER);
    }
    Stmt.Block body = new Statements(this, storage, method).block(routine.body());
    if (result == null) {
      return method.setResult(Type.Primitive.VOID).setBody(body);
    }
    Span end = body.span().file().span(body.span().end() - 1, body.span().end());
    return method
        .setResult(Type.Primitive.BYTE)
        .setBody(body.endingWith(new Stmt.Return(end, Exprs.read(end, result))));
  }

  /** Records that a method writes bytes, which stay in a buffer until it is flushed. */
  void markWriter(Function method) {
    writers.add(method);
  }

  boolean isWriter(Function method) {
    return writers.contains(method);
  }

  boolean optimises() {
    return program.optimises();
  }
}
