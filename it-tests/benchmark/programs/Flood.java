// Floods a grid of 300 by 300 from its middle with a queue, n times over.
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Scanner;

public final class Flood {
  static int flood(int side, int gap) {
    int[] steps = new int[side * side];
    Arrays.fill(steps, -1);
    int[] moves = {1, -1, side, -side};
    int start = side * side / 2;
    steps[start] = 0;
    Deque<Integer> queue = new ArrayDeque<>();
    queue.add(start);
    int farthest = 0;
    while (!queue.isEmpty()) {
      int here = queue.poll();
      farthest = steps[here];
      for (int move : moves) {
        int there = here + move;
        if (there >= 0 && there < side * side && there % gap != 3 && steps[there] < 0) {
          steps[there] = steps[here] + 1;
          queue.add(there);
        }
      }
    }
    return farthest;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int total = 0;
    for (int i = 0; i < n; i++) {
      total += flood(300, 7 + i % 20);
    }
    System.out.println(total);
  }
}
