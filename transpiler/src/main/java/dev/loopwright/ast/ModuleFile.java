package dev.loopwright.ast;

import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One file of a program of several. A function, type or variable belongs to the file of its span.
 *
 * <p>Until a pass makes methods of them, the top levels of all files stand in main, so that every
 * function sees their variables. Each is under a condition that no analysis can decide, since a run
 * takes only some of them.
 */
public final class ModuleFile {
  /** The stretches of a top level. */
  public enum Part {
    /** Runs once, before any file that uses this one. */
    ALWAYS,
    /** Runs only when the file is the program. */
    AS_PROGRAM
  }

  private static final String UNDECIDED = "getBoolean";
  private final SourceFile source;
  private final List<ModuleFile> uses;
  private final List<String> comments;
  private final Function initializer;

  public ModuleFile(SourceFile source, List<ModuleFile> uses, List<String> comments) {
    this.source = source;
    this.uses = List.copyOf(uses);
    this.comments = List.copyOf(comments);
    initializer =
        new Function(span(), "initialize")
            .setResult(Type.Primitive.VOID)
            .mark(Function.Trait.INITIALIZER);
  }

  public SourceFile source() {
    return source;
  }

  public Span span() {
    return source.span(0, 0);
  }

  /** The modules that it names, in order. */
  public List<ModuleFile> uses() {
    return uses;
  }

  /** The comment with which it opens. */
  public List<String> comments() {
    return comments;
  }

  Function initializer() {
    return initializer;
  }

  /** All the modules that it needs, each after those that it needs itself. */
  public Set<ModuleFile> needs() {
    return addNeeds(new LinkedHashSet<>());
  }

  private Set<ModuleFile> addNeeds(Set<ModuleFile> found) {
    for (ModuleFile used : uses) {
      if (!found.contains(used)) {
        used.addNeeds(found).add(used);
      }
    }
    return found;
  }

  /** The statement of main that holds a part. */
  public Stmt wrap(Part part, List<Stmt> statements) {
    Expr undecided =
        Exprs.callStatic(span(), Boolean.class, UNDECIDED, Exprs.literal(span(), part.name()));
    return new Stmt.If(span(), undecided, new Stmt.Block(span(), statements));
  }

  /** A part as it now stands in main. */
  public Stmt.Block find(Part part, Function main) {
    return main.body().statements().stream()
        .filter(stmt -> partOf(stmt) == part && stmt.span().file() == source)
        .map(stmt -> ((Stmt.If) stmt).then())
        .findFirst()
        .orElseGet(() -> Stmt.block(span()));
  }

  /** Which part a statement of main holds, if any. */
  public static @Nullable Part partOf(Stmt stmt) {
    return stmt instanceof Stmt.If choice
            && choice.condition() instanceof Expr.LibraryCall call
            && call.isCallOf(Boolean.class, UNDECIDED)
            && call.arguments().get(0) instanceof Expr.Literal name
        ? Part.valueOf(String.valueOf(name.value()))
        : null;
  }
}
