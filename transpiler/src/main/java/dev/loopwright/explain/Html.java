package dev.loopwright.explain;

/** Builds markup. Text and attribute values are always escaped; names are ours. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Opens an element, given its attributes' names and values in turn. */
  Html open(String tag, Object... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      markup.append(' ').append(attributes[i]);
      markup.append("=\"").append(escape(attributes[i + 1].toString())).append('"');
    }
    markup.append('>');
    return this;
  }

  Html close(String tag) {
    markup.append("</").append(tag).append('>');
    return this;
  }

  Html text(String text) {
    markup.append(escape(text));
    return this;
  }

  Html element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** Text in which what stands between two backquotes is code. */
  Html prose(String text) {
    String[] parts = Text.visible(text).split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i % 2 == 1) {
        element("code", parts[i]);
      } else {
        text(parts[i]);
      }
    }
    return this;
  }

  /** Adds markup that holds nothing of the user's. */
  Html trusted(String ours) {
    markup.append(ours);
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
