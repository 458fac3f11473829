package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.runtime.nougaro.Instance;
import dev.loopwright.source.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Settles each class's parent, fields and methods. */
final class ClassMembers {
  private final Context context;

  private final Set<UserClass> started = new HashSet<>();

  private ClassMembers(Context context) {
    this.context = context;
  }

  static void settle(Context context) {
    ClassMembers members = new ClassMembers(context);
    for (Frame frame : context.sources.frames) {
      if (context.sources.definitions.get(frame.node) instanceof UserClass userClass) {
        members.addMembers(userClass);
      }
    }
    members.addUndeclaredAttributes();
  }

  private void addMembers(UserClass userClass) {
    if (!started.add(userClass)) {
      return;
    }
    Frame frame = userClass.frame;
    findParent(userClass);
    frame.binders.keySet().forEach(name -> addMember(userClass, name));
    for (Frame method : frame.children) {
      method.body.forEach(node -> addAssignedThroughThis(userClass, node));
    }
    context.classes.add(userClass);
    for (UserClass above = userClass; above != null; above = above.base()) {
      context.families.computeIfAbsent(above.type(), key -> new ArrayList<>()).add(userClass);
    }
    context.program.types().add(userClass.declaration());
  }

  private void findParent(UserClass userClass) {
    Frame frame = userClass.frame;
    Node.Name parentName = ((Node.ClassDef) frame.node).parent();
    if (parentName != null) {
      if (new Names(context, Objects.requireNonNull(frame.parent)).symbol(parentName)
              instanceof UserClass parent
          && (!started.contains(parent) || context.families.containsKey(parent.type()))) {
        addMembers(parent);
        userClass.extend(parent);
      } else {
        String name = parentName.text();
        context.problems.add(
            frame.outerBinderOf(name) != null
                ? Problem.error(parentName.span(), Message.COMPUTED_PARENT)
                : Problem.error(parentName.span(), Message.NOT_DEFINED, name)
                    .suggesting(name, frame.visibleNames()));
      }
    }
    if (userClass.base() == null) {
      userClass.declaration().supertypes().add(Type.of(Instance.class));
    }
  }

  private static void addMember(UserClass userClass, String name) {
    Frame frame = userClass.frame;

    UserClass.Member inherited = userClass.inherited(name);
    if (frame.fixed.get(name) instanceof Routine method) {
      userClass.addMethod(method.signature);
      if (inherited != null && inherited.method() != null && inherited.method().matches(method)) {
        method.function.setOverridden(inherited.method().function);
      }
    } else if (frame.hasVariable(name)) {
      userClass.addField(
          name,
          inherited != null && inherited.field() != null
              ? inherited.field()
              : newField(userClass, name));
    }
  }

  private static void addAssignedThroughThis(UserClass userClass, Node node) {
    for (Node target :
        node instanceof Node.Assign assignment ? assignment.targets() : List.<Node>of()) {
      if (target instanceof Node.Attribute attribute
          && attribute.isOfThis()
          && ((Node.Assign) node).operator().isEmpty()
          && userClass.find(attribute.name()) == null) {
        userClass.addField(attribute.name(), newField(userClass, attribute.name()));
      }
    }
  }

  /** An attribute that is assigned from outside could be that of any object. */
  private void addUndeclaredAttributes() {
    for (String name : context.sources.assignedAttributes) {
      Set<UserClass> roots = new LinkedHashSet<>();
      context.classes.forEach(userClass -> roots.add(userClass.root()));
      context.classes.stream()
          .filter(userClass -> userClass.own(name) != null)
          .forEach(userClass -> roots.remove(userClass.root()));
      for (UserClass root : roots) {
        root.addField(name, newField(root, name).markTentative());
      }
    }
  }

  private static Variable newField(UserClass userClass, String name) {
    return Variable.widening(userClass.frame.node.span(), name);
  }
}
