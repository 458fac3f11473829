package dev.loopwright.maven;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * The files that an execution's last build read or looked for, which an IDE keeps between builds.
 *
 * @param owner the execution
 */
record Watched(BuildContext context, String owner) {
  /** Whether one of them has changed, or may have because no build is remembered. */
  boolean mayHaveChanged() {
    return context.getValue(key()) == null || files().stream().anyMatch(context::hasDelta);
  }

  /** Takes the markers off the files of the last build and of this one, and remembers this one. */
  void replaceWith(Batch batch) {
    Set<String> names = new TreeSet<>();
    for (Result result : batch.programs()) {
      result.source().path().map(Path::normalize).ifPresent(file -> names.add(file.toString()));
      result.includedFiles().forEach(file -> names.add(file.toString()));
      result.absentFiles().forEach(file -> names.add(file.toString()));
    }
    Set<File> marked = new TreeSet<>(files());
    // The value outlives this plugin's class loader, so it is made of the JDK's types alone.
    context.setValue(key(), List.copyOf(names));
    marked.addAll(files());
    marked.stream().filter(File::exists).forEach(context::removeMessages);
  }

  private List<File> files() {
    return context.getValue(key()) instanceof List<?> names
        ? names.stream().map(name -> new File(name.toString())).toList()
        : List.of();
  }

  private String key() {
    return Watched.class.getName() + ":" + owner;
  }
}
