package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.util.Comparator;
import java.util.List;

/** The modules {@code minheap} and {@code maxheap}: a binary heap kept in an array. */
@Effect(Effect.Kind.MEMORY)
public enum Heap {
  /** The smallest element comes first. */
  MIN,
  /** The largest element comes first. */
  MAX;

  /** Adds an element. */
  public <T> void push(List<T> heap, T element) {
    push(heap, element, Values::compare);
  }

  /** Adds an element to a heap in the given order. */
  public <T> void push(List<T> heap, T element, Comparator<T> order) {
    heap.add(element);
    siftUp(heap, heap.size() - 1, 0, order);
  }

  /** Removes the first element and returns it. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public <T> T pop(List<T> heap) {
    return pop(heap, Values::compare);
  }

  /** Removes the first element of a heap in the given order, and returns it. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public <T> T pop(List<T> heap, Comparator<T> order) {
    T first = Edits.popFast(heap, 0);
    siftDown(heap, 0, order);
    return first;
  }

  /** Rearranges an array into a heap. */
  public <T> void heapify(List<T> list) {
    heapify(list, Values::compare);
  }

  /** Rearranges an array into a heap in the given order. */
  public <T> void heapify(List<T> list, Comparator<T> order) {
    for (int parent = list.size() / 2 - 1; parent >= 0; parent--) {
      siftDown(list, parent, order);
    }
  }

  private <T> void siftUp(List<T> heap, int start, int top, Comparator<T> order) {
    T rising = heap.get(start);
    int at = start;
    for (; at > top && precedes(rising, heap.get((at - 1) / 2), order); at = (at - 1) / 2) {
      heap.set(at, heap.get((at - 1) / 2));
    }
    heap.set(at, rising);
  }

  /** Sinks to a leaf and climbs back, which takes half the comparisons of stopping on the way. */
  private <T> void siftDown(List<T> heap, int top, Comparator<T> order) {
    if (top >= heap.size()) {
      return;
    }
    T sinking = heap.get(top);
    int at = top;
    for (int child = 2 * at + 1; child < heap.size(); child = 2 * at + 1) {
      boolean right =
          child + 1 < heap.size() && !precedes(heap.get(child), heap.get(child + 1), order);
      int next = right ? child + 1 : child;
      heap.set(at, heap.get(next));
      at = next;
    }
    heap.set(at, sinking);
    siftUp(heap, at, top, order);
  }

  private <T> boolean precedes(T first, T second, Comparator<T> order) {
    int sign = order.compare(first, second);
    return this == MIN ? sign < 0 : sign > 0;
  }
}
