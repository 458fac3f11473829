package dev.loopwright.dialect.nougaro.messages;

import dev.loopwright.frontend.advice.Habits;

/** What learners bring from other languages. */
public final class NougaroHabits {
  private NougaroHabits() {}

  public static Habits table() {
    return new Habits(
            "(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|«[^»]*»)|#.*|(?s:/\\*.*?\\*/)",
            "var if then elif else end for to step in while do loop def class return break continue import export and or not")
        .advise("^//.*", "a comment starts with `#`")
        .replace(
            "(?<=^(?:if|elif|while|for)\\b.{0,200}):$",
            " then",
            "write `then` in place of the colon")
        .replace(
            "(?<=^(?:else|def|class)\\b.{0,200}):$",
            "",
            "a block opens without a colon; remove the `:`")
        .advise("\\{$", "a block has no braces: it runs from `then`, or from its heading, to `end`")
        .replace(
            "^(?:let|const|int|float) +(\\w+)", "var $1", "a variable is assigned with `var $1`")
        .replace("^(?:fun|func|function)(?= +\\w)", "def", "a function begins with `def`")
        .advise(
            "(?<=\\bfor (\\w{1,20}) in )range\\(([^,()]+)\\)",
            "a counting loop is written `for $1 = 0 to $2`")
        .advise("\\brange\\(", "a counting loop is written `for i = 0 to n`")
        .replace("!(?!=)", "not ", "`!` is written `not` in this language")
        .respell("** ^ && and || or elseif elif elsif elif")
        .respellNames("true True false False none None println print")
        .block(
            "^[ \\t]*+(?:(?:if|while|for)\\b.*\\bthen *$|(?:def|class)\\b(?!.*->))",
            "\\bend\\b",
            "end")
        .brackets();
  }
}
