package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.nougaro.model.Context;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.UserClass;
import dev.loopwright.dialect.nougaro.model.UserModule;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Translates the top level of each imported file. Where it can stand in the place of its import,
 * its variables get their values as the main file's do, even if Java code never runs {@code main}.
 */
final class ModuleLoading {
  private final Context context;
  private final Set<UserModule> quiet = new HashSet<>();

  /** The statements that run whenever the program gets past those before them. */
  private final Set<Node> unconditional = Collections.newSetFromMap(new IdentityHashMap<>());

  private ModuleLoading(Context context) {
    this.context = context;
  }

  static void translate(Context context) {
    ModuleLoading loading = new ModuleLoading(context);
    loading.findUnconditional(context.main);
    context.sources.modules.forEach(loading::translate);
  }

  private void findUnconditional(Frame file) {
    for (Node statement : file.statements()) {
      if (unconditional.add(statement)
          && context.sources.definitions.get(statement) instanceof UserModule module) {
        findUnconditional(module.frame);
      }
    }
  }

  private void translate(UserModule module) {
    Body body = new Body(context, module.frame);
    if (module.maker() != null) {
      body.block(module.frame.body);
      return;
    }
    if (!module.frame.body.contains(node -> showsIfRepeated(body, node))) {
      quiet.add(module);
    }
    module.isInlined =
        unconditional.contains(module.imports.get(0))
            && (module.imports.size() == 1 || quiet.contains(module));
    module.loader.setBody(body.block(module.frame.body));
    if (!module.isInlined) {
      context.program.functions().add(module.loader);
    }
  }

  private boolean showsIfRepeated(Body body, Node node) {
    Symbol symbol = context.sources.definitions.get(node);
    return body.calls.hasOutwardEffect(node)
        || context.sources.madeByImport.containsKey(node)
        || (symbol instanceof UserModule other && !quiet.contains(other))
        || (symbol instanceof UserClass userClass && userClass.runsCode());
  }

  /** Adds what runs at an import. */
  static void load(UserModule module, Node statement, List<Stmt> out) {
    List<Stmt> code = module.loader.body().statements();
    if (code.stream().allMatch(Stmt::isTrivia)) {
      return;
    }
    if (!module.isInlined) {
      out.add(Stmt.evaluate(Exprs.call(statement.span(), module.loader, List.of())));
    } else if (statement == module.imports.get(0)) {
      Stmt gap = new Stmt.BlankLine(statement.span());
      out.add(gap);
      out.addAll(code);
      out.add(gap);
    }
  }
}
