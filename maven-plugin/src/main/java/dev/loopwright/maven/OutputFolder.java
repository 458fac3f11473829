package dev.loopwright.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;

/**
 * Brings a folder up to date, and touches nothing else in it: people and other executions may keep
 * files there too.
 *
 * @param base the project's folder, from which sources are named
 * @param owner the execution on whose behalf it acts
 */
record OutputFolder(Path base, Path root, String owner) {
  /**
   * What an update did.
   *
   * @param abandoned files that lost their source, but stay because they were edited
   * @param touched all that an IDE must look at again, the ledger and folders too
   */
  record Changes(
      List<Path> written, List<Path> removed, List<Path> abandoned, List<Path> touched) {}

  Changes update(List<JavaFile> files) throws IOException, MojoFailureException {
    Map<String, Ledger.Entry> before = Ledger.read(root);
    refuseToOverwriteOthers(files, before);
    Changes changes =
        new Changes(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<String, Ledger.Entry> after = new TreeMap<>();
    for (JavaFile file : files) {
      after.put(file.path(), new Ledger.Entry(Ledger.digest(file.bytes()), owner, file.source()));
    }
    // Removal comes first, since a file system may take Old.java and OLD.java for one file.
    for (Map.Entry<String, Ledger.Entry> old : before.entrySet()) {
      if (belongsToAnother(old.getValue())) {
        after.putIfAbsent(old.getKey(), old.getValue());
      } else if (!after.containsKey(old.getKey())) {
        remove(root.resolve(old.getKey()), old.getValue(), changes);
      }
    }
    for (JavaFile file : files) {
      Path path = root.resolve(file.path());
      if (!Files.isRegularFile(path) || !Arrays.equals(Files.readAllBytes(path), file.bytes())) {
        Files.createDirectories(path.resolveSibling(""));
        Files.write(path, file.bytes());
        changes.written.add(path);
        changes.touched.add(path);
      }
    }
    if (!after.equals(before)) {
      Ledger.write(root, after);
      changes.touched.add(root.resolve(Ledger.FILE_NAME));
    }
    return changes;
  }

  private boolean belongsToAnother(Ledger.Entry entry) {
    return !entry.owner().equals(owner) && new File(base.toFile(), entry.source()).exists();
  }

  private void refuseToOverwriteOthers(List<JavaFile> files, Map<String, Ledger.Entry> ledger)
      throws IOException, MojoFailureException {
    List<String> errors = new ArrayList<>();
    for (JavaFile file : files) {
      Path path = root.resolve(file.path());
      Ledger.Entry entry = ledger.get(file.path());
      if (!Files.isRegularFile(path)) {
        continue;
      }
      if (entry != null && belongsToAnother(entry) && !entry.source().equals(file.source())) {
        errors.add(
            file.source() + ": it would become " + path + ", as " + entry.source() + " does");
      } else if (Files.size(path) > 0
          && !Files.readString(path, StandardCharsets.ISO_8859_1).startsWith(JavaFile.HEADER)) {
        errors.add(file.source() + ": it would replace " + path + ", which was not generated");
      }
    }
    if (!errors.isEmpty()) {
      throw new MojoFailureException(String.join("\n", errors));
    }
  }

  private void remove(Path file, Ledger.Entry entry, Changes changes) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    if (!Ledger.digest(Files.readAllBytes(file)).equals(entry.digest())) {
      changes.abandoned.add(file);
      return;
    }
    Files.delete(file);
    changes.removed.add(file);
    changes.touched.add(file);
    Path folder = file.getParent();
    while (folder != null && !folder.equals(root) && isEmptyFolder(folder)) {
      Files.delete(folder);
      changes.touched.add(folder);
      folder = folder.getParent();
    }
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    try (Stream<Path> content = Files.list(folder)) {
      return !Files.isSymbolicLink(folder) && content.findAny().isEmpty();
    }
  }
}
