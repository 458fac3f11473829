// Breadth-first search with tuples in a deque and a dictionary: n mazes of 100 by 100.
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

public final class Maze {
  record Point(int x, int y) {}

  static final int SIDE = 100;
  static final Point[] MOVES = {
    new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1)
  };
  static int seed = 42;

  static int next(int bound) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 7 % bound;
  }

  static boolean[][] makeWalls() {
    boolean[][] walls = new boolean[SIDE][SIDE];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        walls[y][x] = next(4) == 0;
      }
    }
    return walls;
  }

  static Map<Point, Integer> explore(boolean[][] walls, Point start) {
    Map<Point, Integer> steps = new HashMap<>();
    steps.put(start, 0);
    Deque<Point> queue = new ArrayDeque<>();
    queue.add(start);
    while (!queue.isEmpty()) {
      Point here = queue.poll();
      for (Point move : MOVES) {
        int x = here.x() + move.x();
        int y = here.y() + move.y();
        if (x >= 0 && x < SIDE && y >= 0 && y < SIDE && !walls[y][x]) {
          Point there = new Point(x, y);
          if (!steps.containsKey(there)) {
            steps.put(there, steps.get(here) + 1);
            queue.add(there);
          }
        }
      }
    }
    return steps;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int reached = 0;
    int farthest = 0;
    for (int i = 0; i < n; i++) {
      Map<Point, Integer> steps = explore(makeWalls(), new Point(SIDE / 2, SIDE / 2));
      reached += steps.size();
      farthest += Collections.max(steps.values());
    }
    System.out.println(reached);
    System.out.println(farthest);
  }
}
