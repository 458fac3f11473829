/** The least that a Java program can do: the baseline of start-up. */
public final class Hello {
  public static void main(String[] args) {
    System.out.println("hi");
  }
}
