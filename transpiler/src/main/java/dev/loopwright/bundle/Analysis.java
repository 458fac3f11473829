package dev.loopwright.bundle;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A program and some files of the runtime, as javac understands them. */
final class Analysis {
  final Trees trees;
  final Elements elements;
  final CompilationUnitTree program;
  private final Map<CompilationUnitTree, String> texts = new HashMap<>();

  Analysis(String className, String code, Map<String, String> runtime) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IllegalStateException("a file that stands alone needs a JDK to be written");
    }
    List<JavaFileObject> files = new ArrayList<>(List.of(file(className, code)));
    runtime.forEach((name, text) -> files.add(file(name.replace('.', '/'), text)));
    JavacTask task =
        (JavacTask)
            javac.getTask(
                null,
                null,
                new DiagnosticCollector<>(),
                List.of("-proc:none", "-classpath", ""),
                null,
                files);
    try {
      List<CompilationUnitTree> units = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        units.add(unit);
        texts.put(unit, unit.getSourceFile().getCharContent(true).toString());
      }
      task.analyze();
      program = units.get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    trees = Trees.instance(task);
    elements = task.getElements();
  }

  private static JavaFileObject file(String path, String text) {
    return new SimpleJavaFileObject(
        URI.create("memory:///" + path.replaceAll("[^\\w/]", "_") + ".java"),
        JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
      }
    };
  }

  String text(CompilationUnitTree unit) {
    return requireNonNull(texts.get(unit));
  }

  int start(TreePath path, Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree);
  }

  /** Negative for what javac has made up. */
  int end(TreePath path, Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), tree);
  }

  /** Whether it is a class of the runtime, or a member of one. */
  boolean isHelper(@Nullable Element element) {
    if (!(element instanceof TypeElement type)) {
      return element != null
          && (element.getKind().isField() || element instanceof ExecutableElement)
          && isHelper(element.getEnclosingElement());
    } else if (!(type.getEnclosingElement() instanceof PackageElement)) {
      return type.getEnclosingElement() instanceof TypeElement outer
          && !type.getSimpleName().isEmpty()
          && isHelper(outer);
    }
    TreePath path = trees.getPath(type);
    return path != null && path.getCompilationUnit() != program;
  }

  /**
   * Whether it is the runtime's general error. Where it is only thrown, one of the JDK's will do.
   */
  boolean isPlainError(@Nullable Element element) {
    return element instanceof TypeElement type
        && type.getQualifiedName().contentEquals(RuntimeSources.ROOT + ".ProgramError");
  }
}
