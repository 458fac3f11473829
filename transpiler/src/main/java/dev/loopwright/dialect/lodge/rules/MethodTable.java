package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.runtime.lodge.Elements;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.runtime.lodge.Sets;
import dev.loopwright.runtime.lodge.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of the built-in types that are one Java call: what each takes, gives and calls. */
final class MethodTable {
  /** The type of a parameter or a result, relative to the receiver's. */
  enum Slot {
    /** For a result: what the Java method gives. */
    AS_IS,
    NOTHING,
    SELF,
    /** A dictionary's key too. */
    ELEMENT,
    VALUE,
    POSITION,
    TEXT,
    /** For a result: a new Lodge list of what the Java method's result holds. */
    COPIED_LIST,
    NEW_LIST
  }

  /** Without an owner, the Java method is the receiver's own. */
  record Row(
      Kind kind,
      String name,
      @Nullable Class<?> owner,
      String java,
      Slot result,
      List<Slot> parameters) {}

  static final List<Row> ROWS = rows();

  private MethodTable() {}

  /** One line for each: the names, the Java method, the result and the parameters. */
  private static List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    add(
        rows,
        Kind.LIST,
        null,
        "append,push add NOTHING ELEMENT",
        "insert add NOTHING POSITION ELEMENT",
        "extend addAll NOTHING SELF",
        "remove_at remove AS_IS POSITION",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.LIST, Lists.class, "pop pop AS_IS", "last,peek last AS_IS");
    add(
        rows,
        Kind.LIST,
        Elements.class,
        "remove remove AS_IS ELEMENT",
        "contains contains AS_IS ELEMENT",
        "index_of indexOf AS_IS ELEMENT");
    add(rows, Kind.LIST, Collections.class, "reverse reverse NOTHING");
    add(
        rows,
        Kind.SET,
        null,
        "add add AS_IS ELEMENT",
        "remove remove AS_IS ELEMENT",
        "contains contains AS_IS ELEMENT",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.SET, Sets.class, "copy copyOf SELF");
    add(
        rows,
        Kind.DICTIONARY,
        null,
        "contains containsKey AS_IS ELEMENT",
        "get getOrDefault AS_IS ELEMENT VALUE",
        "remove remove NOTHING ELEMENT",
        "keys keySet COPIED_LIST",
        "values values COPIED_LIST",
        "clear clear NOTHING",
        "is_empty isEmpty AS_IS");
    add(rows, Kind.DICTIONARY, Dictionaries.class, "items items NEW_LIST", "copy copyOf SELF");
    add(
        rows,
        Kind.STRING,
        null,
        "is_empty isEmpty AS_IS",
        "contains contains AS_IS TEXT",
        "index_of indexOf AS_IS TEXT",
        "starts_with startsWith AS_IS TEXT",
        "ends_with endsWith AS_IS TEXT",
        "replace replace AS_IS TEXT TEXT",
        "trim strip AS_IS");
    add(
        rows,
        Kind.STRING,
        Strings.class,
        "split split NEW_LIST",
        "is_integer isInteger AS_IS",
        "is_letter isLetter AS_IS",
        "is_digit isDigit AS_IS",
        "is_space isSpace AS_IS",
        "is_lower isLower AS_IS",
        "is_upper isUpper AS_IS");
    add(
        rows,
        Kind.STRING,
        Text.class,
        "split split NEW_LIST TEXT",
        "to_lower,ToLowercase toLower AS_IS",
        "to_upper,ToUppercase toUpper AS_IS",
        "pad_left padLeft AS_IS POSITION",
        "pad_right padRight AS_IS POSITION");
    add(
        rows,
        Kind.CHAR,
        Character.class,
        "is_letter isLetter AS_IS",
        "is_digit isDigit AS_IS",
        "is_space isWhitespace AS_IS",
        "is_lower isLowerCase AS_IS",
        "is_upper isUpperCase AS_IS",
        "to_lower toLowerCase AS_IS",
        "to_upper toUpperCase AS_IS");
    add(rows, Kind.NUMBER, Numbers.class, "fixed fixed AS_IS POSITION");
    add(rows, Kind.GENERATOR, null, "has_next hasNext AS_IS", "next next AS_IS");
    add(
        rows,
        Kind.FILE,
        null,
        "read,getChar read AS_IS",
        "read_line readLine AS_IS",
        "read_all readAll AS_IS",
        "at_end atEnd AS_IS",
        "close close NOTHING");
    return List.copyOf(rows);
  }

  private static void add(List<Row> rows, Kind kind, @Nullable Class<?> owner, String... lines) {
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      List<Slot> parameters = new ArrayList<>();
      for (int index = 3; index < words.length; index++) {
        parameters.add(Slot.valueOf(words[index]));
      }
      for (String name : words[0].split(",", -1)) {
        rows.add(new Row(kind, name, owner, words[1], Slot.valueOf(words[2]), parameters));
      }
    }
  }
}
