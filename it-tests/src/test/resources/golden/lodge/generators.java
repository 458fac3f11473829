import dev.loopwright.runtime.Generator;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Generators keep their loops. */
public final class Generators {
  /** What follows the yield only moves a variable on, so a whole pass can run at once. */
  public static Generator<Integer> evens(int limit) {
    return new EvensGenerator(limit);
  }

  public static Generator<String> longWords(List<String> words) {
    return new LongWordsGenerator(words);
  }

  /** This one must stop in the middle of a pass. */
  public static Generator<Tuple2<Integer, Integer>> pairs(int size) {
    return new PairsGenerator(size);
  }

  public static void main(String[] args) {
    for (var pair : Loops.zip(evens(4), longWords(new ArrayList<>(List.of("a", "lazy", "loop"))))) {
      int number = pair.first();
      String word = pair.second();
      System.out.println(word + number);
    }
  }

  public static class Playlist {
    public List<String> songs = new ArrayList<>();

    public Generator<String> announced() {
      return new PlaylistAnnouncedGenerator(this);
    }
  }

  private static final class EvensGenerator extends Generator<Integer> {
    private int limit;
    private int n = 0;

    EvensGenerator(int limit) {
      this.limit = limit;
    }

    @Override
    public void advance() {
      while (needsValue() && n < limit) {
        produce(n);
        n += 2;
      }
    }
  }

  private static final class LongWordsGenerator extends Generator<String> {
    private List<String> words;
    private Iterator<String> wordIterator;

    LongWordsGenerator(List<String> words) {
      this.words = words;
    }

    @Override
    public void start() {
      wordIterator = words.iterator();
    }

    @Override
    public void advance() {
      while (needsValue() && wordIterator.hasNext()) {
        String word = wordIterator.next();
        if (word.length() > 3) {
          produce(word);
        }
      }
    }
  }

  private static final class PairsGenerator extends Generator<Tuple2<Integer, Integer>> {
    private int size;
    private int low = 0;
    private int high;

    PairsGenerator(int size) {
      this.size = size;
    }

    @Override
    public void advance() {
      while (resumesAt(1) || low < size) {
        if (isRunning()) {
          high = low + 1;
        }
        while (resumesAt(1) || high < size) {
          if (runsTo(1)) {
            produce(Tuple.of(low, high));
            return;
          }
          high++;
        }
        low++;
      }
      System.out.println("no more pairs");
    }
  }

  private static final class PlaylistAnnouncedGenerator extends Generator<String> {
    private Playlist playlist;
    private Iterator<String> songIterator;

    PlaylistAnnouncedGenerator(Playlist playlist) {
      this.playlist = playlist;
    }

    @Override
    public void advance() {
      if (runsTo(1)) {
        produce("Welcome");
        return;
      }
      if (isRunning()) {
        songIterator = playlist.songs.iterator();
      }
      while (resumesAt(2) || songIterator.hasNext()) {
        if (runsTo(2)) {
          String song = songIterator.next();
          produce(song);
          return;
        }
      }
    }
  }
}
