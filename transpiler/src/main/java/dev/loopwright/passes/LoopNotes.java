package dev.loopwright.passes;

import dev.loopwright.ast.Label;
import dev.loopwright.ast.LoopNote;
import dev.loopwright.ast.Stmt;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The reasons that passes give for what they make of each loop of the source. */
public final class LoopNotes {
  private final Map<Label, Span> places = new HashMap<>();
  private final Map<Span, Set<String>> sentences = new LinkedHashMap<>();

  void begin(Stmt.Loop loop) {
    String form = loop.label().form();
    if (!form.isEmpty()) {
      places.put(loop.label(), loop.span());
      sentences.putIfAbsent(loop.span(), new LinkedHashSet<>());
      add(loop.label(), form.endsWith(".") ? form : form + ".");
    }
  }

  /** Adds a sentence, unless the loop is not the author's. */
  public void add(Label loop, String sentence) {
    Set<String> note = sentences.get(places.get(loop));
    if (note != null) {
      note.add(sentence);
    }
  }

  public List<LoopNote> all() {
    List<LoopNote> notes = new ArrayList<>();
    sentences.forEach((span, note) -> notes.add(new LoopNote(span, List.copyOf(note))));
    notes.sort(Comparator.comparingInt(note -> note.loop().start()));
    return notes;
  }
}
