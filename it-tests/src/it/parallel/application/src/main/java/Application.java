public class Application {
  public static String results() {
    return squares.Series.apply(6) + " " + cubes.Series.apply(6) + " " + halves.Series.apply(6);
  }
}
