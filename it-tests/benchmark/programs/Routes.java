// Dijkstra's shortest paths with a heap, from n starts in a graph of 20,000 towns.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Scanner;

public final class Routes {
  record Road(int to, int length) {}

  record Visit(int distance, int town) {}

  static int seed = 42;

  static int next(int bound) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 7 % bound;
  }

  static int[] distances(List<List<Road>> roads, int start) {
    int[] best = new int[roads.size()];
    Arrays.fill(best, 1000000000);
    best[start] = 0;
    PriorityQueue<Visit> heap =
        new PriorityQueue<>(
            (a, b) ->
                a.distance != b.distance
                    ? Integer.compare(a.distance, b.distance)
                    : Integer.compare(a.town, b.town));
    heap.add(new Visit(0, start));
    while (!heap.isEmpty()) {
      Visit visit = heap.poll();
      if (visit.distance > best[visit.town]) {
        continue;
      }
      for (Road road : roads.get(visit.town)) {
        if (visit.distance + road.length < best[road.to]) {
          best[road.to] = visit.distance + road.length;
          heap.add(new Visit(best[road.to], road.to));
        }
      }
    }
    return best;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    List<List<Road>> roads = new ArrayList<>();
    for (int town = 0; town < 20000; town++) {
      roads.add(new ArrayList<>());
      for (int i = 0; i < 5; i++) {
        int to = next(20000);
        roads.get(town).add(new Road(to, 1 + next(100)));
      }
    }
    int check = 0;
    for (int start = 0; start < n; start++) {
      for (int distance : distances(roads, start)) {
        check = (check + distance) % 1000003;
      }
    }
    System.out.println(check);
  }
}
