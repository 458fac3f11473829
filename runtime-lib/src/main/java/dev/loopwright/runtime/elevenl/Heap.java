package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import java.util.Collections;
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
    heap.add(element);
    siftUp(heap, heap.size() - 1, 0);
  }

  /** Removes the first element and returns it. */
  public <T> T pop(List<T> heap) {
    T first = Edits.popFast(heap, 0);
    siftDown(heap, 0);
    return first;
  }

  /** Rearranges an array into a heap. */
  public <T> void heapify(List<T> list) {
    for (int parent = list.size() / 2 - 1; parent >= 0; parent--) {
      siftDown(list, parent);
    }
  }

  private <T> void siftUp(List<T> heap, int start, int top) {
    for (int at = start; at > top && precedes(heap, at, (at - 1) / 2); at = (at - 1) / 2) {
      Collections.swap(heap, at, (at - 1) / 2);
    }
  }

  /** Sinks to a leaf and climbs back, which takes half the comparisons of stopping on the way. */
  private <T> void siftDown(List<T> heap, int top) {
    int at = top;
    for (int child = 2 * at + 1; child < heap.size(); child = 2 * at + 1) {
      boolean right = child + 1 < heap.size() && !precedes(heap, child, child + 1);
      int next = right ? child + 1 : child;
      Collections.swap(heap, at, next);
      at = next;
    }
    siftUp(heap, at, top);
  }

  private <T> boolean precedes(List<T> heap, int first, int second) {
    int order = Values.compare(heap.get(first), heap.get(second));
    return this == MIN ? order < 0 : order > 0;
  }
}
