package dev.loopwright.bundle;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Copies source text into the one file, where each class has a simple name of its own and the
 * imports are shared.
 */
final class Respelling {
  private record Edit(int end, String text) {}

  private final Analysis analysis;

  /** What each simple name at the top of the file stands for. */
  private final Map<String, String> owners = new HashMap<>();

  private final Map<Element, String> helperNames = new HashMap<>();
  private final Set<String> imports = new TreeSet<>();

  Respelling(Analysis analysis, Set<Element> used) {
    this.analysis = analysis;
    for (Tree type : analysis.program.getTypeDecls()) {
      Stream.concat(Stream.of(type), ((ClassTree) type).getMembers().stream())
          .forEach(
              member -> {
                if (member instanceof ClassTree own) {
                  owners.put(own.getSimpleName().toString(), "");
                }
              });
    }
    for (ImportTree line : analysis.program.getImports()) {
      String name = line.getQualifiedIdentifier().toString();
      if (!name.startsWith(RuntimeSources.ROOT)) {
        owners.put(name.substring(name.lastIndexOf('.') + 1), name);
        imports.add(name);
      }
    }
    for (Element helper : used) {
      if (helper.getEnclosingElement() instanceof PackageElement) {
        String name = helper.getSimpleName().toString();
        while (owners.putIfAbsent(name, "") != null) {
          name += "Helper";
        }
        helperNames.put(helper, name);
      }
    }
  }

  Set<String> imports() {
    return imports;
  }

  String nameOf(Element helper) {
    return helperNames.getOrDefault(helper, helper.getSimpleName().toString());
  }

  /** The text of a tree, or of its beginning. */
  String text(TreePath path, int from, int to) {
    TreeMap<Integer, Edit> edits = new TreeMap<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        note(getCurrentPath(), edits);
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        Element element = analysis.trees.getElement(getCurrentPath());
        if (!helperNames.containsKey(element) && !analysis.isPlainError(element)) {
          return super.visitMemberSelect(tree, null);
        }
        note(getCurrentPath(), edits);
        return null;
      }

      private void note(TreePath name, Map<Integer, Edit> into) {
        int start = analysis.start(name, name.getLeaf());
        int end = analysis.end(name, name.getLeaf());
        String spelling = start >= from && end > start && end <= to ? spelling(name) : null;
        if (spelling != null) {
          into.put(start, new Edit(end, spelling));
        }
      }
    }.scan(path, null);
    StringBuilder text =
        new StringBuilder(analysis.text(path.getCompilationUnit()).substring(from, to));
    edits
        .descendingMap()
        .forEach((start, edit) -> text.replace(start - from, edit.end - from, edit.text));
    return text.toString();
  }

  /** Null if the name can stay as it is. */
  private @Nullable String spelling(TreePath name) {
    Element element = analysis.trees.getElement(name);
    if (element == null || helperNames.containsKey(element)) {
      return helperNames.get(element);
    } else if (analysis.isPlainError(element)) {
      return IllegalStateException.class.getSimpleName();
    } else if (name.getCompilationUnit() == analysis.program) {
      return null;
    }
    String simple = element.getSimpleName().toString();
    boolean isImported =
        name.getCompilationUnit().getImports().stream()
            .anyMatch(line -> line.getQualifiedIdentifier().toString().endsWith("." + simple));
    if (element.getEnclosingElement() instanceof PackageElement
        && element instanceof TypeElement type) {
      return ofJdk(type);
    }
    return isImported && element.getEnclosingElement() instanceof TypeElement owner
        ? Objects.requireNonNullElseGet(helperNames.get(owner), () -> ofJdk(owner)) + "." + simple
        : null;
  }

  private String ofJdk(TypeElement type) {
    String qualified = type.getQualifiedName().toString();
    String simple = type.getSimpleName().toString();
    if (!owners.computeIfAbsent(simple, key -> qualified).equals(qualified)) {
      return qualified;
    } else if (!qualified.equals("java.lang." + simple)) {
      imports.add(qualified);
    }
    return simple;
  }
}
