package dev.loopwright.serve;

import dev.loopwright.api.Options;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.Assets;
import dev.loopwright.explain.Explanation;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.pipeline.FileEnvironment;
import dev.loopwright.source.UnreadableSourceException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the playground's page asks for: its files, translations and runs. */
public final class Playground {
  private static final String EDITOR = "/META-INF/resources/webjars/codemirror/";
  private static final int MOST_RUNS = 4;

  private final Options options;
  private final @Nullable Path followed;
  private final int maxSteps;

  /** By the names that their pages chose, so that each Stop button ends its own. */
  private final Map<String, Run> runs = new ConcurrentHashMap<>();

  /**
   * @param followed the file to show, beside which includes are found and programs run
   */
  public Playground(Options options, @Nullable Path followed, int maxSteps) {
    this.followed = followed == null ? null : followed.toAbsolutePath();
    List<Path> includePath = new ArrayList<>(options.includePath());
    folder().ifPresent(folder -> includePath.add(0, folder));
    this.options = options.withIncludePath(includePath.stream().map(Path::toAbsolutePath).toList());
    this.maxSteps = maxSteps;
  }

  private Optional<Path> folder() {
    return Optional.ofNullable(followed).map(Path::getParent);
  }

  Reply get(String name) throws IOException {
    return switch (name) {
      case "" -> Reply.of("text/html", own("playground.html"));
      case "playground.js" ->
          Reply.of(
              "text/javascript",
              Assets.script(own("editor.js") + own("program.js") + own("playground.js")));
      case "playground.css" ->
          Reply.of("text/css", editor("css") + Assets.style() + own("playground.css"));
      case "codemirror.js" -> Reply.of("text/javascript", editor("js"));
      case "setup" -> Reply.json(setup());
      case "file" -> Reply.json(file());
      default -> Reply.refusal(404, "There is no such page.");
    };
  }

  private static String own(String name) {
    return Assets.read(Playground.class, name);
  }

  private static String editor(String extension) throws IOException {
    Properties webjar = new Properties();
    webjar.load(new StringReader(own("/META-INF/maven/org.webjars.npm/codemirror/pom.properties")));
    return own(EDITOR + webjar.getProperty("version") + "/lib/codemirror." + extension);
  }

  private Object setup() throws IOException {
    List<Object> dialects = new ArrayList<>();
    for (Dialect dialect : Dialects.all()) {
      dialects.add(
          Map.of(
              "name",
              dialect.name(),
              "title",
              Explanation.titleOf(dialect),
              "examples",
              Examples.of(dialect)));
    }
    Dialect chosen = Dialects.choose(options.dialect().orElse(null), String.valueOf(followed));
    return Map.of(
        "dialects",
        dialects,
        "dialect",
        (chosen == null ? Dialects.all().get(0) : chosen).name(),
        "path",
        Objects.toString(followed, ""),
        "limits",
        Run.LIMITS);
  }

  /** Nothing while it cannot be read, as in the middle of a save. */
  private Object file() {
    try {
      return followed == null
          ? Map.of()
          : Map.of(
              "source",
              new FileEnvironment(List.of(), options.encoding().orElse(null), false)
                  .reader()
                  .read(followed.toString(), followed)
                  .text());
    } catch (UnreadableSourceException e) {
      return Map.of("problem", followed + ": " + e.getMessage());
    }
  }

  Reply post(String name, Map<String, String> form) throws IOException {
    String runName = form.getOrDefault("run", "");
    if (name.equals("stop")) {
      Optional.ofNullable(runs.get(runName)).ifPresent(Run::stop);
      return Reply.json(Map.of());
    }
    Dialect dialect = Dialects.choose(form.getOrDefault("dialect", ""), "");
    if (!Set.of("translate", "run", "trace").contains(name)) {
      return Reply.refusal(404, "There is no such action.");
    } else if (dialect == null) {
      return Reply.refusal(400, "There is no such dialect.");
    }
    String stem =
        followed == null
            ? "program"
            : String.valueOf(followed.getFileName()).replaceFirst("\\.[^.]*$", "");
    Draft draft =
        new Draft(
            stem + "." + dialect.extension(),
            form.getOrDefault("source", ""),
            options.withDialect(dialect.name()));
    if (name.equals("translate")) {
      return Reply.json(draft.describe(dialect));
    }
    Run run = new Run(folder().orElse(null), form.getOrDefault("input", ""));
    if (runs.size() >= MOST_RUNS || runs.putIfAbsent(runName, run) != null) {
      return Reply.refusal(429, "Too many programs are running; stop one first.");
    }
    try {
      return Reply.json(name.equals("run") ? run.execute(draft) : run.trace(draft, maxSteps));
    } finally {
      runs.remove(runName);
    }
  }

  void stopAll() {
    runs.values().forEach(Run::stop);
  }
}
