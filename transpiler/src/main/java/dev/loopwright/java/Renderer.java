package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.loopwright.ast.Program;
import dev.loopwright.java.layout.Compaction;
import dev.loopwright.java.layout.Page;
import dev.loopwright.passes.notes.LoopNotes;

/** Writes a lowered program. The passes that need Java's names for types run through it first. */
public final class Renderer {
  private final Program program;
  private final TypeNames types;
  private final NameMembers members;
  private final SettleCasts casts;

  public Renderer(Program program, String packageName, String fileName) {
    this.program = program;
    this.types = new TypeNames(ClassName.get(packageName, ProgramClassName.of(fileName)));
    this.members = new NameMembers(types);
    this.casts = new SettleCasts(types, members);
  }

  public void nameMembers() {
    types.setUniformShapes(program.isGeneric());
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

  public JavaSource write(LoopNotes notes) {
    String packageName = types.programClass().packageName();
    types.reserve(types.programClass().simpleName());
    program.types().forEach(nested -> types.reserve(nested.name()));
    Page page = new Page();
    TypeSpec type = new ClassWriter(program, casts, notes, page).write();
    JavaFile file = JavaFile.builder(packageName, type).skipJavaLangImports(true).build();
    Compaction layout = page.write(file, JavaText::asciiOnly);
    return new JavaSource(
        packageName,
        types.programClass().simpleName(),
        layout.text(),
        layout.origins(),
        notes.all(),
        notes.aboutVariables());
  }
}
