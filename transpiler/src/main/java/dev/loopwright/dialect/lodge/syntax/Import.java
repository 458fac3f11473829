package dev.loopwright.dialect.lodge.syntax;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * One import of a file.
 *
 * @param prefix what stands before the dot in the module's names
 * @param included the module's names that need no prefix
 */
public record Import(Unit module, String prefix, Set<String> included) {
  /** The module's name for each name that the import brings. */
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    module.names().forEach(name -> names.put(prefix + "." + name, name));
    included.forEach(name -> names.put(name, name));
    return names;
  }
}
