package dev.loopwright.frontend.advice;

import java.util.regex.Pattern;

/** How the constructs of Python, Java and C look on a line. A dialect says what it has instead. */
public enum Foreign {
  BLOCK_COMMENT("^/\\*.*"),
  CLASS("^(?:public +)?class +(\\w+)"),
  COMPREHENSION("\\[.+\\bfor +(\\w+) +in +(\\w+)"),
  CONDITIONAL("\\? *[^:]+ : "),
  COUNTING_LOOP("^\\w+ *\\([^;]*=[^;]*;[^;]*;"),
  EXTENDS("\\b(?:extends|implements) +(\\w+)"),
  GLOBAL("^(?:global|nonlocal) +(\\w+)"),
  LAMBDA("\\blambda\\b"),
  LIST("(?<![\\w)\\]])\\[.*]"),
  MAIN_TEST("\\b__name__\\b"),
  MODIFIER("^(public|private|protected|static|final)\\b"),
  NEW("\\bnew +(\\w+)"),
  PASS("\\bpass$"),
  PRINT_STATEMENT("^print +([^(].*)"),
  RANGE("\\brange\\("),
  SEMICOLON(";$"),
  SWITCH("^(?i:switch|case|match)\\b"),
  THROW("^(?:raise|throw) +(.*)"),
  TRY("^(?i:try|catch|except|finally)\\b");

  final Pattern pattern;

  Foreign(String pattern) {
    this.pattern = Pattern.compile(pattern);
  }
}
