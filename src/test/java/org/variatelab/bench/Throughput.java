package org.variatelab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.variatelab.Jar;
import org.variatelab.LargeClass;
import org.variatelab.Person;
import org.variatelab.TestSite;
import org.variatelab.db.Database;
import org.variatelab.db.Json;

/**
 * Requests a second, as shares of a bare Javalin route's. The runs take turns, to share any drift.
 */
final class Throughput {
  private static final int WARM_UP_SECONDS = 60;
  private static final int SECONDS = 8;
  private static final int ROUNDS = 3;
  private static final int STUDENTS = 3_000;
  private static final int PROBLEMS = 5_000;
  private static final String FORM =
      "HX-Request: true\r\nContent-Type: application/x-www-form-urlencoded\r\n";

  private record Problem(
      String method, Map<String, Double> params, List<String> r, List<String> answers) {
    /** Five rows of their own: three right, one with log₁₀, and one with the rate for the mean. */
    static Problem draw(Random random) {
      double rate = 1.5 + random.nextInt(20) / 4.0;
      List<String> r =
          random.ints(5, 500, 9_500).mapToObj(digits -> "0.%04d".formatted(digits)).toList();
      double[] slips = {1, 1 / Math.log(10), 1, rate * rate, 1};
      return new Problem(
          "exponential",
          Map.of("rate", rate),
          r,
          IntStream.range(0, 5)
              .mapToObj(
                  i ->
                      String.format(
                          Locale.ROOT,
                          "%.4f",
                          -Math.log(1 - Double.parseDouble(r.get(i))) / rate * slips[i]))
              .toList());
    }

    String json() {
      return Json.write(Map.of("method", method, "params", params, "r", r, "answers", answers));
    }

    String apiCheck() {
      return Wrk.post("/api/v1/check", "Content-Type: application/json\r\n", json());
    }

    /** What a browser sends from the lab's own page, once the answers are typed in. */
    String labCheck(String site) {
      String path = "/lab/" + method;
      String query =
          params.entrySet().stream()
              .map(each -> each.getKey() + "=" + each.getValue() + "&")
              .collect(Collectors.joining());
      Document page = new Person(site).open(path + "?" + query + "r=" + String.join("+", r));
      Map<String, String> fields = new LinkedHashMap<>();
      ((FormElement) page.selectFirst("form#lab"))
          .formData()
          .forEach(field -> fields.put(field.key(), field.value()));
      IntStream.range(0, 5).forEach(i -> fields.put((i + 1) + ".x", answers.get(i)));
      fields.put("do", "check");
      return Wrk.post(path, FORM, TestSite.encoded(fields));
    }
  }

  /** The marker's hard case: of five Weibull rows, two have a slip that nothing explains. */
  private static Problem weibullWithSlips(Random random) {
    double scale = 5 + random.nextInt(40);
    double shape = 1.2 + random.nextInt(20) / 10.0;
    List<String> r =
        random.ints(5, 500, 9_500).mapToObj(digits -> "0.%04d".formatted(digits)).toList();
    List<String> answers =
        IntStream.range(0, 5)
            .mapToObj(
                i -> {
                  double slip =
                      i % 2 == 0
                          ? 0
                          : (random.nextBoolean() ? 0.002 : -0.002)
                              * Math.pow(50, random.nextDouble());
                  double x =
                      scale * Math.pow(-Math.log(1 - Double.parseDouble(r.get(i))), 1 / shape);
                  return String.format(Locale.ROOT, "%.4f", x * (1 + slip));
                })
            .toList();
    return new Problem("weibull", Map.of("scale", scale, "shape", shape), r, answers);
  }

  private final Path folder;
  private final LargeClass room;
  private final Database database;
  private int sheetsUsed;

  private Throughput(Path folder, Database database) {
    this.folder = folder;
    this.database = database;
    this.room = new LargeClass(database, STUDENTS, 10);
  }

  static void report(Path folder) throws Exception {
    try (Database database = Database.sqlite(Files.createDirectories(folder.resolve("data")))) {
      new Throughput(folder, database).measure();
    }
  }

  private void measure() throws Exception {
    Random random = new Random(1);
    List<Problem> problems = Stream.generate(() -> Problem.draw(random)).limit(PROBLEMS).toList();
    List<String> text = List.of("GET / HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n");
    List<Problem> slips = Stream.generate(() -> weibullWithSlips(random)).limit(PROBLEMS).toList();
    try (Jar bare =
            new Jar(
                folder,
                Map.of(),
                List.of(
                    Jar.JAVA,
                    "-Xmx256m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Bare.class.getName()));
        Jar lab = Jar.serving(folder, "--rate-limit", "off")) {
      String site = lab.address();
      assertThat(
              TestSite.send(
                      HttpRequest.newBuilder(URI.create(site + "/api/v1/check"))
                          .POST(HttpRequest.BodyPublishers.ofString(problems.get(0).json())))
                  .body())
          .contains("log10", "rate-mean");
      List<List<String>> checks =
          List.of(
              problems.stream().map(Problem::apiCheck).toList(),
              slips.stream().map(Problem::apiCheck).toList(),
              problems.stream().map(problem -> problem.labCheck(site)).toList(),
              slips.stream().map(problem -> problem.labCheck(site)).toList());
      double[][] rates = new double[checks.size() + 2][ROUNDS];
      for (int round = -1; round < ROUNDS; round++) {
        int seconds = round < 0 ? WARM_UP_SECONDS : SECONDS;
        double[] now = new double[rates.length];
        now[0] = Wrk.run(folder, bare.address(), text, Math.min(20, seconds)).perSecond();
        for (int i = 0; i < checks.size(); i++) {
          now[i + 1] = Wrk.run(folder, site, checks.get(i), Math.min(20, seconds)).perSecond();
        }
        now[rates.length - 1] = submissions(site, seconds);
        for (int work = 0; work < now.length; work++) {
          rates[work][Math.max(0, round)] = now[work];
        }
      }
      List<String> names =
          List.of(
              "bare Javalin route",
              "API check",
              "API check, two slips",
              "htmx check",
              "htmx check, two slips",
              "graded submission");
      for (int work = 0; work < names.size(); work++) {
        System.out.printf(
            "%-22s %,8.0f a second  %.3f of bare%n",
            names.get(work),
            Bench.median(rates[work]),
            Bench.median(rates[work]) / Bench.median(rates[0]));
      }
    }
  }

  /** Every request is a first attempt at a sheet of its own, and must leave a row behind. */
  private double submissions(String site, int seconds) throws Exception {
    int most =
        Math.min(Math.min(150_000, 6_000 * seconds), STUDENTS * room.items.size() - sheetsUsed);
    List<String> requests =
        IntStream.range(sheetsUsed, sheetsUsed + most)
            .mapToObj(
                sheet -> {
                  int student = sheet % STUDENTS;
                  int item = sheet / STUDENTS;
                  return Wrk.post(
                      room.sheet(item),
                      FORM + "Cookie: " + LargeClass.cookie(student) + "\r\n",
                      room.form(student, item, 0, room.answers(student, item)));
                })
            .toList();
    int before = database.count("SELECT COUNT(*) FROM marking");
    Wrk.Run run = Wrk.run(folder, site, requests, seconds);
    assertThat((long) database.count("SELECT COUNT(*) FROM marking") - before)
        .as("submissions stored")
        .isGreaterThanOrEqualTo(run.requests());
    sheetsUsed += (int) run.requests() + 100;
    return run.perSecond();
  }
}
