package dev.loopwright.it.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes one program from a grammar and a seed, keeping track of the variables in scope. */
final class Generator {
  private static final Pattern HOLE =
      Pattern.compile("\\$(?:([+@]?)([a-z]\\w*)(?:\\{(\\d+),(\\d+)})?|(\\d))");
  private static final int DEEPEST_EXPRESSION = 4;
  private static final int DEEPEST_BLOCK = 3;
  private static final int ATTEMPTS = 40;

  private record Variable(String kind, String name) {}

  private final Grammar grammar;
  private final Random random;
  private final List<Variable> scope = new ArrayList<>();
  private int names;
  private int blocks;

  private Generator(Grammar grammar, long seed) {
    this.grammar = grammar;
    // Neighbouring seeds would start with the same choices.
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  static String program(Grammar grammar, long seed) {
    return Objects.requireNonNull(
            new Generator(grammar, seed).expand("program", 0), "no program fits")
        + "\n";
  }

  /** Null if no template of the rule fits the depth and the variables in scope. */
  private String expand(String rule, int depth) {
    List<String> templates = Objects.requireNonNull(grammar.rules().get(rule), rule);
    boolean deep = depth >= DEEPEST_EXPRESSION;
    for (int attempt = 0; attempt < (depth > 0 ? ATTEMPTS / (1 + depth) : ATTEMPTS); attempt++) {
      // The first template of a rule is its simplest, and is preferred as the depth grows.
      boolean simplest =
          attempt == 0 ? random.nextInt(DEEPEST_EXPRESSION + 1) < depth : deep && attempt % 2 == 0;
      String template = templates.get(simplest ? 0 : random.nextInt(templates.size()));
      String text = depth > 2 * DEEPEST_EXPRESSION ? null : fill(template, depth);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** A variable is known from the next line on, until its indentation ends. */
  private String fill(String template, int depth) {
    int outer = scope.size();
    boolean opensBlock = template.contains("\n ");
    if (opensBlock && blocks > DEEPEST_BLOCK) {
      return null;
    }
    blocks += opensBlock ? 1 : 0;
    List<String> filled = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    NavigableMap<Integer, Integer> scopeAtIndent = new TreeMap<>();
    List<String> parts = template.lines().toList();
    for (int i = 0; i < parts.size() && lines.size() == i; i++) {
      int indent = indentOf(parts.get(i));
      int inner = i + 1 < parts.size() ? indentOf(parts.get(i + 1)) : 0;
      if (inner > indent) {
        scopeAtIndent.put(inner, scope.size());
      }
      String line = fillLine(parts.get(i), filled, depth);
      if (line != null) {
        lines.add(line.replace("\n", "\n" + " ".repeat(indent)));
      }
      Map<Integer, Integer> closed = scopeAtIndent.tailMap(inner, false);
      closed.values().stream().min(Integer::compare).ifPresent(this::forgetFrom);
      closed.clear();
    }
    blocks -= opensBlock ? 1 : 0;
    if (lines.size() < parts.size()) {
      forgetFrom(outer);
      return null;
    }
    return String.join("\n", lines);
  }

  private String fillLine(String line, List<String> filled, int depth) {
    List<Variable> declared = new ArrayList<>();
    StringBuilder result = new StringBuilder();
    Matcher hole = HOLE.matcher(line);
    while (hole.find()) {
      String text =
          hole.group(5) != null
              ? filled.get(Integer.parseInt(hole.group(5)) - 1)
              : fillHole(hole, declared, depth);
      if (text == null) {
        return null;
      }
      if (hole.group(5) == null) {
        filled.add(text);
      }
      hole.appendReplacement(result, Matcher.quoteReplacement(text));
    }
    scope.addAll(declared);
    return hole.appendTail(result).toString();
  }

  private String fillHole(Matcher hole, List<Variable> declared, int depth) {
    String name = hole.group(2);
    if (hole.group(1).equals("+")) {
      declared.add(new Variable(name, name + ++names));
      return name + names;
    } else if (hole.group(1).equals("@")) {
      List<Variable> known = scope.stream().filter(each -> each.kind().equals(name)).toList();
      return known.isEmpty() ? null : known.get(random.nextInt(known.size())).name();
    } else if (hole.group(3) == null) {
      return expand(name, depth + 1);
    }
    List<String> lines = new ArrayList<>();
    int count =
        random.nextInt(Integer.parseInt(hole.group(3)), Integer.parseInt(hole.group(4)) + 1);
    while (lines.size() < count && !lines.contains(null)) {
      lines.add(expand(name, 0));
    }
    return lines.contains(null) ? null : String.join("\n", lines);
  }

  private void forgetFrom(int size) {
    scope.subList(size, scope.size()).clear();
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }
}
