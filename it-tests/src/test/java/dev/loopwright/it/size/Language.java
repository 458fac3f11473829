package dev.loopwright.it.size;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The few phrases that big programs are made of, in each dialect that has numbers, functions and a
 * break. Each is a format for {@link String#formatted}; a block's lines end in line feeds.
 */
enum Language {
  ELEVENL(
      "11l",
      new Basics("%s", "V %s = %s\n", "%s = %s\n", "print(%s)\n"),
      new Operators("%s + %s", "(%s) %% %s", "%s == %s"),
      new Branches("I %s\n%s", "E I %s\n%s", ""),
      new Loops("L(i) 0 .< %s\n%s", "L.break\n", "L.continue\n"),
      new Functions("F f(n)\n%s", "R %s\n", "f(%s)")),
  LODGE(
      "lodge",
      new Basics("%s", "var %s := %s\n", "%s := %s\n", "print(%s)\n"),
      new Operators("%s + %s", "(%s) %% %s", "%s = %s"),
      new Branches("if %s\n%s;\n", "else if %s\n%s;\n", ""),
      new Loops("loop for int i to %s\n%s;\n", "break\n", "continue\n"),
      new Functions("fun f(int n) int\n%s;\n", "return %s\n", "f(%s)")),
  NOUGARO(
      "noug",
      new Basics("%s", "var %s = %s\n", "var %s = %s\n", "print(%s)\n"),
      new Operators("%s + %s", "(%s) %% %s", "%s == %s"),
      new Branches("if %s then\n%s", "elif %s then\n%s", "end\n"),
      new Loops("for i = 0 to %s then\n%send\n", "break\n", "continue\n"),
      new Functions("def f(n)\n%send\n", "return %s\n", "f(%s)")),
  LOLCODE(
      "lol",
      new Basics("HAI 1.3\n%sKTHXBYE\n", "I HAS A %s ITZ %s\n", "%s R %s\n", "VISIBLE %s\n"),
      new Operators("SUM OF %s AN %s", "MOD OF %s AN %s", "BOTH SAEM %s AN %s"),
      new Branches("%s, O RLY?, YA RLY\n%s", "MEBBE %s\n%s", "OIC\n"),
      new Loops(
          "IM IN YR loop UPPIN YR i TIL BOTH SAEM i AN %s\n%sIM OUTTA YR loop\n",
          "GTFO\n", "WHATEVER\n"),
      new Functions("HOW IZ I f YR n\n%sIF U SAY SO\n", "FOUND YR %s\n", "I IZ f YR %s MKAY"));

  private record Basics(String program, String declare, String assign, String print) {}

  private record Operators(String sum, String remainder, String equal) {}

  private record Branches(String first, String further, String end) {}

  private record Loops(String counting, String leave, String next) {}

  private record Functions(String define, String result, String call) {}

  final String extension;
  private final Basics basics;
  private final Operators operators;
  private final Branches branches;
  private final Loops loops;
  private final Functions functions;

  Language(
      String extension,
      Basics basics,
      Operators operators,
      Branches branches,
      Loops loops,
      Functions functions) {
    this.extension = extension;
    this.basics = basics;
    this.operators = operators;
    this.branches = branches;
    this.loops = loops;
    this.functions = functions;
  }

  /** The texts for the numbers from 0 up to the count, joined. */
  static String repeat(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  String program(String... statements) {
    return basics.program.formatted(String.join("", statements));
  }

  String declare(String name, Object value) {
    return basics.declare.formatted(name, value);
  }

  String print(Object value) {
    return basics.print.formatted(value);
  }

  String sum(Object left, Object right) {
    return operators.sum.formatted(left, right);
  }

  /** Adds to a variable, modulo 9973. */
  String add(String name, Object amount) {
    return basics.assign.formatted(name, operators.remainder.formatted(sum(name, amount), 9973));
  }

  String ifEqual(String name, int value, String then) {
    return branch(branches.first, name, value, then) + branches.end;
  }

  /** A chain of else-ifs that compares a variable with each number below the count. */
  String chain(String name, int count, IntFunction<String> then) {
    return repeat(
            count, n -> branch(n == 0 ? branches.first : branches.further, name, n, then.apply(n)))
        + branches.end;
  }

  private String branch(String format, String name, int value, String then) {
    return format.formatted(operators.equal.formatted(name, value), then.indent(2));
  }

  /** A loop with the counter {@code i}. */
  String loop(int passes, String... body) {
    return loops.counting.formatted(passes, String.join("", body).indent(2));
  }

  String leaveLoop() {
    return loops.leave;
  }

  String nextPass() {
    return loops.next;
  }

  /** A function {@code f} with the parameter {@code n}. */
  String function(String... body) {
    return functions.define.formatted(String.join("", body).indent(2));
  }

  String result(Object value) {
    return functions.result.formatted(value);
  }

  String call(Object argument) {
    return functions.call.formatted(argument);
  }
}
