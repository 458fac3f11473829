package dev.loopwright.passes.representation;

import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Deque;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;

/** The ways to keep a container or a tuple. */
enum Representation {
  ARRAY("never changes length, so it is an array"),
  QUEUE("is only added to and taken from its ends, so it is a queue"),
  /** A list of boxes, where an unboxed one would need the runtime. */
  BOXED("is not a plain array, since it changes length or is used as a whole, so it is a `List`"),
  HASHED("is searched without regard to order, so it is hashed"),
  SORTED("is visited in the order of its keys, so it is a `TreeMap`"),
  RECORD("holds a fixed number of items, so it is a record"),
  /** The type that the front end gave it. */
  ORIGINAL("");

  /** What to say of a variable that is kept this way. */
  final String reason;

  Representation(String reason) {
    this.reason = reason;
  }

  /** Those that are worth trying for a type, the best first. */
  static List<Representation> candidatesFor(Type type, boolean changesAtFront, Purpose purpose) {
    boolean singleFile = purpose == Purpose.SINGLE_FILE;
    boolean unboxed = RuntimeTypes.unboxedElement(type) != null;
    List<Representation> candidates = new ArrayList<>();
    if (unboxed || type.is(List.class) || type.is(ArrayList.class)) {
      candidates.add(changesAtFront ? QUEUE : ARRAY);
      candidates.addAll(unboxed && singleFile ? List.of(BOXED) : List.of());
    } else if (type.is(Deque.class) && singleFile) {
      candidates.add(QUEUE);
    } else if (type instanceof Type.Library library
        && SortedMap.class.isAssignableFrom(library.javaClass())) {
      candidates.addAll(purpose == Purpose.RUNNING ? List.of(HASHED) : List.of(HASHED, SORTED));
    } else if (type.is(NavigableSet.class)) {
      candidates.add(HASHED);
    } else if (RuntimeTypes.isTuple(type)) {
      candidates.add(RECORD);
    }
    candidates.add(ORIGINAL);
    return candidates;
  }

  /** Whether the runtime prints, compares and copies it just as it does the original. */
  boolean looksOriginal() {
    return this == ORIGINAL || this == BOXED;
  }
}
