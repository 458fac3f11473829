package dev.loopwright.lsp;

import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** Looks for names in a source's text. */
final class Words {
  private Words() {}

  /** The first place from there on where the name stands as a whole word. */
  static @Nullable Span find(String name, Span within, int from) {
    String text = within.file().text();
    for (int start = from; !name.isEmpty() && start + name.length() <= within.end(); start++) {
      int end = start + name.length();
      if (text.startsWith(name, start) && !isInWord(text, start - 1) && !isInWord(text, end)) {
        return within.file().span(start, end);
      }
    }
    return null;
  }

  private static boolean isInWord(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
  }
}
