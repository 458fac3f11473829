import dev.loopwright.runtime.ByteRef;

public final class Functions {
  /** Adds 1, with a carry. */
  public static void increment(Counter counter) {
    counter.low++;
    if (counter.low == 0) {
      counter.high++;
    }
  }

  public static byte doubleIt(byte value) {
    value += value;
    return value;
  }

  public static void swap(ByteRef a, ByteRef b) {
    byte kept = a.value;
    a.value = b.value;
    b.value = kept;
  }

  public static void showMark(byte mark) {
    System.out.write(mark);
  }

  public static void main(String[] args) {
    Counter counter = new Counter();
    ByteRef count = new ByteRef((byte) 100);
    count.value = doubleIt(count.value);
    while (count.value != 0) {
      byte mark = '.';
      increment(counter);
      showMark(mark);
      count.value--;
    }
    ByteRef aRef = new ByteRef(counter.low);
    swap(aRef, count);
    counter.low = aRef.value;
    System.out.flush();
  }

  public static class Counter {
    public byte low;
    public byte high;
  }
}
