package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The module {@code statistics}. Sums are exact, and rounded once. */
@Effect(Effect.Kind.NONE)
public final class Statistics {
  private Statistics() {}

  /** Returns the arithmetic mean: an int when all are ints and it comes out even. */
  public static Number mean(List<?> data) {
    require(data, 1, "mean");
    double notFinite = 0;
    for (Object number : data) {
      notFinite += number instanceof Double real && !Double.isFinite(real) ? real : 0;
    }
    if (notFinite != 0) {
      return notFinite;
    }
    BigDecimal total = sum(data);
    if (data.stream().allMatch(Values::isInt)) {
      Whole whole = Whole.of(total.toBigInteger());
      if (whole.mod(data.size()) == 0) {
        return whole.floorDiv(data.size());
      }
    }
    return quotient(total, BigDecimal.valueOf(data.size()));
  }

  /** Returns the geometric mean of positive numbers. */
  public static double geometricMean(List<?> data) {
    require(data, 1, "geometric_mean");
    return Math.exp(sum(data.stream().map(Maths::log).toList()).doubleValue() / data.size());
  }

  /** Returns the harmonic mean of numbers that are not negative. */
  public static Object harmonicMean(List<?> data) {
    Object mean = harmonicMean(data, Collections.nCopies(data.size(), 1L));
    return data.size() == 1 ? data.get(0) : mean;
  }

  /** Returns the harmonic mean, with a weight for each number. */
  public static Object harmonicMean(List<?> data, List<?> weights) {
    require(data, 1, "harmonic_mean");
    if (weights.size() != data.size()) {
      throw new ProgramError("`statistics.harmonic_mean` needs one weight for each number");
    }
    List<Double> shares = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      double number = Expect.number(data.get(i));
      double weight = Expect.number(weights.get(i));
      if (number < 0 || weight < 0) {
        throw new ProgramError("`statistics.harmonic_mean` does not take negative numbers");
      }
      shares.add(weight == 0 ? 0 : weight / number);
    }
    if (shares.contains(Double.POSITIVE_INFINITY)) {
      return 0L;
    }
    return quotient(sum(weights), sum(shares));
  }

  /** Returns the middle number, or the mean of the middle two. */
  public static Object median(List<?> data) {
    require(data, 1, "median");
    List<?> sorted = Lists.sorted(data);
    Object upper = sorted.get(data.size() / 2);
    return data.size() % 2 == 1 ? upper : between(sorted.get(data.size() / 2 - 1), upper, 1, 2);
  }

  /** Returns the three quartiles. */
  public static List<Double> quantiles(List<?> data) {
    return quantiles(data, 4);
  }

  /** Returns the points that cut the data into equal parts, by the exclusive method. */
  public static List<Double> quantiles(List<?> data, long parts) {
    return quantiles(data, parts, "exclusive");
  }

  /** Returns the cut points, by the method {@code "exclusive"} or {@code "inclusive"}. */
  public static List<Double> quantiles(List<?> data, long parts, String method) {
    require(data, 2, "quantiles");
    boolean inclusive = method.equals("inclusive");
    if (parts < 1 || !(inclusive || method.equals("exclusive"))) {
      throw new ProgramError(
          "`statistics.quantiles` needs at least 1 part, and \"inclusive\" or \"exclusive\"");
    }
    List<?> sorted = Lists.sorted(data);
    List<Double> cuts = Lists.of();
    for (long cut = 1; cut < parts; cut++) {
      // The place of the cut among the sorted numbers, counted from 0 and multiplied by `parts`.
      long place = inclusive ? cut * (data.size() - 1) : cut * (data.size() + 1) - parts;
      int lower = (int) Math.max(0, Math.min(Math.floorDiv(place, parts), data.size() - 2));
      cuts.add(between(sorted.get(lower), sorted.get(lower + 1), place - lower * parts, parts));
    }
    return cuts;
  }

  private static double between(Object low, Object high, long steps, long parts) {
    Object total =
        Operators.add(Operators.multiply(low, parts - steps), Operators.multiply(high, steps));
    return Expect.number(Operators.divide(total, parts));
  }

  /** Returns the largest number less the smallest. */
  public static Object scope(List<?> data) {
    require(data, 1, "scope");
    return Operators.subtract(Lists.max(data), Lists.min(data));
  }

  /** Returns the most common number; of several, the first. */
  public static @Nullable Object mode(List<?> data) {
    require(data, 1, "mode");
    return multimode(data).get(0);
  }

  /** Returns the most common elements of a list, or characters of a str, in order of appearance. */
  public static List<@Nullable Object> multimode(@Nullable Object data) {
    Map<Object, List<Object>> groups = new LinkedHashMap<>();
    for (Object value : Values.elements(data)) {
      if (value == null || !(Values.isNum(value) || value instanceof String)) {
        throw Errors.expected("only numbers and strs in the list", value);
      }
      boolean whole = Values.isInt(value) || (value instanceof Double real && real % 1 == 0);
      Object key = whole ? Convert.toInt(value) : value;
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }
    int most = groups.values().stream().mapToInt(List::size).max().orElse(0);
    List<@Nullable Object> modes = Lists.of();
    for (List<Object> group : groups.values()) {
      if (group.size() == most) {
        modes.add(group.get(0));
      }
    }
    return modes;
  }

  private static BigDecimal sum(List<?> numbers) {
    BigDecimal total = BigDecimal.ZERO;
    for (Object number : numbers) {
      if (number instanceof Double real && Double.isFinite(real)) {
        total = total.add(new BigDecimal(real));
      } else {
        total = total.add(new BigDecimal(Convert.toInt(number).toBigInteger()));
      }
    }
    return total;
  }

  private static double quotient(BigDecimal dividend, BigDecimal divisor) {
    int scale = Math.max(dividend.scale(), divisor.scale());
    return Floats.divide(
        dividend.setScale(scale).unscaledValue(), divisor.setScale(scale).unscaledValue());
  }

  private static void require(List<?> data, int fewest, String function) {
    if (data.size() < fewest || !data.stream().allMatch(Values::isNum)) {
      String amount = fewest == 1 ? "one number" : fewest + " numbers";
      throw new ProgramError(
          "`statistics." + function + "` needs a list of only numbers, with at least " + amount);
    }
  }
}
