package dev.loopwright.api;

import dev.loopwright.api.Diagnostic.Severity;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.java.JavaSource;
import dev.loopwright.passes.notes.Note;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.pipeline.Pipeline;
import dev.loopwright.pipeline.Target;
import dev.loopwright.source.Problem;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.SourceReader;
import dev.loopwright.source.Span;
import dev.loopwright.source.UnreadableSourceException;
import dev.loopwright.support.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Takes one source through the pipeline, and puts what comes out into the API's types. */
final class Attempt {
  private static final int MOST_OF_A_SEVERITY = 100;

  private final Source source;
  private final Options options;
  private final Target target;
  private final FileEnvironment environment;
  private final Map<Diagnostic, Help> help = new HashMap<>();

  /** Concurrent, as the source map goes on adding to it on its readers' threads. */
  private final Map<SourceFile, SourceText> texts = new ConcurrentHashMap<>();

  Attempt(Source source, Options options) {
    this.source = source;
    this.target =
        Target.of(options.packageName(), options.standalone(), options.onlyRun())
            .warningOfSetup(options.setupWarnings())
            .bundlingHelpers(options.helpers());
    this.options = options;
    this.environment =
        new FileEnvironment(
            options.includePath(), options.encoding().orElse(null), options.int64());
    environment.setLayout(target.layout());
    if (options.refusesCertainFaults()) {
      environment.refuseCertainFaults();
    }
  }

  Result translate(@Nullable Dialect dialect) {
    if (dialect == null) {
      String known = String.join(", .", Dialects.extensions());
      return refusal("its dialect is unknown, as its name does not end in ." + known);
    }
    try {
      SourceFile file = read(source);
      JavaSource java = Pipeline.translate(dialect, file, target, environment, typed -> {});
      if (java == null && !environment.problems().hasErrors()) {
        throw new IllegalStateException("neither Java nor an error came of " + source.name());
      }
      return result(textOf(file), java == null ? null : translation(java), diagnostics());
    } catch (UnreadableSourceException e) {
      return refusal(String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      return refusal("the program is nested too deeply to transpile");
    } catch (OutOfMemoryError e) {
      return refusal("the program is too large to transpile in the memory available");
    }
  }

  /**
   * Translates files that share modules, each to a class of its own.
   *
   * @param members all the files of the build among them, with their settings; this attempt's
   *     source is the first
   */
  List<Result> translateTogether(Dialect dialect, Map<Source, Options> members) {
    environment.setLayout(ModuleLayout.SEPARATE);
    Map<SourceFile, Options> files = new LinkedHashMap<>();
    try {
      for (Map.Entry<Source, Options> member : members.entrySet()) {
        files.put(read(member.getKey()), member.getValue());
      }
    } catch (UnreadableSourceException e) {
      return List.of(refusal(String.valueOf(e.getMessage())));
    }
    SourceFile root = files.keySet().iterator().next();
    files.keySet().stream().skip(1).forEach(environment.companions()::add);
    Map<SourceFile, JavaSource> java =
        Pipeline.translateAll(
            dialect,
            root,
            target,
            environment,
            (stage, program) -> {},
            file -> files.getOrDefault(file, options).packageName());
    List<Diagnostic> diagnostics = diagnostics();
    Set<SourceFile> all = new LinkedHashSet<>(files.keySet());
    all.addAll(java.keySet());
    List<Result> results = new ArrayList<>();
    for (SourceFile file : all) {
      JavaSource own = java.get(file);
      List<Diagnostic> found =
          own == null
              ? diagnostics
              : diagnostics.stream()
                  .filter(each -> each.location().source().equals(textOf(file)))
                  .toList();
      results.add(result(textOf(file), own == null ? null : translation(own), found));
    }
    return results;
  }

  private SourceFile read(Source given) throws UnreadableSourceException {
    if (given.text != null) {
      return SourceReader.of(given.name(), given.text);
    } else if (given.stream != null) {
      return environment.reader().read(given.name(), null, given.stream);
    }
    return environment.reader().read(given.name(), Objects.requireNonNull(given.path));
  }

  private Result refusal(String message) {
    SourceText unread = new SourceText(source.name(), source.path(), "");
    return result(unread, null, List.of(Diagnostic.aboutFile(unread, message)));
  }

  private Result result(SourceText text, @Nullable Translation java, List<Diagnostic> found) {
    List<Path> included = new ArrayList<>(environment.presentFiles());
    text.path().ifPresent(own -> included.remove(FileNames.absolute(own)));
    return new Result(text, java, found, help, included, environment.absentFiles());
  }

  private List<Diagnostic> diagnostics() {
    List<Diagnostic> diagnostics = new ArrayList<>();
    int errors = 0;
    int warnings = 0;
    for (Problem problem : environment.problems().all()) {
      Severity severity = problem.isError() ? Severity.ERROR : Severity.WARNING;
      int count = problem.isError() ? ++errors : ++warnings;
      if (count <= MOST_OF_A_SEVERITY) {
        Diagnostic diagnostic =
            new Diagnostic(severity, locate(problem.span()), problem.message(), problem.notes());
        diagnostics.add(diagnostic);
        help.put(diagnostic, helpFor(problem));
      } else if (count == MOST_OF_A_SEVERITY + 1) {
        String message = "there are more " + severity + "s from here on";
        diagnostics.add(new Diagnostic(severity, locate(problem.span()), message, List.of()));
      }
    }
    return diagnostics;
  }

  private Help helpFor(Problem problem) {
    return new Help(
        problem.category().name().toLowerCase(Locale.ROOT),
        Optional.ofNullable(problem.edit())
            .map(edit -> new Help.Edit(locate(edit.span()), edit.text())));
  }

  private Translation translation(JavaSource java) {
    List<@Nullable Span> origins = java.origins();
    SourceMap map =
        new SourceMap(
            origins.size(), line -> Optional.ofNullable(origins.get(line - 1)).map(this::locate));
    return new Translation(
        java.packageName(),
        java.className(),
        java.text(),
        map,
        notes(java.loops()),
        notes(java.variables()));
  }

  private List<LoopNote> notes(List<Note> notes) {
    return notes.stream()
        .map(note -> new LoopNote(locate(note.place()), String.join(" ", note.sentences())))
        .toList();
  }

  private Location locate(Span span) {
    SourceFile file = span.file();
    boolean endsLine = span.end() > span.start() && file.text().charAt(span.end() - 1) == '\n';
    int end = endsLine ? span.end() - 1 : span.end();
    return new Location(
        textOf(file), span.line(), span.column(), file.lineAt(end), file.columnAt(end));
  }

  private SourceText textOf(SourceFile file) {
    return texts.computeIfAbsent(
        file, key -> new SourceText(key.name(), Optional.ofNullable(key.path()), key.text()));
  }
}
