package dev.loopwright.dialect.lodge.messages;

import dev.loopwright.frontend.advice.Habits;

/** What learners bring from other languages. */
public final class LodgeHabits {
  private static final String COMMENT = "a comment starts with `!!`; `//` divides whole numbers";

  private LodgeHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')|!!.*|(?s:!-.*?-!)",
            "loop while until for if else fun return class interface break continue import yield")
        .advise("^(?://|#|/\\*).*", "a comment starts with `!!`")
        .replace(
            "(?<=[{;,] {0,40})//|//(?=\\s*\\w+\\s+(?!(?:and|or|xor|is|isnt|to|by|at|if)\\b)\\w)",
            "!!",
            COMMENT)
        .forName("(?<=\\s// ?)\\w+", COMMENT)
        .replace(
            "(?<=^(?:if|else|loop|fun|class)\\b.{0,200}):$",
            "",
            "a block opens without a colon; remove the `:`")
        .advise("^(?:def|func|function)\\b", "a function begins with `fun`")
        .replace("\\blen\\(", "length(", "the length of `x` is written `length(x)`")
        .advise("\\brange\\(", "a counting loop is written `loop for int i to n`")
        .respellNames("True true False false println print");
  }
}
