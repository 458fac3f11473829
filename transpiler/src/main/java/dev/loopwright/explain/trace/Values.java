package dev.loopwright.explain.trace;

import dev.loopwright.explain.trace.Shapes.Labels;
import dev.loopwright.explain.trace.Shapes.Part;
import dev.loopwright.explain.trace.Shapes.Shape;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a value: in a few words for a table, or with its parts for the stepper. */
final class Values {
  private static final int LONGEST = 60;
  private static final int DEEPEST = 3;
  private static final int ALWAYS_VISIBLE = 3;
  private static final int MOST_PARTS = 50;
  private static final int MOST_IN_ALL = 400;

  private final Shapes shapes;
  private final Changes changes = new Changes();

  /** Most values stay the same from step to step, and are kept once. */
  private final Map<Trace.Value, Trace.Value> pictures = new HashMap<>();

  Values(Shapes shapes) {
    this.shapes = shapes;
  }

  /**
   * @param type the variable's, in the dialect's words
   */
  String describe(@Nullable Object value, String type) {
    boolean unsigned = shapes.notation().isUnsigned(type);
    String text = describe(value, unsigned, 0);
    if (value == null || text.length() <= LONGEST) {
      return text;
    }
    List<?> elements = Shapes.elementsOf(value);
    int changed = changes.latestIn(value, elements);
    if (changed >= ALWAYS_VISIBLE) {
      text =
          text.charAt(0)
              + "… "
              + changed
              + ": "
              + describe(elements.get(changed), unsigned, 1)
              + " …"
              + text.charAt(text.length() - 1);
    }
    Shape shape = shapes.of(value);
    int size =
        value instanceof CharSequence whole
            ? whole.length()
            : shape == null || !shape.title().isEmpty() ? -1 : shape.size();
    String start =
        text.length() <= LONGEST
            ? text
            : text.substring(0, text.offsetByCodePoints(LONGEST - 10, -1)) + "…";
    return start + (size < 0 ? "" : " (" + size + " in all)");
  }

  /** Takes only as many parts as can be shown. */
  private String describe(@Nullable Object value, boolean unsigned, int depth) {
    Shape shape = shapes.of(value);
    if (shape == null) {
      return shapes.text(value, unsigned);
    } else if (depth > DEEPEST) {
      return "…";
    }
    String pattern = shape.pattern();
    String joint = pattern.substring(1, pattern.length() - 1);
    StringBuilder text = new StringBuilder();
    for (Iterator<Part> rest = shape.from().apply(0).limit(LONGEST).iterator();
        rest.hasNext() && text.length() <= LONGEST; ) {
      Part part = rest.next();
      text.append(text.isEmpty() ? "" : ", ")
          .append(joint.isEmpty() ? "" : labelOf(shape, part, unsigned) + joint)
          .append(describe(part.value(), unsigned, depth + 1));
    }
    return shape.title() + pattern.charAt(0) + text + pattern.charAt(pattern.length() - 1);
  }

  private String labelOf(Shape shape, Part part, boolean unsigned) {
    return shape.labels() == Labels.KEYS
        ? describe(part.label(), unsigned, DEEPEST)
        : Objects.toString(part.label(), "");
  }

  Trace.Value picture(@Nullable Object value, String type) {
    return picture(value, shapes.notation().isUnsigned(type), 0, MOST_IN_ALL);
  }

  /** Of a long list it has the stretch around the latest change. */
  private Trace.Value picture(@Nullable Object value, boolean unsigned, int depth, int room) {
    Shape shape = shapes.of(value);
    if (value == null || shape == null || shape.size() == 0 || depth >= DEEPEST || room < 2) {
      return kept(new Trace.Value(describe(value, unsigned, DEEPEST), List.of()));
    }
    int count = Math.min(shape.size(), Math.min(MOST_PARTS, room));
    int changed = count == shape.size() ? 0 : changes.latestIn(value, Shapes.elementsOf(value));
    int start = Math.max(0, changed) / count * count;
    List<Trace.Cell> parts =
        shape
            .from()
            .apply(start)
            .limit(count)
            .map(
                part ->
                    new Trace.Cell(
                        labelOf(shape, part, unsigned),
                        picture(part.value(), unsigned, depth + 1, room / count)))
            .toList();
    return kept(
        new Trace.Value(count == shape.size() ? shape.title() : shape.size() + " in all", parts));
  }

  private Trace.Value kept(Trace.Value value) {
    return pictures.computeIfAbsent(value, key -> key);
  }
}
