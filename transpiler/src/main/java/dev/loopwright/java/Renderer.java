package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.loopwright.ast.Program;
import dev.loopwright.java.layout.Compaction;
import dev.loopwright.java.layout.Page;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.notes.Note;
import dev.loopwright.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a lowered program. The passes that need Java's names for types run through it first. */
public final class Renderer {
  private final Program program;
  private final TypeNames types;
  private final NameMembers members;
  private final SettleCasts casts;

  /**
   * @param packages gives the package for a source file
   */
  public Renderer(Program program, java.util.function.Function<SourceFile, String> packages) {
    this.program = program;
    this.types = new TypeNames(new ModuleClasses(program, packages));
    this.members = new NameMembers(types);
    this.casts = new SettleCasts(types, members);
  }

  public void nameMembers() {
    types.setUniformShapes(program.hasGenericFunctionValues());
    members.run(program);
  }

  public void separateConstructors() {
    SeparateConstructors.run(program, members);
  }

  public void nameLocals() {
    NameLocals.run(program, types);
  }

  public void settleCasts() {
    program.replaceFields(casts::field);
    program.allFunctions().forEach(casts::function);
  }

  /** The Java of each source that has a file of its own; that of the program first. */
  public Map<SourceFile, JavaSource> write(LoopNotes notes) {
    Map<SourceFile, JavaSource> files = new LinkedHashMap<>();
    types
        .modules
        .all()
        .forEach(
            (source, name) -> {
              if (name.enclosingClassName() == null) {
                files.put(source, write(source, notes));
              }
            });
    if (types.modules.areSeparate() && !types.ownInterfaces().isEmpty()) {
      // Only now is it known which interfaces the files need of this one.
      files.compute(program.files().get(0).source(), (source, earlier) -> write(source, notes));
    }
    return files;
  }

  private JavaSource write(SourceFile source, LoopNotes notes) {
    Page page = new Page();
    TypeSpec type = new ClassWriter(program, casts, notes, page).write(source);
    ClassName name = types.modules.at(source.span(0, 0));
    JavaFile file = JavaFile.builder(name.packageName(), type).skipJavaLangImports(true).build();
    Compaction layout = page.write(file, JavaText::asciiOnly);
    return new JavaSource(
        name.packageName(),
        name.simpleName(),
        layout.text(),
        layout.origins(),
        about(source, notes.all()),
        about(source, notes.aboutVariables()));
  }

  private List<Note> about(SourceFile source, List<Note> notes) {
    return notes.stream()
        .filter(note -> !types.modules.areSeparate() || note.place().file() == source)
        .toList();
  }
}
