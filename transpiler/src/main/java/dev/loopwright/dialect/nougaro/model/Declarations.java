package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Function;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Meaning;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settles, before any code is translated, which names are functions, classes and modules. */
public final class Declarations {
  private final Context context;
  private final Outline outline;

  private Declarations(Context context) {
    this.context = context;
    this.outline = context.outline;
  }

  public static void settle(Context context) {
    Outline outline = context.outline;
    follow(outline, false);
    for (Frame frame : outline.frames) {
      if (frame.isFunction()) {
        context.readByFunctions.addAll(frame.free);
        frame.free.stream()
            .filter(name -> frame.outerBinderOf(name) == null)
            .forEach(context.strays::add);
      }
    }
    context.hasModuleValues = !outline.madeByImport.isEmpty();
    Declarations declarations = new Declarations(context);
    outline.frames.forEach(frame -> EnclosedLoops.find(context, frame));
    outline.frames.forEach(declarations::fixNames);
    for (UserModule module : outline.modules) {
      declarations.fixAliases(module.frame);
      declarations.findExports(module);
    }
    declarations.fixAliases(context.main);
    ClassMembers.settle(context);
    follow(outline, true);
    for (Frame frame : outline.frames) {
      frame.binders.forEach(
          (name, binders) -> {
            if (frame.doubtful.contains(name)
                || binders.stream().anyMatch(Node.Delete.class::isInstance)) {
              context.doubtful.add(name);
            }
          });
    }
    context.doubtful.addAll(context.strays);
  }

  private static void follow(Outline outline, boolean namesAreKnown) {
    Reach reach = new Reach(outline, namesAreKnown);
    for (int i = outline.frames.size() - 1; i >= 0; i--) {
      NameFlow.follow(outline, outline.frames.get(i), reach);
    }
  }

  private void fixNames(Frame frame) {
    IdentityHashMap<Node, String> names = new IdentityHashMap<>();
    frame.binders.forEach(
        (name, binders) -> {
          Node definition = binders.get(0).definition();
          Meaning module = outline.definitions.get(definition);
          // A function called from here may look a stray name up as a variable.
          boolean free = frame.parent == null || !context.strays.contains(name) || frame.isClass();
          if (module instanceof Meaning.Importable
              && free
              && binders.stream()
                  .allMatch(binder -> module.equals(outline.definitions.get(binder)))) {
            frame.fixed.put(name, module);
          } else if (binders.size() == 1 && free) {
            names.put(definition, name);
          }
        });
    for (Frame child : frame.children) {
      String name = names.get(child.node);
      if (child.node instanceof Node.ClassDef type) {
        String identity = context.identity(type, type.name(), "<class>");
        String javaName = type.name() != null ? type.name() : name != null ? name : "Anonymous";
        Shape shape = new Shape(child, javaName, identity);
        outline.definitions.put(type, shape);
        if (name != null && !frame.isClass()) {
          frame.fixed.put(name, shape);
        }
      } else if (name != null
          && (frame.parent == null
              || frame.isClass()
              || (frame.routine != null && !frame.isMethod()))) {
        define(frame, child, name);
      }
    }
  }

  private void define(Frame frame, Frame child, String name) {
    Node.Def definition = (Node.Def) child.node;
    Routine routine =
        new Routine(child, definition, name, new Signature(context, child, definition));
    child.routine = routine;
    outline.definitions.put(definition, routine);
    frame.fixed.put(name, routine);
    if (frame.isClass()) {
      context.methodNames.add(name);
      return;
    }
    context.functionsReadThis |= child.free.contains("this");
    routine.function.setParent(frame.routine == null ? null : frame.routine.function);
    if (frame != context.main) {
      routine.function.mark(Function.Trait.HELPER);
    }
    context.program.functions().add(routine.function);
    context.callers.define(routine.function, new Names(context, frame)::visible);
  }

  /** {@code var root = math.sqrt} gives another name to what is known already. */
  private void fixAliases(Frame file) {
    Names names = new Names(context, file);
    for (Node statement : file.statements()) {
      List<String> bound = statement.boundNames();
      Meaning meaning = names.meaning(statement.definition());
      boolean isVariable =
          meaning instanceof Meaning.Exported
              || (meaning instanceof Builtin builtin && builtin.isConstant());
      if (meaning != null
          && !isVariable
          && bound.size() == 1
          && file.bindersOf(bound.get(0)).size() == 1
          && !file.doubtful.contains(bound.get(0))) {
        file.fixed.put(bound.get(0), meaning);
      }
    }
  }

  private void findExports(UserModule module) {
    Map<String, List<Node.Export>> exports = new LinkedHashMap<>();
    module.frame.body.forEach(
        node -> {
          if (node instanceof Node.Export export) {
            exports.computeIfAbsent(export.name(), key -> new ArrayList<>()).add(export);
          }
        });
    Frame frame = module.frame;
    exports.forEach(
        (name, all) -> {
          Node value = all.get(0).value();
          Meaning meaning = all.size() == 1 ? new Names(context, frame).meaning(value) : null;
          if (all.size() == 1
              && meaning == null
              && value instanceof Node.Name variable
              && isConstant(frame, variable)) {
            meaning = new Meaning.Exported(frame.variable(variable.text()));
          } else if (meaning == null) {
            Meaning.Exported copy =
                new Meaning.Exported(frame.hide(value.span(), module.name() + "_" + name));
            all.forEach(export -> outline.definitions.put(export, copy));
            meaning = copy;
          }
          module.exports.put(name, meaning);
        });
  }

  private static boolean isConstant(Frame frame, Node.Name name) {
    List<Node> binders = frame.bindersOf(name.text());
    return binders.size() == 1
        && !frame.doubtful.contains(name.text())
        && frame.statements().stream().anyMatch(statement -> statement == binders.get(0));
  }
}
