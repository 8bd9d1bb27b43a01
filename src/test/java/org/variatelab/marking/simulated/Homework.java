package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A textbook-sized problem, with its own arithmetic for working it rightly or wrongly.
 *
 * @param work takes the paper and the id of a mistake, or "" for none; NaN if it leads nowhere
 */
public record Homework(
    String problem, boolean counts, List<String> mistakes, ToDoubleBiFunction<Paper, String> work) {
  public static Homework draw(String method, Random random) {
    double r = randomNumber(random);
    return switch (method) {
      case "uniform" -> uniform(random, r);
      case "exponential" -> exponential(random, r);
      case "weibull" -> weibull(random, r);
      case "triangular" -> triangular(random, r);
      case "empirical" -> empirical(random, r);
      case "empirical-grouped" -> grouped(random, r);
      case "discrete" -> discrete(random, r);
      case "poisson" -> poisson(random);
      default -> throw new IllegalArgumentException("No simulated student can work " + method);
    };
  }

  private static Homework uniform(Random random, double r) {
    double a = (1 + random.nextInt(40)) / 2.0;
    double b = a + (1 + random.nextInt(60)) / 2.0;
    return new Homework(
        "uniform?a=" + a + "&b=" + b + "&r=" + list(r),
        false,
        List.of("no-offset"),
        (paper, mistake) -> (mistake.isEmpty() ? a : 0) + paper.note((b - a) * r));
  }

  private static Homework exponential(Random random, double r) {
    double given = pick(random, 0.1, 0.2, 0.25, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 12);
    boolean byMean = random.nextBoolean();
    boolean viaReciprocal = random.nextBoolean();
    return new Homework(
        "exponential?" + (byMean ? "mean=" : "rate=") + given + "&r=" + list(r),
        false,
        List.of("log10", "rate-mean", "sign"),
        (paper, mistake) -> {
          double log = minusLog(paper, r, mistake) * (mistake.equals("sign") ? -1 : 1);
          if (mistake.equals("rate-mean")) {
            return byMean ? log / given : log * given;
          }
          double reciprocal = viaReciprocal ? paper.note(1 / given) : 1 / given;
          return byMean ? log / reciprocal : log * reciprocal;
        });
  }

  private static Homework weibull(Random random, double r) {
    double scale = pick(random, 1.5, 2, 5, 8, 10, 25, 100);
    double shape = pick(random, 0.5, 0.75, 1.5, 2, 2.5, 3, 4);
    double location = pick(random, 0, 0, 2, 5.5);
    return new Homework(
        "weibull?scale=" + scale + "&shape=" + shape + "&location=" + location + "&r=" + list(r),
        false,
        List.of("log10", "shape-scale", "power-not-root", "no-offset"),
        (paper, mistake) -> {
          boolean swapped = mistake.equals("shape-scale");
          double power =
              mistake.equals("power-not-root") ? shape : paper.note(1 / (swapped ? scale : shape));
          double scaled =
              (swapped ? shape : scale) * paper.note(Math.pow(minusLog(paper, r, mistake), power));
          return location == 0 || mistake.equals("no-offset")
              ? scaled
              : location + paper.note(scaled);
        });
  }

  private static double minusLog(Paper paper, double r, String mistake) {
    double tail = paper.note(1 - r);
    return -paper.note(mistake.equals("log10") ? Math.log10(tail) : Math.log(tail));
  }

  private static Homework triangular(Random random, double r) {
    int min = random.nextInt(10);
    int mode = min + 1 + random.nextInt(8);
    int max = mode + 1 + random.nextInt(12);
    return new Homework(
        "triangular?min=" + min + "&mode=" + mode + "&max=" + max + "&r=" + list(r),
        false,
        List.of("wrong-branch", "wrong-root", "no-offset"),
        (paper, mistake) -> {
          boolean left =
              (r <= paper.note((mode - min) / (double) (max - min)))
                  != mistake.equals("wrong-branch");
          if (left) {
            return (mistake.equals("no-offset") ? 0 : min)
                + paper.note(Math.sqrt(paper.note(r * (max - min) * (mode - min))));
          }
          double root =
              paper.note(Math.sqrt(paper.note(paper.note(1 - r) * (max - min) * (max - mode))));
          return mistake.equals("wrong-root") ? max + root : max - root;
        });
  }

  private static Homework empirical(Random random, double r) {
    int n = 4 + random.nextInt(7);
    double[] data =
        DoubleStream.generate(() -> (20 + random.nextInt(980)) / 100.0).limit(n).toArray();
    double[] counts = DoubleStream.generate(() -> 1).limit(n).toArray();
    return new Homework(
        "empirical?data=" + list(data) + "&r=" + list(r),
        false,
        List.of("unsorted", "wrong-interval", "no-offset"),
        (paper, mistake) -> {
          DoubleStream ordered =
              mistake.equals("unsorted") ? Arrays.stream(data) : Arrays.stream(data).sorted();
          return interpolate(
              paper,
              DoubleStream.concat(DoubleStream.of(0), ordered).toArray(),
              counts,
              r,
              mistake);
        });
  }

  private static Homework grouped(Random random, double r) {
    int classes = 3 + random.nextInt(4);
    double[] edges =
        DoubleStream.iterate(
                random.nextInt(8) / 4.0, edge -> edge + pick(random, 0.25, 0.5, 1, 2, 5))
            .limit(classes + 1)
            .toArray();
    double[] counts = DoubleStream.generate(() -> 3 + random.nextInt(38)).limit(classes).toArray();
    return new Homework(
        "empirical-grouped?edges=" + list(edges) + "&frequencies=" + list(counts) + "&r=" + list(r),
        false,
        List.of("wrong-interval", "not-cumulative", "no-offset"),
        (paper, mistake) -> interpolate(paper, edges, counts, r, mistake));
  }

  private static double interpolate(
      Paper paper, double[] edges, double[] counts, double r, String mistake) {
    double total = Arrays.stream(counts).sum();
    int i = rowReaching(counts, r) - (mistake.equals("wrong-interval") ? 1 : 0);
    if (i < 0) {
      return Double.NaN;
    }
    double earlier =
        mistake.equals("not-cumulative") && i > 0
            ? counts[i - 1]
            : Arrays.stream(counts, 0, i).sum();
    // With raw data, the textbook multiplies the width by n.
    double share = counts[i] == 1 ? 1 / total : paper.note(counts[i] / total);
    double slope = paper.note((edges[i + 1] - edges[i]) / share);
    double rise = paper.note(slope * paper.note(r - paper.note(earlier / total)));
    return (mistake.equals("no-offset") ? 0 : edges[i]) + rise;
  }

  private static Homework discrete(Random random, double r) {
    double[] percents = new double[3 + random.nextInt(4)];
    Arrays.fill(percents, 5);
    for (int left = 20 - percents.length; left > 0; left--) {
      percents[random.nextInt(percents.length)] += 5;
    }
    double[] values = DoubleStream.iterate(0, value -> value + 1).limit(percents.length).toArray();
    double[] shares = Arrays.stream(percents).map(percent -> percent / 100).toArray();
    int step = random.nextBoolean() ? 1 : -1;
    return new Homework(
        "discrete?values=" + list(values) + "&probabilities=" + list(shares) + "&r=" + list(r),
        true,
        List.of("wrong-interval", "not-cumulative"),
        (paper, mistake) -> {
          if (mistake.equals("not-cumulative")) {
            return Arrays.stream(values)
                .filter(value -> r <= shares[(int) value])
                .findFirst()
                .orElse(Double.NaN);
          }
          int row = rowReaching(percents, r) + (mistake.isEmpty() ? 0 : step);
          return row < 0 || row >= values.length ? Double.NaN : values[row];
        });
  }

  private static Homework poisson(Random random) {
    double mean = pick(random, 0.2, 0.5, 1, 1.5, 2, 3, 4, 5);
    double[] numbers = DoubleStream.generate(() -> randomNumber(random)).limit(30).toArray();
    return new Homework(
        "poisson?mean=" + mean + "&r=" + list(numbers),
        true,
        List.of("off-by-one", "no-product"),
        (paper, mistake) -> {
          double limit = paper.note(Math.exp(-mean));
          double product = 1;
          for (int n = 0; n < numbers.length; n++) {
            product =
                paper.always(mistake.equals("no-product") ? numbers[n] : product * numbers[n]);
            if (product < limit) {
              return mistake.equals("off-by-one") ? n + 1 : n;
            }
          }
          return Double.NaN;
        });
  }

  /** In whole numbers, so that a boundary is exact. */
  private static int rowReaching(double[] counts, double r) {
    double needed = Math.round(r * 10_000) * Arrays.stream(counts).sum();
    int row = 0;
    for (double sum = counts[0]; sum * 10_000 < needed; sum += counts[row]) {
      row++;
    }
    return row;
  }

  private static double randomNumber(Random random) {
    return (1 + random.nextInt(9999)) / 10_000.0;
  }

  private static double pick(Random random, double... options) {
    return options[random.nextInt(options.length)];
  }

  private static String list(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(x -> BigDecimal.valueOf(x).toPlainString())
        .collect(Collectors.joining(" "));
  }
}
