package dev.loopwright.frontend.modules;

import dev.loopwright.ast.ModuleFile;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files of a program in which a module's top level runs once, before that of the first file
 * that uses it.
 *
 * @param <T> a parsed file
 */
public final class Modules<T> {
  /** Parses a file, and calls {@link #use} for each module that it names. */
  public interface Parser<T> {
    /** Returns null after reporting an error. */
    @Nullable T parse(SourceFile file, Modules<T> modules);
  }

  /**
   * The translated statements of a file.
   *
   * @param asProgram those that run after the others, and only when the file is the program
   */
  public record TopLevel(List<String> comments, List<Stmt> always, List<Stmt> asProgram) {}

  private final SourceFiles files;
  private final SourceFile root;
  private final Parser<T> parser;
  private final Loader<T> loader;
  private final Map<SourceFile, Set<SourceFile>> uses = new HashMap<>();

  /** Parses the program, its companions, and all that they use. */
  public static <T> Modules<T> load(SourceFile root, SourceFiles files, Parser<T> parser) {
    Modules<T> modules = new Modules<>(root, files, parser);
    modules.parse(root, root.span(0, 0));
    files.companions().forEach(file -> modules.parse(file, file.span(0, 0)));
    return modules;
  }

  private Modules(SourceFile root, SourceFiles files, Parser<T> parser) {
    this.files = files;
    this.root = root;
    this.parser = parser;
    this.loader = new Loader<>(files, root, "uses");
  }

  private T parse(SourceFile file, Span at) {
    return loader.load(file, at, each -> parser.parse(each, this));
  }

  /** The module that a place names, in a file with one of these names. */
  public T use(Span at, List<String> fileNames) {
    return use(at, loader.find(at, fileNames));
  }

  /**
   * The module of this name, or else all those in the folder of this name, in the order of their
   * names.
   */
  public List<T> useAll(Span at, String name, String extension) {
    Path folder =
        files.find(name + extension, at.file()) != null
            ? null
            : files.find(List.of(name), at.file(), Files::isDirectory);
    String[] inside =
        folder == null ? null : folder.toFile().list((parent, each) -> each.endsWith(extension));
    if (folder == null || inside == null || inside.length == 0) {
      return List.of(use(at, List.of(name + extension)));
    }
    return Arrays.stream(inside)
        .sorted()
        .map(each -> use(at, loader.open(folder.resolve(each), at)))
        .toList();
  }

  private T use(Span at, SourceFile file) {
    uses.computeIfAbsent(at.file(), key -> new LinkedHashSet<>()).add(file);
    return parse(file, at);
  }

  /** Every file, each after those that it uses. */
  public List<T> inOrder() {
    return List.copyOf(loader.loaded().values());
  }

  public boolean isUsed(SourceFile file) {
    return uses.values().stream().anyMatch(used -> used.contains(file));
  }

  /** Whether the Java can run the file as a program. */
  public boolean isProgram(SourceFile file) {
    return file == root || files.layout() == ModuleLayout.SEPARATE;
  }

  /** Translates each file in order, and puts the top levels into main. */
  public void assemble(Program program, java.util.function.Function<T, TopLevel> translation) {
    boolean apart = loader.loaded().size() > 1 && files.layout() != ModuleLayout.MERGED;
    Map<SourceFile, ModuleFile> modules = new LinkedHashMap<>();
    List<Stmt> body = new ArrayList<>();
    loader
        .loaded()
        .forEach(
            (source, parsed) -> {
              TopLevel top = translation.apply(parsed);
              ModuleFile module =
                  new ModuleFile(
                      source,
                      uses.getOrDefault(source, Set.of()).stream()
                          .map(used -> Objects.requireNonNull(modules.get(used)))
                          .toList(),
                      top.comments());
              modules.put(source, module);
              if (source == root) {
                program.main().setComments(top.comments());
              }
              if (apart) {
                body.add(module.wrap(ModuleFile.Part.ALWAYS, top.always()));
                body.add(module.wrap(ModuleFile.Part.AS_PROGRAM, top.asProgram()));
              } else {
                body.addAll(top.always());
                body.addAll(top.asProgram());
              }
            });
    program.main().setBody(new Stmt.Block(root.span(0, root.text().length()), body));
    if (apart) {
      program.setFiles(List.copyOf(modules.values()), files.layout());
    }
  }
}
