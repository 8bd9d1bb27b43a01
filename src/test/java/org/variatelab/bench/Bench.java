package org.variatelab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.variatelab.Crashes;
import org.variatelab.browser.PageWeight;

/** Runs the benchmarks that are named, or all of them. src/scripts/bench.sh starts this. */
public final class Bench {
  private static final List<String> ALL =
      List.of("throughput", "dashboard", "sampling", "rush", "weight", "crashes");

  private Bench() {}

  public static void main(String[] named) throws Exception {
    if (!ALL.containsAll(List.of(named))) {
      System.err.println("The benchmarks are " + String.join(", ", ALL) + ".");
      System.exit(2);
    }
    Locale.setDefault(Locale.ROOT);
    for (String name : named.length == 0 ? ALL : List.of(named)) {
      System.out.println("\n" + name);
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target", "bench")), name)
              .toAbsolutePath();
      switch (name) {
        case "throughput" -> Throughput.report(folder);
        case "dashboard" -> Dashboards.report(folder);
        case "sampling" -> Sampling.report();
        case "rush" -> Rush.report(folder);
        case "weight" -> PageWeight.report();
        default -> System.out.println(Crashes.run(folder, 20));
      }
    }
    System.exit(0);
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }
}
