import java.util.Objects;

public final class LoopState {
  public static void main(String[] args) {
    String[] words = {"one", "two", "three"};
    for (int i = 0; i < words.length; i++) {
      String word = words[i];
      if (i == 0) {
        System.out.print("<");
      }
      System.out.print(i + ":" + word);
      System.out.print(i == words.length - 1 ? ">" : ", ");
    }

    int[] heights = {5, 7, 9};
    for (int i = 0; i < heights.length; i++) {
      int height = heights[i];
      Integer previous = i == 0 ? null : heights[i - 1];
      System.out.println(height - Objects.requireNonNullElse(previous, 0));
    }
  }
}
