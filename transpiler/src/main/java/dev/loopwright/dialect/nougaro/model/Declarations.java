package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Function;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settles, before any code is translated, which names are functions, classes and modules. */
public final class Declarations {
  private final Context context;
  private final SourceSet sources;

  private Declarations(Context context) {
    this.context = context;
    this.sources = context.sources;
  }

  public static void settle(Context context) {
    SourceSet sources = context.sources;
    follow(sources, false);
    for (Frame frame : sources.frames) {
      if (frame.isFunction()) {
        context.readByFunctions.addAll(frame.free);
        frame.free.stream()
            .filter(name -> frame.outerBinderOf(name) == null)
            .forEach(context.strays::add);
      }
    }
    context.hasModuleValues = !sources.madeByImport.isEmpty();
    Declarations declarations = new Declarations(context);
    sources.frames.forEach(frame -> EnclosedLoops.find(context, frame));
    sources.frames.forEach(declarations::fixNames);
    for (UserModule module : sources.modules) {
      declarations.fixAliases(module.frame);
      declarations.findExports(module);
    }
    declarations.fixAliases(context.main);
    ClassMembers.settle(context);
    follow(sources, true);
    for (Frame frame : sources.frames) {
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

  private static void follow(SourceSet sources, boolean namesAreKnown) {
    FreeNames freeNames = new FreeNames(sources, namesAreKnown);
    for (int i = sources.frames.size() - 1; i >= 0; i--) {
      AssignmentAnalysis.follow(sources, sources.frames.get(i), freeNames);
    }
  }

  private void fixNames(Frame frame) {
    IdentityHashMap<Node, String> names = new IdentityHashMap<>();
    frame.binders.forEach(
        (name, binders) -> {
          Node definition = binders.get(0).definition();
          Symbol module = sources.definitions.get(definition);
          // A function called from here may look a stray name up as a variable.
          boolean free = frame.parent == null || !context.strays.contains(name) || frame.isClass();
          if (module instanceof Symbol.Importable
              && free
              && binders.stream()
                  .allMatch(binder -> module.equals(sources.definitions.get(binder)))) {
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
        UserClass userClass = new UserClass(child, javaName, identity);
        sources.definitions.put(type, userClass);
        if (name != null && !frame.isClass()) {
          frame.fixed.put(name, userClass);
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
    Routine routine = context.routine(child, name);
    child.routine = routine;
    sources.definitions.put(definition, routine);
    frame.fixed.put(name, routine);
    if (frame.isClass()) {
      context.methodNames.add(name);
      if (!definition.children().isEmpty()) {
        context.methodsWithDefaults.add(name);
      }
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
      Symbol symbol = names.symbol(statement.definition());
      boolean isVariable =
          symbol instanceof Symbol.Exported
              || (symbol instanceof Builtin builtin && builtin.isConstant());
      if (symbol != null
          && !isVariable
          && bound.size() == 1
          && file.bindersOf(bound.get(0)).size() == 1
          && !file.doubtful.contains(bound.get(0))) {
        file.fixed.put(bound.get(0), symbol);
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
          Symbol symbol = all.size() == 1 ? new Names(context, frame).symbol(value) : null;
          if (all.size() == 1
              && symbol == null
              && value instanceof Node.Name variable
              && isConstant(frame, variable)) {
            symbol = new Symbol.Exported(frame.variable(variable.text()));
          } else if (symbol == null) {
            Symbol.Exported copy =
                new Symbol.Exported(frame.hide(value.span(), module.name() + "_" + name));
            all.forEach(export -> sources.definitions.put(export, copy));
            symbol = copy;
          }
          module.exports.put(name, symbol);
        });
  }

  private static boolean isConstant(Frame frame, Node.Name name) {
    List<Node> binders = frame.bindersOf(name.text());
    return binders.size() == 1
        && !frame.doubtful.contains(name.text())
        && frame.statements().stream().anyMatch(statement -> statement == binders.get(0));
  }
}
