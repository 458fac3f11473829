package dev.loopwright.it.nests;

import dev.loopwright.it.nests.Nest.Form;
import dev.loopwright.it.nests.Nest.Statement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells nests in one dialect, from the templates in {@code nests/EXTENSION.properties}. A nest
 * that needs a template the dialect lacks is one that it cannot express.
 *
 * <p>A template has {@code {0}}, {@code {1}} for its parts. A part alone on a line is a block, and
 * takes that line's indentation.
 */
final class Speller {
  private record Around(String variable, Form form) {}

  private static final class Inexpressible extends RuntimeException {}

  private final String name;
  private final Properties templates = new Properties();
  private final List<Around> around = new ArrayList<>();
  private int loops;

  Speller(Path file) {
    name = file.getFileName().toString().replace(".properties", "");
    try (InputStream in = Files.newInputStream(file)) {
      templates.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The extension, and after a dot the syntax if the dialect has several. */
  String name() {
    return name;
  }

  String extension() {
    return name.replaceFirst("\\..*", "");
  }

  /** What to generate so that this dialect can express most of it. */
  Nests means() {
    Stream<String> forms = Arrays.stream(Form.values()).map(Form::name);
    return Nests.within(
        forms.filter(templates::containsKey).collect(Collectors.joining(" ")),
        templates.getProperty("features", ""));
  }

  /** The output of a program that prints these numbers. */
  byte[] outputOf(List<Integer> numbers) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    for (int number : numbers) {
      if (templates.containsKey("printsBytes")) {
        output.write(number);
      } else {
        output.writeBytes((number + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
    return output.toByteArray();
  }

  Optional<String> spell(Nest nest) {
    around.clear();
    loops = 0;
    try {
      String body = fill("body", block(nest.statements()));
      return Optional.of(fill("program", nest.inFunction() ? fill("function", body) : body) + "\n");
    } catch (Inexpressible e) {
      return Optional.empty();
    }
  }

  private String block(List<Statement> statements) {
    return statements.stream().map(this::statement).collect(Collectors.joining("\n"));
  }

  private String statement(Statement statement) {
    if (statement instanceof Nest.Print print) {
      return fill("print", value(print.value()));
    } else if (statement instanceof Nest.Add add) {
      return fill("add", value(add.value()));
    } else if (statement instanceof Nest.If branch) {
      String key = branch.otherwise().isEmpty() ? "if" : "ifElse";
      return fill(
          key, condition(branch.condition()), block(branch.then()), block(branch.otherwise()));
    } else if (statement instanceof Nest.Break jump) {
      return jump("break", jump.level());
    } else if (statement instanceof Nest.Continue jump) {
      return jump("continue", jump.level());
    }
    return statement instanceof Nest.Loop loop ? loop(loop) : fill("return");
  }

  private String jump(String key, int level) {
    int outward = around.size() - 1 - level;
    String variable = around.get(level).variable;
    return fill(
        outward == 0 ? key : key + "Outer",
        variable,
        "^".repeat(outward),
        Integer.toString(outward + 1));
  }

  /** The parts of a loop are its variable, bound, body, elements, and their positions. */
  private String loop(Nest.Loop loop) {
    String variable = "v" + loops++;
    String bound = value(loop.bound());
    around.add(new Around(variable, loop.form()));
    String body = block(loop.body());
    around.remove(around.size() - 1);
    List<Integer> positions = IntStream.range(0, loop.elements().size()).boxed().toList();
    String text =
        fill(
            loop.form().name(),
            variable,
            bound,
            body,
            list(loop.elements(), variable),
            list(positions, variable));
    return loop.noBreak().isEmpty() ? text : text + "\n" + fill("noBreak", block(loop.noBreak()));
  }

  private String list(List<Integer> elements, String variable) {
    String template = templates.getProperty("element", "{0}");
    return IntStream.range(0, elements.size())
        .mapToObj(i -> substitute(template, elements.get(i).toString(), "" + i, variable))
        .collect(Collectors.joining(templates.getProperty("elementSeparator", ", ")));
  }

  private String condition(Nest.Condition condition) {
    if (condition instanceof Nest.Junction both) {
      return fill(both.and() ? "and" : "or", condition(both.left()), condition(both.right()));
    }
    Nest.Comparison comparison = (Nest.Comparison) condition;
    String key = comparison.equal() ? "equal" : "unequal";
    return fill(key, value(comparison.value()), Integer.toString(comparison.other()));
  }

  private String value(Nest.Value value) {
    if (value instanceof Nest.Current current) {
      return around.get(current.level()).variable;
    } else if (value instanceof Nest.Index index) {
      Around loop = around.get(index.level());
      String outward = "^".repeat(around.size() - 1 - index.level());
      String special = "index." + loop.form;
      return fill(templates.containsKey(special) ? special : "index", loop.variable, outward);
    } else if (value instanceof Nest.Sum sum) {
      return fill("sum", value(sum.left()), value(sum.right()));
    } else if (value instanceof Nest.Echo echo) {
      return fill("echo", value(echo.value()));
    }
    return Integer.toString(((Nest.Constant) value).value());
  }

  private String fill(String key, String... parts) {
    if (!templates.containsKey(key)) {
      throw new Inexpressible();
    }
    return substitute(templates.getProperty(key), parts);
  }

  private static String substitute(String template, String... parts) {
    List<String> lines = new ArrayList<>();
    for (String line : template.split("\n", -1)) {
      String newLine = "\n" + " ".repeat(line.length() - line.stripLeading().length());
      String filled = line;
      for (int i = 0; i < parts.length; i++) {
        filled = filled.replace("{" + i + "}", parts[i].replace("\n", newLine));
      }
      lines.add(filled);
    }
    return String.join("\n", lines);
  }
}
