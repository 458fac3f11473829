package dev.loopwright.bundle;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;

/**
 * One file that needs nothing on the class path.
 *
 * @param addedLines how much further down each line of the program's class now is
 */
public record Bundle(String text, int addedLines) {
  /** The line after which the helpers follow. */
  public static final String HELPERS = "// Helpers, for what Java has no exact counterpart.";

  /** The program, followed by the members of the runtime that it uses. */
  public static Bundle of(String className, String code) {
    Map<String, String> runtime = RuntimeSources.neededBy(code);
    if (runtime.isEmpty()) {
      return new Bundle(code, 0);
    }
    Analysis analysis = new Analysis(className, code, runtime);
    Set<Element> used = UsedMembers.of(analysis);
    Respelling names = new Respelling(analysis, used);
    CompilationUnitTree unit = analysis.program;
    TreePath root = new TreePath(unit);
    Tree last =
        unit.getImports().isEmpty()
            ? unit.getPackage()
            : unit.getImports().get(unit.getImports().size() - 1);
    int start = last == null ? 0 : analysis.end(root, last) + "\n\n".length();
    String program = names.text(root, start, code.length());
    HelperText writer = new HelperText(analysis, used, names);
    List<String> helpers =
        ElementFilter.typesIn(used).stream()
            .filter(type -> type.getEnclosingElement() instanceof PackageElement)
            .map(type -> writer.of(type, ""))
            .toList();
    String opening =
        (unit.getPackage() == null ? "" : "package " + unit.getPackageName() + ";\n\n")
            + names.imports().stream()
                .map(name -> "import " + name + ";\n")
                .collect(Collectors.joining())
            + (names.imports().isEmpty() ? "" : "\n");
    String whole =
        helpers.isEmpty()
            ? program
            : unit.getPackage() == null
                ? program + "\n" + HELPERS + "\n\n" + String.join("\n\n", helpers) + "\n"
                : nested(program, helpers);
    return new Bundle(
        opening + whole,
        (int) (opening.lines().count() - code.substring(0, start).lines().count()));
  }

  /** Several programs may share a named package, and would then have helpers of the same name. */
  private static String nested(String program, List<String> helpers) {
    String members =
        helpers.stream()
            .map(helper -> helper.replaceFirst("(?m)^(?=(final |abstract )*class )", "static "))
            .collect(Collectors.joining("\n\n", HELPERS + "\n\n", ""));
    return program.substring(0, program.lastIndexOf('}'))
        + "\n"
        + members.indent(2).replaceAll("(?m)^ +$", "")
        + "}\n";
  }
}
