package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.lolcode.SlotTable.Slot;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Named slots, with a parent that is asked for the ones it lacks: a BUKKIT, or a scope whose
 * variables {@code SRS} can reach. A slot's name is any value cast to a YARN.
 */
@Effect(Effect.Kind.MEMORY)
public final class Bukkit {
  private final SlotTable slots = new SlotTable();
  private final SlotRun run = slots.run;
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
    if (slots.find(name) != null) {
      throw new ProgramError("`" + Lol.yarn(name) + "` is already declared");
    }
    slots.add(name, value);
  }

  /** {@code HOW IZ}, for a method that is called as a static one and so leaves its slot empty. */
  public void declareMethod(String name) {
    declare(name, null);
  }

  /** Returns this BUKKIT, on which the method is about to be called, and fails if it lacks it. */
  public Bukkit having(String method) {
    slot(method);
    return this;
  }

  /** Whether this or an ancestor has the slot. */
  @Effect(Effect.Kind.NONE)
  public boolean has(@Nullable Object name) {
    return find(name) != null;
  }

  /** {@code 'Z name}. */
  @Effect(Effect.Kind.NONE)
  public @Nullable Object get(@Nullable Object name) {
    return name instanceof Long number && run.has(number) ? run.get(number) : slot(name).get();
  }

  /** The value of a slot that holds a NUMBR. */
  @Effect(Effect.Kind.NONE)
  public long getNumbr(@Nullable Object name) {
    return slot(name).getNumbr();
  }

  /** The same for a numbered slot. */
  @Effect(Effect.Kind.NONE)
  public long getNumbr(long number) {
    return run.hasNumbr(number) ? run.numbr(number) : getNumbr((Object) number);
  }

  /** The value of a slot that holds a NUMBAR. */
  @Effect(Effect.Kind.NONE)
  public float getNumbar(@Nullable Object name) {
    return (Float) Objects.requireNonNull(get(name));
  }

  /** The value of a slot that holds a NUMBR or a NUMBAR. */
  @Effect(Effect.Kind.NONE)
  public Number getNumber(@Nullable Object name) {
    return (Number) Objects.requireNonNull(get(name));
  }

  /** The value of a slot that holds a TROOF. */
  @Effect(Effect.Kind.NONE)
  public boolean getTroof(@Nullable Object name) {
    return (Boolean) Objects.requireNonNull(get(name));
  }

  /** The same for a numbered slot. */
  @Effect(Effect.Kind.NONE)
  public boolean getTroof(long number) {
    return run.hasTroof(number) ? run.troof(number) : getTroof((Object) number);
  }

  /** The value of a slot that holds a YARN. */
  @Effect(Effect.Kind.NONE)
  public String getYarn(@Nullable Object name) {
    return (String) Objects.requireNonNull(get(name));
  }

  /** The same for a numbered slot. */
  @Effect(Effect.Kind.NONE)
  public String getYarn(long number) {
    return run.object(number) instanceof String found ? found : getYarn((Object) number);
  }

  /** The value of a slot that holds a BUKKIT. */
  @Effect(Effect.Kind.NONE)
  public Bukkit getBukkit(@Nullable Object name) {
    return (Bukkit) Objects.requireNonNull(get(name));
  }

  /** The same for a numbered slot. */
  @Effect(Effect.Kind.NONE)
  public Bukkit getBukkit(long number) {
    return run.object(number) instanceof Bukkit found ? found : getBukkit((Object) number);
  }

  /** {@code 'Z name R value}. An inherited slot changes in the ancestor that declared it. */
  public void set(@Nullable Object name, @Nullable Object value) {
    if (name instanceof Long number && run.has(number)) {
      run.set(number, value);
    } else {
      slot(name).set(value);
    }
  }

  /** {@code 'Z name R} a NUMBR. */
  public void setNumbr(String name, long value) {
    slot(name).setNumbr(value);
  }

  /** {@code HAS A SRS number ITZ} a NUMBR. */
  public void declareNumbr(long number, long value) {
    if (!run.addNumbr(number, value)) {
      declare(number, value);
    }
  }

  /** {@code 'Z SRS number R} a NUMBR. */
  public void setNumbr(long number, long value) {
    if (run.hasNumbr(number)) {
      run.setNumbr(number, value);
    } else {
      set(number, value);
    }
  }

  /** {@code HAS A SRS number ITZ} a TROOF. */
  public void declareTroof(long number, boolean value) {
    if (!run.addTroof(number, value)) {
      declare(number, value);
    }
  }

  /** {@code 'Z SRS number R} a TROOF. */
  public void setTroof(long number, boolean value) {
    if (run.hasTroof(number)) {
      run.setTroof(number, value);
    } else {
      set(number, value);
    }
  }

  /** {@code IZ name YR ... MKAY}: calls the function in a slot, with this as its {@code ME}. */
  @Effect(Effect.Kind.CALLBACK)
  public @Nullable Object call(@Nullable Object name, @Nullable Object... arguments) {
    return Lol.funkshun(get(name)).callOn(this, arguments);
  }

  /** As {@link #call}, for a function that is to see the caller's scope, and ME as a part of it. */
  @Effect(Effect.Kind.CALLBACK)
  public @Nullable Object callFrom(
      Bukkit scope, @Nullable Object name, @Nullable Object... arguments) {
    Bukkit withMe = new Bukkit(scope);
    withMe.declare("ME", this);
    return Lol.funkshun(get(name)).callOn(withMe, arguments);
  }

  /** The values of the slots that it has now, oldest first, each read when its turn comes. */
  @Effect(Effect.Kind.NONE)
  public Iterable<@Nullable Object> values() {
    return values(value -> value);
  }

  private <T extends @Nullable Object> Iterable<T> values(Function<@Nullable Object, T> cast) {
    List<Slot> present = slots.snapshot();
    return () -> present.stream().map(slot -> cast.apply(slot.get())).iterator();
  }

  /** The {@link #values()} of a BUKKIT of NUMBRs. */
  @Effect(Effect.Kind.NONE)
  public Iterable<Long> numbrs() {
    return values(Long.class::cast);
  }

  /** The {@link #values()} of a BUKKIT of NUMBARs. */
  @Effect(Effect.Kind.NONE)
  public Iterable<Float> numbars() {
    return values(Float.class::cast);
  }

  /** The {@link #values()} of a BUKKIT of NUMBRs and NUMBARs. */
  @Effect(Effect.Kind.NONE)
  public Iterable<Number> numbers() {
    return values(Number.class::cast);
  }

  /** The {@link #values()} of a BUKKIT of TROOFs. */
  @Effect(Effect.Kind.NONE)
  public Iterable<Boolean> troofs() {
    return values(Boolean.class::cast);
  }

  /** The {@link #values()} of a BUKKIT of YARNs. */
  @Effect(Effect.Kind.NONE)
  public Iterable<String> yarns() {
    return values(String.class::cast);
  }

  private Slot slot(@Nullable Object name) {
    Slot slot = find(name);
    if (slot == null) {
      throw new ProgramError("no slot or variable is called `" + Lol.yarn(name) + "` here");
    }
    return slot;
  }

  private @Nullable Slot find(@Nullable Object name) {
    Slot slot = null;
    for (Bukkit each = this; slot == null && each != null; each = each.parent) {
      slot = each.slots.find(name);
    }
    return slot;
  }

  /** Its own slots by name, for a trace to show. */
  Map<String, @Nullable Object> contents() {
    return slots.byName();
  }
}
