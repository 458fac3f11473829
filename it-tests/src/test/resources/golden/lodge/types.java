import dev.loopwright.runtime.IntRef;
import dev.loopwright.runtime.lodge.Values;
import java.util.function.IntSupplier;

/** Unions, interfaces, operators and closures. */
public final class Types {
  public static double totalArea(Shape... shapes) {
    double total = 0.0;
    for (Shape shape : shapes) {
      total += shape.area();
    }
    return total;
  }

  public static String describe(Object value) {
    if (value instanceof Integer valueInt) {
      return "the number " + valueInt;
    } else if (value instanceof String valueText) {
      return "the text " + valueText;
    } else {
      return "nothing";
    }
  }

  public static String describe() {
    return describe(null);
  }

  public static IntSupplier counter() {
    IntRef count = new IntRef(0);
    return () -> count.value += 1;
  }

  public static void main(String[] args) {
    System.out.println(Values.text(totalArea(new Circle(), new Square().times(2.0))));
    System.out.println(describe(null));

    int level = 250;
    level = (level + 10) & 0xFF;
    System.out.println(level);
  }

  public interface Named {
    String getName();
  }

  public static final class Circle implements Shape, Named {
    /** in metres */
    public double radius = 1.0;

    @Override
    public String getName() {
      return "circle";
    }

    @Override
    public double area() {
      return Math.PI * radius * radius;
    }
  }

  public static final class Square implements Shape {
    private double side = 1.0;

    @Override
    public double area() {
      return side * side;
    }

    public Square times(double factor) {
      Square scaled = new Square();
      scaled.side = side * factor;
      return scaled;
    }
  }

  public sealed interface Shape {
    double area();
  }
}
