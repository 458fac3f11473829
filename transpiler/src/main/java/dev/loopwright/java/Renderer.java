package dev.loopwright.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.java.layout.Layout;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses names and casts for a lowered program, and writes it. */
public final class Renderer {
  private Renderer() {}

  public static JavaSource render(
      Program program, String packageName, String fileName, LoopNotes notes) {
    String className = ProgramClassName.of(fileName);
    TypeNames types = new TypeNames(ClassName.get(packageName, className));
    NameMembers members = new NameMembers(program, types);
    SeparateConstructors.run(program, members);
    bindGenericPatternsByCast(program, types);
    SettleCasts casts = new SettleCasts(types, members);
    NameLocals.run(program, types);
    program.replaceFields(casts::field);
    program.allFunctions().forEach(function -> function.setBody(casts.block(function.body())));
    List<Span> spans = new ArrayList<>();
    TypeSpec type = new ClassWriter(program, casts, notes, spans).write();
    JavaFile file = JavaFile.builder(packageName, type).skipJavaLangImports(true).build();
    Layout layout = new Layout(JavaText.asciiOnly(file.toString()), spans);
    return new JavaSource(packageName, className, layout.text(), layout.origins(), notes.all());
  }

  /** A pattern cannot check type arguments, so it binds the bare class, and each use is cast. */
  private static void bindGenericPatternsByCast(Program program, TypeNames types) {
    Set<Variable> generic = new HashSet<>();
    program.rewrite(
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            if (expr instanceof Expr.InstanceOf test
                && test.binding() != null
                && types.isGeneric(test.tested())) {
              generic.add(test.binding());
            }
            if (expr instanceof Expr.Read read && generic.contains(read.variable())) {
              return SettleCasts.forced(
                  new Expr.Read(expr.span(), read.variable(), Type.DYNAMIC), expr.type());
            }
            return expr.map(this);
          }
        });
  }
}
