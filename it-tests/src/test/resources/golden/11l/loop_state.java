import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.elevenl.Lists;
import java.util.List;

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

    IntList heightValues = IntList.of(5, 7, 9);
    for (int i = 0; i < heightValues.size(); i++) {
      int height = heightValues.getInt(i);
      System.out.println(height
          - ((i == 0 ? null : (Integer) heightValues.getInt(i - 1)) != null
              ? (i == 0 ? null : (Integer) heightValues.getInt(i - 1))
              : 0));
    }
  }
}
