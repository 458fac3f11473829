package dev.loopwright.api;

import dev.loopwright.dialect.Dialect;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.support.DeepStack;
import dev.loopwright.support.FileNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sources that are transpiled together, as those of a project are. Files that share modules are
 * typed as one, so that each module becomes one class for all its users, in a Java file of its own.
 */
public final class Build {
  private record Entry(Source source, Options options, boolean isNamed) {
    Result alone() {
      return new Transpiler(options).transpile(source);
    }

    @Nullable Dialect dialect() {
      return Dialects.choose(options.dialect().orElse(null), source.name());
    }
  }

  private final Map<Object, Entry> entries = new LinkedHashMap<>();

  /** A build without sources. */
  public Build() {}

  /** Adds a source that was asked for by name, in the place of any other for the same file. */
  public Build add(Source source, Options options) {
    entries.put(keyOf(source), new Entry(source, options, true));
    return this;
  }

  /**
   * Adds a source that a search of folders turned up. It is no program if another includes its
   * text.
   */
  public Build addFound(Source source, Options options) {
    entries.putIfAbsent(keyOf(source), new Entry(source, options, false));
    return this;
  }

  private static Object keyOf(Source source) {
    return source.path().<Object>map(FileNames::absolute).orElse(source);
  }

  /**
   * One result for each Java file. A module from outside the sources gets the package of a file
   * that uses it.
   */
  public Batch transpile() {
    Map<Object, Result> alone = new LinkedHashMap<>();
    Map<Object, Set<Object>> groups = new HashMap<>();
    entries.forEach(
        (key, entry) -> {
          // What is known to be a module is translated with its users anyway.
          if (!groups.containsKey(key)) {
            Result result = entry.alone();
            alone.put(key, result);
            if (getsModuleClasses(entry)) {
              result.includedFiles().forEach(module -> join(key, module, groups));
            }
          }
        });
    List<Result> kept = new ArrayList<>();
    List<Result> found = new ArrayList<>();
    Set<Object> done = new HashSet<>();
    entries.forEach(
        (key, entry) -> {
          Set<Object> group = groups.get(key);
          if (group == null) {
            (entry.isNamed ? kept : found).add(Objects.requireNonNull(alone.get(key)));
          } else if (!done.contains(key)) {
            done.addAll(group);
            kept.addAll(together(entry, group));
          }
        });
    return new Batch(kept, found);
  }

  private static boolean getsModuleClasses(Entry entry) {
    Dialect dialect = entry.dialect();
    return dialect != null
        && dialect.hasModuleClasses()
        && entry.source.stream == null
        && !entry.options.standalone()
        && !entry.options.onlyRun();
  }

  private static void join(Object one, Object other, Map<Object, Set<Object>> groups) {
    Set<Object> group = new HashSet<>(groups.getOrDefault(one, Set.of(one)));
    group.addAll(groups.getOrDefault(other, Set.of(other)));
    group.forEach(member -> groups.put(member, group));
  }

  private List<Result> together(Entry first, Set<Object> group) {
    Map<Source, Options> members = new LinkedHashMap<>();
    entries.forEach(
        (key, entry) -> {
          if (group.contains(key)) {
            members.put(entry.source, entry.options);
          }
        });
    return DeepStack.call(
        "transpiler",
        () ->
            new Attempt(first.source, first.options)
                .translateTogether(Objects.requireNonNull(first.dialect()), members));
  }
}
