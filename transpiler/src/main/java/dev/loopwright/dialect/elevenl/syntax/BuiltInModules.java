package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import java.util.Set;

/** The names of modules that mean no file. */
public final class BuiltInModules {
  private static final Set<String> LEFT_OUT = Set.of("eldf", "term", "c");
  private static final Set<String> SUPPORTED =
      Set.of(
          "math", "random", "re", "bits", "bisect", "minheap", "maxheap", "time", "os", "fs",
          "fs:path", "csv", "json");

  private BuiltInModules() {}

  public static boolean has(ModuleContext mention) {
    String outermost = Syntax.moduleName(mention).split(":", -1)[0];
    return SUPPORTED.contains(outermost) || LEFT_OUT.contains(outermost);
  }

  public static boolean supports(String module) {
    return SUPPORTED.contains(module);
  }
}
