package dev.loopwright.runtime;

import org.jspecify.annotations.Nullable;

/** A string variable that is edited in place, and makes its string anew only after an edit. */
@Effect(Effect.Kind.MEMORY)
public final class TextBuffer {
  private final StringBuilder edited = new StringBuilder();

  /** Null after an edit, until it is asked for. */
  private @Nullable String whole;

  private boolean isEdited;

  /** Makes one that holds this text. */
  public TextBuffer(String text) {
    whole = text;
  }

  /** Replaces all of the text. */
  public void set(String text) {
    whole = text;
    isEdited = false;
  }

  /** Adds to the end, and returns this. */
  public TextBuffer append(String more) {
    edit().append(more);
    return this;
  }

  /** Adds one character to the end, and returns this. */
  public TextBuffer append(char more) {
    edit().append(more);
    return this;
  }

  /** Replaces one character. */
  public void setCharAt(int index, char c) {
    edit().setCharAt(index, c);
  }

  /** Returns the number of characters. */
  @Effect(Effect.Kind.NONE)
  public int length() {
    return whole != null ? whole.length() : edited.length();
  }

  /** Returns the number of code points. */
  @Effect(Effect.Kind.NONE)
  public int codePointCount() {
    return whole != null ? whole.codePointCount(0, length()) : edited.codePointCount(0, length());
  }

  /** Tells whether there are no characters. */
  @Effect(Effect.Kind.NONE)
  public boolean isEmpty() {
    return length() == 0;
  }

  /** Returns one character. */
  @Effect(Effect.Kind.NONE)
  public char charAt(int index) {
    return whole != null ? whole.charAt(index) : edited.charAt(index);
  }

  @Effect(Effect.Kind.NONE)
  @Override
  public String toString() {
    if (whole == null) {
      whole = edited.toString();
    }
    return whole;
  }

  private StringBuilder edit() {
    if (!isEdited) {
      edited.setLength(0);
      edited.append(whole);
      isEdited = true;
    }
    whole = null;
    return edited;
  }
}
