package dev.loopwright.bundle;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The classes and members of the runtime that a program reaches, or that Java needs in order to
 * compile those.
 */
final class UsedMembers extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Analysis analysis;
  private final Set<Element> used = new LinkedHashSet<>();
  private final Deque<Element> unread = new ArrayDeque<>();

  private UsedMembers(Analysis analysis) {
    this.analysis = analysis;
  }

  static Set<Element> of(Analysis analysis) {
    UsedMembers search = new UsedMembers(analysis);
    TreePath root = new TreePath(analysis.program);
    analysis.program.getTypeDecls().forEach(type -> search.scan(new TreePath(root, type), null));
    while (!search.unread.isEmpty()) {
      while (!search.unread.isEmpty()) {
        search.read(search.unread.remove());
      }
      ElementFilter.typesIn(List.copyOf(search.used)).forEach(search::complete);
    }
    return search.used;
  }

  private void use(@Nullable Element element) {
    if (element != null && !used.contains(element) && analysis.isHelper(element)) {
      use(element.getEnclosingElement());
      used.add(element);
      unread.add(element);
    }
  }

  private void read(Element element) {
    TreePath path = analysis.trees.getPath(element);
    if (path == null) {
      return;
    } else if (!(path.getLeaf() instanceof ClassTree type)) {
      scan(path, null);
    } else {
      Stream.of(
              Stream.ofNullable(type.getExtendsClause()),
              type.getImplementsClause().stream(),
              type.getTypeParameters().stream(),
              type.getMembers().stream().filter(BlockTree.class::isInstance))
          .<Tree>flatMap(part -> part)
          .forEach(part -> scan(new TreePath(path, part), null));
    }
  }

  /** Adds the members that are never named and yet needed. */
  private void complete(TypeElement type) {
    List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
    boolean hasState =
        !type.getSuperclass().toString().equals("java.lang.Object")
            || ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    field ->
                        used.contains(field) && !field.getModifiers().contains(Modifier.STATIC));
    boolean isMade =
        constructors.stream().anyMatch(used::contains) || type.getKind() != ElementKind.CLASS;
    if ((hasState && !isMade) || analysis.isPlainError(type)) {
      constructors.stream().limit(1).forEach(this::use);
    }
    for (Element member : type.getEnclosedElements()) {
      boolean isPart =
          member.getKind() == ElementKind.ENUM_CONSTANT
              || member.getSimpleName().contentEquals("serialVersionUID")
              || (type.getKind() == ElementKind.RECORD
                  && (member.getKind() == ElementKind.CONSTRUCTOR
                      || (member.getKind() == ElementKind.FIELD
                          && !member.getModifiers().contains(Modifier.STATIC))));
      boolean isSole =
          type.getKind() == ElementKind.INTERFACE
              && member.getModifiers().contains(Modifier.ABSTRACT)
              && type.getEnclosedElements().stream()
                      .filter(each -> each.getModifiers().contains(Modifier.ABSTRACT))
                      .count()
                  == 1;
      if (isPart
          || isSole
          || (member instanceof ExecutableElement method
              && overridden(method)
                  .anyMatch(
                      above ->
                          used.contains(above)
                              || (!analysis.isHelper(above)
                                  && (isMade
                                      || above.getModifiers().contains(Modifier.ABSTRACT)))))) {
        use(member);
      }
    }
  }

  private Stream<ExecutableElement> overridden(ExecutableElement method) {
    TypeElement owner = (TypeElement) requireNonNull(method.getEnclosingElement());
    return supertypes(owner)
        .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
        .filter(
            other ->
                other.getSimpleName().equals(method.getSimpleName())
                    && analysis.elements.overrides(method, other, owner));
  }

  private static Stream<TypeElement> supertypes(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .flatMap(
            above ->
                above instanceof DeclaredType declared
                        && declared.asElement() instanceof TypeElement element
                    ? Stream.concat(Stream.of(element), supertypes(element))
                    : Stream.empty());
  }

  @Override
  public @Nullable Void scan(Tree tree, @Nullable Void unused) {
    if (tree instanceof NewClassTree made
        && made.getClassBody() == null
        && analysis.isPlainError(
            analysis.trees.getElement(
                new TreePath(new TreePath(getCurrentPath(), tree), made.getIdentifier())))) {
      return scan(made.getArguments(), null);
    } else if (tree instanceof IdentifierTree
        || tree instanceof MemberSelectTree
        || tree instanceof NewClassTree
        || tree instanceof MemberReferenceTree) {
      use(analysis.trees.getElement(new TreePath(getCurrentPath(), tree)));
    }
    return super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    use(analysis.trees.getElement(getCurrentPath()));
    return null;
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (analysis.trees.getElement(getCurrentPath()) instanceof ExecutableElement method) {
      overridden(method).forEach(this::use);
    }
    return super.visitMethod(tree, null);
  }
}
