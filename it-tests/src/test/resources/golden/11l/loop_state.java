import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import java.util.List;
import java.util.Objects;

public final class LoopState {
  public static void main(String[] args) {
    List<String> words = Lists.of("one", "two", "three");
    var wordLoop = Loops.over(words);
    for (String word : wordLoop) {
      if (wordLoop.isFirst()) {
        System.out.print("<");
      }
      System.out.print(wordLoop.index() + ":" + word);
      System.out.print(wordLoop.isLast() ? ">" : ", ");
    }

    var heightLoop = Loops.over(IntList.of(5, 7, 9));
    for (int height : heightLoop) {
      System.out.println(height - Objects.requireNonNullElse(heightLoop.previous(), 0));
    }
  }
}
