package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A loop that passes each value of a generator to a function must do exactly what the generator's
 * body does with a call of that function in place of each {@code yield}. The bodies are random.
 */
class GeneratorsTest {
  private static final int PROGRAMS = Integer.getInteger("generators.programs", 2);
  private static final int FUNCTIONS = 40;
  private static final String HAND_OUT = "HAND_OUT";
  private static final String PRELUDE =
      """
      int shared := 0
      fun see(int value)
        shared := (shared * 3 + value) % 7
        print(value);
      fun noisy(int value) int
        print("noisy " + shared:str)
        return value;
      """;

  @Test
  void pausingChangesNothing() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      StringBuilder lazy = new StringBuilder(PRELUDE);
      StringBuilder eager = new StringBuilder(PRELUDE);
      Bodies bodies = new Bodies(new Random(seed));
      for (int i = 0; i < FUNCTIONS; i++) {
        String body = bodies.function();
        lazy.append("fun f" + i + "(int a) Generator<int>\n" + body.replace(HAND_OUT, "yield "));
        lazy.append("loop over value from f" + i + "(2) see(value);\n");
        eager.append("fun f" + i + "(int a)\n" + body.replace(HAND_OUT, "see") + "f" + i + "(2)\n");
      }
      assertThat(run(lazy)).as("%s", lazy).isNotEmpty().isEqualTo(run(eager));
    }
  }

  private static String run(StringBuilder program) {
    byte[] text = program.toString().getBytes(UTF_8);
    Outcome outcome = Outcome.withInput(text, "run", "--no-cache", "--dialect", "lodge", "-");
    assertThat(outcome.status()).as("%s%n%s", outcome.err(), program).isZero();
    return outcome.out();
  }

  private record Bodies(Random random) {
    String function() {
      String body = random.nextBoolean() ? loop(2) : block(3, false);
      String last = body.contains(HAND_OUT) ? "" : HAND_OUT + "(a)\n";
      return "int b := 1\nint fuel := 9\n(int | str) u := 1\n" + last + body + ";\n";
    }

    private String block(int depth, boolean inLoop) {
      StringBuilder block = new StringBuilder();
      for (int left = random.nextInt(3); left >= 0; left--) {
        block.append(depth > 0 && random.nextInt(5) < 2 ? compound(depth, inLoop) : simple(inLoop));
      }
      return block.toString();
    }

    private String simple(boolean inLoop) {
      return switch (random.nextInt(inLoop ? 12 : 9)) {
        case 0, 1, 2 -> HAND_OUT + "(" + value() + ")\n";
        case 3, 4 -> "b := (b + " + value() + ") % 5\n";
        case 5 -> oneOf("print(b)", "shared++", "a++", "u := \"text\"", "u := b") + "\n";
        case 6 -> "if true\nint c := b\n" + HAND_OUT + "(c)\nb := c + 1\n;\n";
        case 7 -> "if b > 0\nvar get := fun () int return b;\n" + HAND_OUT + "(get())\n;\n";
        case 8 -> "if b = 4 return;\n";
        default -> oneOf("break", "continue") + " if " + condition() + "\n";
      };
    }

    private String compound(int depth, boolean inLoop) {
      String then = block(depth - 1, inLoop) + ";\n";
      return switch (random.nextInt(6)) {
        case 0 -> "if " + condition() + "\n" + then;
        case 1 -> "if " + condition() + "\n" + then + "else\n" + block(depth - 1, inLoop) + ";\n";
        case 2 -> "swype u int\n" + HAND_OUT + "(u)\n;\nelse\n" + then;
        default -> loop(depth);
      };
    }

    private String loop(int depth) {
      String head =
          oneOf(
              "loop for int i to 3\nb += i",
              "loop for int i from 4 to 0 by -2",
              "loop while fuel-- > 0",
              "loop\nbreak if fuel-- < 1",
              "loop over x from <3, 1>\nb += x",
              "loop over c from \"ab\"",
              "loop over x, s from [1, 2], {\"p\", \"q\"} at i\nb += x * i");
      return head + "\n" + block(depth - 1, true) + ";\n";
    }

    private String condition() {
      return value() + oneOf(" % 2 = 0", " > 2");
    }

    private String value() {
      return oneOf("a", "b", "b", "shared", "noisy(b)", "3");
    }

    private String oneOf(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
