// Sorts 50,000 objects by a field and sums them through an interface, n times over.
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;

public final class Shapes {
  interface Shape {
    int area();
  }

  record Square(int side) implements Shape {
    public int area() {
      return side * side;
    }
  }

  record Oblong(int width, int height) implements Shape {
    public int area() {
      return width * height;
    }
  }

  static int seed = 42;

  static int next(int bound) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 7 % bound;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int check = 0;
    for (int round = 0; round < n; round++) {
      List<Shape> shapes = new ArrayList<>();
      for (int i = 0; i < 50000; i++) {
        shapes.add(next(2) == 0 ? new Square(next(100)) : new Oblong(next(100), 7));
      }
      shapes.sort(Comparator.comparingInt(Shape::area));
      for (Shape shape : shapes) {
        check = (check * 31 + shape.area()) % 1000003;
      }
    }
    System.out.println(check);
  }
}
