package dev.loopwright.frontend.names;

import dev.loopwright.source.Spelling;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names and what they mean in one block, with the blocks around it. */
public final class Scope<T> {
  private final @Nullable Scope<T> outer;
  private final Map<String, T> names = new LinkedHashMap<>();

  public Scope(@Nullable Scope<T> outer) {
    this.outer = outer;
  }

  public void define(String name, T meaning) {
    names.put(name, meaning);
  }

  public @Nullable T findHere(String name) {
    return names.get(name);
  }

  public @Nullable T find(String name) {
    for (Scope<T> scope = this; scope != null; scope = scope.outer) {
      T meaning = scope.names.get(name);
      if (meaning != null) {
        return meaning;
      }
    }
    return null;
  }

  /** Every name that can be seen from here, the nearest first. */
  public Set<String> visibleNames() {
    Set<String> visible = new LinkedHashSet<>();
    for (Scope<T> scope = this; scope != null; scope = scope.outer) {
      visible.addAll(scope.names.keySet());
    }
    return visible;
  }

  /** What this block itself defines, in order. */
  public Collection<T> own() {
    return names.values();
  }

  /** The same, followed by the built-in names, which are given with spaces between them. */
  public Set<String> visibleNames(String builtIn) {
    Set<String> visible = visibleNames();
    visible.addAll(Spelling.words(builtIn));
    return visible;
  }
}
