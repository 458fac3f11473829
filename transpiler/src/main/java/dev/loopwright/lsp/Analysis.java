package dev.loopwright.lsp;

import dev.loopwright.api.Options;
import dev.loopwright.ast.Purpose;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.java.JavaSource;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.SourceReader;
import dev.loopwright.source.Span;
import dev.loopwright.source.UnreadableSourceException;
import dev.loopwright.support.DeepStack;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** What translating an editor's text showed. */
record Analysis(
    SourceFile file, List<Problem> problems, SymbolIndex index, @Nullable JavaSource java) {

  /** Whatever the text, the result is an analysis: a fault of ours becomes a message. */
  static Analysis of(
      Dialect dialect, String name, @Nullable Path path, String text, Options options) {
    try {
      SourceFile file = new SourceFile(name, path, SourceReader.of(name, text).text());
      return DeepStack.call("analysis", () -> translate(dialect, file, options));
    } catch (UnreadableSourceException e) {
      return refusal(name, String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return refusal(name, "Loopwright failed on this text: " + e);
    }
  }

  private static Analysis refusal(String name, String message) {
    SourceFile unread = new SourceFile(name, null, "");
    return new Analysis(
        unread,
        List.of(Problem.error(unread.span(0, 0), CoreMessage.FILE_REFUSED, message)),
        new SymbolIndex(),
        null);
  }

  private static Analysis translate(Dialect dialect, SourceFile file, Options options) {
    Target target = new Target("", Purpose.SINGLE_FILE).bundlingHelpers(false);
    FileEnvironment environment =
        new FileEnvironment(
            options.includePath(), options.encoding().orElse(null), options.int64());
    environment.setLayout(target.layout());
    environment.refuseCertainFaults();
    SymbolIndex index = new SymbolIndex();
    JavaSource java =
        Pipeline.observe(
            dialect,
            file,
            target,
            environment,
            (stage, program) -> {
              if (stage.equals(Pipeline.TRANSLATE) || stage.equals(Pipeline.INFER)) {
                index.add(program);
              }
            });
    return new Analysis(file, List.copyOf(environment.problems().all()), index, java);
  }

  /** Text being typed seldom parses, so it keeps the names that were found before. */
  Analysis orNamesOf(@Nullable Analysis earlier) {
    return earlier == null || java != null || !index.all().isEmpty()
        ? this
        : new Analysis(
            file, problems, earlier.index.after(new TextChange(earlier.file, file)), null);
  }

  @Nullable Symbol symbolAt(Position position) {
    for (Symbol symbol : index.all()) {
      for (Span place : symbol.occurrences) {
        if (place.file() == file && Positions.touches(place, position)) {
          return symbol;
        }
      }
    }
    return null;
  }
}
