package dev.loopwright.java.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import dev.loopwright.source.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Hands code to JavaPoet in rows that fit, and notes the line at which JavaPoet puts each. */
public final class Page {
  private final StringBuilder text = new StringBuilder();
  private final Map<Integer, Span> origins = new HashMap<>();
  private int counted;
  private int lineNumber;

  /** Stands in a code block for no text at all, and learns its line when JavaPoet asks for that. */
  private final class Probe {
    private final int offset;
    private final List<@Nullable Span> following;

    Probe(int offset, List<@Nullable Span> following) {
      this.offset = offset;
      this.following = following;
    }

    @Override
    public String toString() {
      // JavaPoet writes everything twice, the first time only to find the imports.
      for (; counted < text.length(); counted++) {
        lineNumber += text.charAt(counted) == '\n' ? 1 : 0;
      }
      for (int i = 0; counted > 0 && i < following.size(); i++) {
        if (following.get(i) != null) {
          origins.put(lineNumber + offset + i, following.get(i));
        }
      }
      return "";
    }
  }

  /**
   * The statements of a method of a class at this depth. The heading, if given, is the origin of
   * the line before them.
   */
  public CodeBlock body(Lines code, int depth, @Nullable Span heading) {
    List<Row> rows = new ArrayList<>();
    int margin = LineBreaker.INDENT * (depth + 1);
    LineBreaker.addRows(code.all(), margin, 0, rows);
    List<@Nullable Span> spans = new ArrayList<>(Collections.singletonList(heading));
    rows.forEach(row -> spans.add(row.origin));
    CodeBlock.Builder block = CodeBlock.builder().add("$L", new Probe(-1, spans));
    add(rows, margin, "\n", block);
    return block.build();
  }

  /** The one line of a field's value, after a declaration of this width. */
  public CodeBlock value(Lines code, int depth, int declaration) {
    List<Row> rows = new ArrayList<>();
    int margin = LineBreaker.INDENT * depth;
    LineBreaker.addRows(code.all(), margin, declaration, rows);
    CodeBlock.Builder block =
        CodeBlock.builder()
            .add("$L", new Probe(0, rows.stream().<@Nullable Span>map(row -> row.origin).toList()));
    // The line ends with the semicolon, which JavaPoet supplies.
    rows.get(rows.size() - 1).tokens.remove(rows.get(rows.size() - 1).tokens.size() - 1);
    add(rows, margin, "", block);
    return block.build();
  }

  /** The user's text reaches JavaPoet as an argument, never as a format, and in few pieces. */
  private static void add(List<Row> rows, int margin, String end, CodeBlock.Builder block) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      plain.append(row.tokens.isEmpty() ? "" : " ".repeat(row.indent - margin));
      for (Object token : row.tokens) {
        if (token instanceof String part) {
          plain.append(part);
        } else {
          block.add("$L$T", plain.toString(), token);
          plain.setLength(0);
        }
      }
      plain.append(i == rows.size() - 1 ? end : "\n");
    }
    block.add("$L", plain.toString());
  }

  /** The lines of a Javadoc comment on a member at this depth. */
  public static CodeBlock javadoc(List<String> lines, int depth) {
    CodeBlock.Builder text = CodeBlock.builder();
    lines.forEach(
        line ->
            LineBreaker.wrapped(
                    " " + line, LineBreaker.WIDTH - LineBreaker.INDENT * depth - " *".length())
                .forEach(part -> text.add("$L\n", part.substring(1))));
    return text.build();
  }

  /** The file's lines, with the origin of each. */
  public Compaction write(JavaFile file, UnaryOperator<String> escaping) {
    try {
      file.writeTo(text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    Compaction compaction = new Compaction();
    List<String> lines = text.toString().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      compaction.add(escaping.apply(lines.get(i).stripTrailing()), origins.get(i));
    }
    return compaction;
  }
}
