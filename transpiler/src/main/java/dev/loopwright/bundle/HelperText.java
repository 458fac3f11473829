package dev.loopwright.bundle;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Writes a class of the runtime with only the members that are used, each under the first sentence
 * of its comment.
 */
record HelperText(Analysis analysis, Set<Element> used, Respelling names) {
  private static final int WIDTH = 100;

  String of(TypeElement type, String margin) {
    TreePath path = analysis.trees.getPath(type);
    ClassTree tree = (ClassTree) path.getLeaf();
    String source = analysis.text(path.getCompilationUnit());
    int start = analysis.start(path, tree);
    int brace = source.indexOf('{', Math.max(start, analysis.end(path, tree.getModifiers())));
    int permits = source.substring(start, brace).indexOf("permits ");
    String heading =
        names
            .text(path, start, permits < 0 ? brace : start + permits)
            .strip()
            .replaceAll("\\b(public|non-sealed|sealed) ", "")
            .replaceFirst("\\b(class|record|enum|interface) \\w+", "$1 " + names.nameOf(type));
    List<String> constants = new ArrayList<>();
    List<String> members = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      TreePath inner = new TreePath(path, member);
      Element element = analysis.trees.getElement(inner);
      if ((member instanceof BlockTree || used.contains(element))
          && analysis.start(path, member) > brace
          && analysis.end(path, member) > 0) {
        (element != null && element.getKind() == ElementKind.ENUM_CONSTANT ? constants : members)
            .add(
                element instanceof TypeElement nested
                    ? of(nested, margin + "  ")
                    : member(inner, type, margin + "  "));
      }
    }
    if (!constants.isEmpty()) {
      members.add(0, String.join(",\n", constants) + ";");
    }
    return comment(path, margin)
        + margin
        + heading
        + (members.isEmpty() ? " {}" : " {\n" + String.join("\n\n", members) + "\n" + margin + "}");
  }

  private String member(TreePath path, TypeElement owner, String margin) {
    String text =
        names.text(path, analysis.start(path, path.getLeaf()), analysis.end(path, path.getLeaf()));
    if (path.getLeaf() instanceof MethodTree method) {
      text =
          method.getReturnType() == null
              ? text.replaceFirst("\\b" + owner.getSimpleName() + "\\b", names.nameOf(owner))
              : text;
    }
    return comment(path, margin)
        + margin
        + text.replaceFirst("^((?:@\\w+(?:\\(.*\\))?.*\\s+)*)public (static)", "$1$2");
  }

  private String comment(TreePath path, String margin) {
    String all = Objects.requireNonNullElse(analysis.trees.getDocComment(path), "").strip();
    String sentence =
        all.replaceAll("\\s+", " ")
            .replaceAll("\\{@\\w+ #?([^}]*)}", "$1")
            .replaceFirst("(?<=\\.) [A-Z<@].*", "");
    if (sentence.isEmpty()) {
      return "";
    }
    int cut =
        margin.length() + sentence.length() + 3 > WIDTH
            ? sentence.lastIndexOf(' ', WIDTH - margin.length() - 3)
            : -1;
    return margin
        + "// "
        + (cut < 0
            ? sentence
            : sentence.substring(0, cut) + "\n" + margin + "//" + sentence.substring(cut))
        + "\n";
  }
}
