package dev.loopwright.passes.copies;

import dev.loopwright.ast.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The loans, stores and changes of a whole program, from which it follows where a copy is needed. A
 * store needs none if its value moves, or if neither side can change afterwards.
 */
final class Sharing {
  final Timeline time = new Timeline();
  private final Kinds kinds;
  private final boolean optimises;
  private final List<Store> stores = new ArrayList<>();
  private final List<Holder> borrowers = new ArrayList<>();
  private final List<Runnable> links = new ArrayList<>();
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final BitSet changedAnywhere = new BitSet();
  private final List<Store> sinceLastJump = new ArrayList<>();

  Sharing(Kinds kinds, boolean optimises) {
    this.kinds = kinds;
    this.optimises = optimises;
  }

  void use(Origin origin) {
    int now = time.tick();
    origin.holders().forEach(holder -> holder.use(time, now, origin.item()));
  }

  /**
   * An object of this type, somewhere in the origin, changes now, perhaps only in that its
   * constructor fills it.
   */
  void change(Origin origin, Type type, boolean constructing) {
    int kind = kinds.numberOf(type);
    time.disturb(kind);
    changedAnywhere.set(kind, changedAnywhere.get(kind) || !constructing);
    use(origin);
    for (Holder holder : origin.holders()) {
      int when = timeFor(holder);
      work.add(() -> raise(holder, kind, when));
    }
  }

  private int timeFor(Holder holder) {
    return holder.isAtHome(time) ? time.tick() : Timeline.EVER;
  }

  /** The borrower stands for the origin's objects during the current call, or for good. */
  void lend(Origin origin, Holder borrower, boolean forGood) {
    borrowers.add(borrower);
    for (Holder lender : origin.holders()) {
      int horizon = lender.horizon(time, time.tick());
      int when = timeFor(lender);
      lender.escapes |= forGood;
      borrower.lenders.add(lender);
      links.add(
          () ->
              borrower.changed.watch(
                  Timeline.ALWAYS,
                  kind -> raise(lender, kind, forGood || borrower.escapes ? Timeline.EVER : when)));
      lender.affected.watch(horizon, kind -> borrower.affected.raise(kind, Timeline.EVER, work));
    }
  }

  /** The borrower is given objects that could be anyone's, as by a call from the library. */
  void lendAnything(Holder borrower) {
    borrower.changed.watch(
        Timeline.ALWAYS,
        kind ->
            stores.stream()
                .filter(store -> store.kinds.get(kind) && !store.isFromTemporaries())
                .forEach(store -> store.conflicts.set(kind)));
    links.add(
        () ->
            changedAnywhere.stream()
                .forEach(
                    kind -> work.add(() -> borrower.affected.raise(kind, Timeline.EVER, work))));
  }

  /**
   * The owner gets objects that nothing else uses from now on, if nothing has changed them unseen.
   */
  void handOver(Origin origin, List<Holder> owners) {
    for (Holder source : origin.holders()) {
      source.isRetained = true;
      int when = timeFor(source);
      for (Holder owner : owners) {
        owner.affected.watch(owner.horizon(time, time.tick()), kind -> raise(source, kind, when));
      }
    }
  }

  Store store(Type type, BitSet copied, Origin origin, List<Holder> destinations) {
    use(origin);
    Store store = new Store(type, copied, origin, destinations, time);
    for (Holder source : origin.holders()) {
      source.isRetained = true;
      source.lastStores.add(store);
    }
    if (!sinceLastJump.isEmpty() && sinceLastJump.get(0).jumps != store.jumps) {
      sinceLastJump.clear();
    }
    sinceLastJump.add(store);
    stores.add(store);
    return store;
  }

  /** A variable is about to get a new value. */
  void replace(Holder variable) {
    variable.isReassigned = true;
    variable.lastStores.forEach(store -> abandon(store, variable));
    variable.lastStores.clear();
  }

  /** The function returns. */
  void leave() {
    for (Store store : sinceLastJump) {
      store.origin.holders().stream()
          .filter(holder -> holder.lastStores.contains(store))
          .forEach(holder -> abandon(store, holder));
    }
    time.jump();
  }

  private void abandon(Store store, Holder source) {
    if (store.jumps == time.jumps()
        && !store.region.guarded
        && store.region.leadsTo(time.region())) {
      store.abandoned.add(source);
    }
  }

  private void raise(Holder holder, int kind, int when) {
    holder.changed.raise(kind, when, work);
    holder.affected.raise(kind, when, work);
  }

  /** Works out each store's conflicts, once the whole program has been read. */
  void solve() {
    spread(holder -> holder.escapes, holder -> holder.escapes = true);
    spread(holder -> holder.isRetained, holder -> holder.isRetained = true);
    links.forEach(Runnable::run);
    stores.forEach(this::watch);
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  /** What holds for a borrower holds for its lenders. */
  private void spread(Predicate<Holder> holds, Consumer<Holder> establish) {
    Deque<Holder> open = new ArrayDeque<>(borrowers.stream().distinct().filter(holds).toList());
    while (!open.isEmpty()) {
      for (Holder lender : open.remove().lenders) {
        if (!holds.test(lender)) {
          establish.accept(lender);
          open.add(lender);
        }
      }
    }
  }

  private void watch(Store store) {
    store.moves =
        (optimises || store.isFromTemporaries())
            && store.origin.movable()
            && store.sources.stream().allMatch(source -> isFinished(source, store));
    if (store.moves) {
      IntConsumer demand =
          kind ->
              store.sources.forEach(
                  source -> {
                    if (store.kinds.get(kind)) {
                      raise(source.holder(), kind, store.time);
                    }
                  });
      store.destinations.forEach(end -> end.holder().affected.watch(end.horizon(), demand));
    } else if (!optimises) {
      store.conflicts.or(store.kinds);
    } else {
      IntConsumer conflict = kind -> store.conflicts.set(kind, store.kinds.get(kind));
      store.destinations.forEach(end -> end.holder().affected.watch(end.horizon(), conflict));
      store.sources.forEach(
          end ->
              end.holder()
                  .affected
                  .watch(
                      end.horizon(),
                      kind -> {
                        if (!endsUndisturbed(store, kind)) {
                          conflict.accept(kind);
                        }
                      }));
    }
  }

  private static boolean isFinished(Store.End source, Store store) {
    Holder holder = source.holder();
    boolean owns = holder.role == Holder.Role.VARIABLE || holder.role == Holder.Role.TEMPORARY;
    return owns
        && !holder.escapes
        && source.horizon() != Timeline.ALWAYS
        && (store.abandoned.contains(holder)
            || holder.isDeadAfter(source.horizon(), store.origin.item()));
  }

  /** Whether the destination is out of use before any object of the kind changes. */
  private boolean endsUndisturbed(Store store, int kind) {
    return store.destinations.stream()
        .allMatch(
            end ->
                end.holder().isBrief()
                    && end.horizon() == store.time
                    && !time.isDisturbed(kind, store.time, end.holder().lastUse()));
  }

  /**
   * The types of the values that would be copied if it only mattered that something of their kind
   * changes.
   */
  Stream<Type> typesAtRisk() {
    return stores.stream()
        .filter(store -> !store.isFromTemporaries() && store.kinds.intersects(changedAnywhere))
        .map(store -> store.type);
  }
}
