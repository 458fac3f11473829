package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named slots, with a parent that is asked for the ones it lacks: a BUKKIT, or a scope whose
 * variables {@code SRS} can reach. A slot's name is any value cast to a YARN.
 */
@Effect(Effect.Kind.MEMORY)
public final class Bukkit {
  private final Map<String, @Nullable Object> slots = new LinkedHashMap<>();
  private final @Nullable Bukkit parent;

  /** {@code ITZ A BUKKIT}. */
  public Bukkit() {
    this.parent = null;
  }

  /** {@code ITZ LIEK A parent}: it shares the parent's slots until it declares its own. */
  public Bukkit(Bukkit parent) {
    this.parent = parent;
  }

  /** {@code HAS A name ITZ value}. It is an error to declare a slot twice. */
  public void declare(@Nullable Object name, @Nullable Object value) {
    String key = Lol.yarn(name);
    if (slots.containsKey(key)) {
      throw new ProgramError("`" + key + "` is already declared");
    }
    slots.put(key, value);
  }

  /** Whether this or an ancestor has the slot. */
  @Effect(Effect.Kind.NONE)
  public boolean has(@Nullable Object name) {
    return find(Lol.yarn(name)) != null;
  }

  /** {@code 'Z name}. */
  @Effect(Effect.Kind.NONE)
  public @Nullable Object get(@Nullable Object name) {
    String key = Lol.yarn(name);
    Object own = slots.get(key);
    return own != null ? own : holder(key).slots.get(key);
  }

  /** {@code 'Z name R value}. An inherited slot changes in the ancestor that declared it. */
  public void set(@Nullable Object name, @Nullable Object value) {
    String key = Lol.yarn(name);
    holder(key).slots.put(key, value);
  }

  /** {@code IZ name YR ... MKAY}: calls the function in a slot, with this as its {@code ME}. */
  @Effect(Effect.Kind.WORLD)
  public @Nullable Object call(@Nullable Object name, @Nullable Object... arguments) {
    return Lol.funkshun(get(name)).callOn(this, arguments);
  }

  /** As {@link #call}, for a function that is to see the caller's scope, and ME as a part of it. */
  @Effect(Effect.Kind.WORLD)
  public @Nullable Object callFrom(
      Bukkit scope, @Nullable Object name, @Nullable Object... arguments) {
    Bukkit withMe = new Bukkit(scope);
    withMe.declare("ME", this);
    return Lol.funkshun(get(name)).callOn(withMe, arguments);
  }

  /** The values of the slots that it has now, oldest first, each read when its turn comes. */
  @Effect(Effect.Kind.NONE)
  public Iterable<@Nullable Object> values() {
    List<String> names = List.copyOf(slots.keySet());
    return () -> names.stream().<@Nullable Object>map(slots::get).iterator();
  }

  private Bukkit holder(String key) {
    Bukkit holder = find(key);
    if (holder == null) {
      throw new ProgramError("no slot or variable is called `" + key + "` here");
    }
    return holder;
  }

  private @Nullable Bukkit find(String key) {
    Bukkit holder = this;
    while (holder != null && !holder.slots.containsKey(key)) {
      holder = holder.parent;
    }
    return holder;
  }
}
