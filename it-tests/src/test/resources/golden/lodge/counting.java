import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.lodge.Values;

/** `loop for` is a declaration, a while loop and a step. */
public final class Counting {
  public static void strides(int start, int end, int step) {
    for (int i = start; Loops.isBefore(i, end, step); i += step) {
      System.out.println(i);
    }
  }

  public static void main(String[] args) {
    Console.useUtf8();
    for (int x = 0; x < 100; x += 3) {
      System.out.println(x);
    }
    for (int x = 10; x > 0; x -= 2) {
      System.out.println(x);
    }
    for (char letter = 'a'; letter < 'e'; letter++) {
      System.out.println(letter);
    }
    for (double share = 0.0; share < 1; share += 0.25) {
      System.out.println(Values.text(share));
    }

    // The end is read before each pass.
    IntList queue = IntList.of(1);
    for (int i = 0; i < queue.size(); i++) {
      if (queue.getInt(i) < 8) {
        queue.addInt(2 * queue.getInt(i));
      }
    }

    // Without a type, the counter outlives the loop.
    int found = 0;
    for (found = 2; found < 91; found++) {
      if (91 % found == 0) {
        break;
      }
    }
    System.out.println(found);
  }
}
