package dev.loopwright.passes.notes;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The reasons that passes give for what they make of each loop of the source. A note is worded
 * last, from the finished tree, so that it has the Java's own shapes and names.
 */
public final class LoopNotes {
  private record Reason(String sentence, List<Object> facts) {}

  private record Draft(Span place, List<Reason> reasons) {}

  private final Program program;
  private final Map<Label, Draft> drafts = new LinkedHashMap<>();
  private final Map<Span, Reason> aboutVariables = new HashMap<>();
  private final Set<Span> places = new HashSet<>();
  private final Map<Label, String> whyDropped = new HashMap<>();
  private final Map<Variable, Variable> successors = new HashMap<>();

  public LoopNotes(Program program) {
    this.program = program;
  }

  /** Opens a note if the loop is the author's. Of a template's copies, the first speaks for all. */
  public void begin(Label loop, Span place) {
    if (!loop.form().isEmpty() && places.add(place)) {
      drafts.put(loop, new Draft(place, new ArrayList<>()));
    }
  }

  /**
   * Adds a sentence to a loop's note, if it has one.
   *
   * @param facts one for each {@code %s}; a variable, or the reading of one, gives its Java name
   */
  public void add(Label loop, String sentence, Object... facts) {
    Draft draft = drafts.get(loop);
    if (draft != null) {
      draft.reasons.add(new Reason(sentence, List.of(facts)));
    }
  }

  /** Gives the reason why a loop leaves none in the Java. */
  public void drop(Label loop, String sentence) {
    whyDropped.put(loop, sentence);
  }

  /** Says why a variable has the type that it has. The reason follows its name. */
  public void addAbout(Variable variable, String reason) {
    aboutVariables.putIfAbsent(
        variable.span(), new Reason("%s " + reason + ".", List.of(variable)));
  }

  /** The notes about variables, in source order. */
  public List<Note> aboutVariables() {
    return aboutVariables.entrySet().stream()
        .map(note -> new Note(note.getKey(), List.of(word(note.getValue()))))
        .sorted(Comparator.comparingInt(note -> note.place().start()))
        .toList();
  }

  /** Says that one variable has taken the place of another. */
  public void replace(Variable old, Variable successor) {
    successors.put(old, successor);
  }

  /** The notes in source order. Call it when the variables have their Java names. */
  public List<Note> all() {
    Map<Label, Stmt.Loop> javaLoops = drafts.isEmpty() ? Map.of() : javaLoops();
    List<Note> notes = new ArrayList<>();
    drafts.forEach(
        (label, draft) -> {
          Stmt.Loop java = javaLoops.get(label);
          Set<String> sentences = new LinkedHashSet<>();
          if (java == null) {
            sentences.add(label.form() + "; the Java needs no loop for this one.");
            Optional.ofNullable(whyDropped.get(label)).ifPresent(sentences::add);
          } else {
            sentences.add(label.form() + "; in Java it is " + shapeOf(java) + ".");
            draft.reasons.forEach(reason -> sentences.add(word(reason)));
          }
          notes.add(new Note(draft.place, List.copyOf(sentences)));
        });
    notes.sort(Comparator.comparingInt(note -> note.place().start()));
    return notes;
  }

  private Map<Label, Stmt.Loop> javaLoops() {
    Map<Label, Stmt.Loop> loops = new HashMap<>();
    program
        .allCode()
        .forEach(
            code ->
                Trees.forEachStmt(
                    code,
                    stmt -> {
                      if (stmt instanceof Stmt.Loop loop) {
                        loops.putIfAbsent(loop.label(), loop);
                      }
                    }));
    return loops;
  }

  private String shapeOf(Stmt.Loop loop) {
    if (loop.driver() instanceof Driver.DoWhile) {
      return "a `do` loop";
    } else if (loop.driver() instanceof Driver.Each) {
      return "a for-each loop";
    } else if (!loop.setup().isEmpty() && loop.setup().get(0) instanceof Stmt.Declare counter) {
      boolean counts = counter.variable().type().representation() instanceof Type.Primitive;
      return "a `for` loop with the "
          + (counts ? "counter " : "variable ")
          + nameOf(counter.variable());
    } else if (!loop.setup().isEmpty() || !loop.steps().isEmpty()) {
      return "a `for` loop";
    }
    return loop.driver() instanceof Driver.While ? "a `while` loop" : "`while (true)`";
  }

  private String word(Reason reason) {
    return reason.sentence.formatted(reason.facts.stream().map(this::wordFact).toArray());
  }

  private Object wordFact(Object fact) {
    if (fact instanceof Expr.Read read) {
      return nameOf(read.variable());
    }
    return fact instanceof Variable variable ? nameOf(variable) : fact;
  }

  private String nameOf(Variable variable) {
    return "`" + successors.getOrDefault(variable, variable).name() + "`";
  }
}
