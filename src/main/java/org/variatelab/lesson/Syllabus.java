package org.variatelab.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.variatelab.exercise.Bank;
import org.variatelab.exercise.Exercise;
import org.variatelab.lab.Family;

/** The course map: every lesson, in units, in teaching order. */
public final class Syllabus {
  /** Lessons that are taught, and set as homework, together. */
  public record Unit(String id, String title, List<Lesson> lessons) {
    /** The exercises of its ready-made assignment. */
    public List<Exercise> readyMade(Bank bank) {
      return lessons.stream()
          .flatMap(lesson -> bank.forLesson(lesson.id()).stream())
          .filter(Exercise::readyMade)
          .toList();
    }
  }

  public static final List<Unit> UNITS =
      List.of(
          new Unit(
              "foundations",
              "Foundations",
              List.of(
                  lesson(
                      "variates",
                      "Variables, variates and random numbers",
                      "Three things with similar names, and how a simulation gets from one to the"
                          + " next."),
                  lesson(
                      "inverse-transform",
                      "The inverse transform",
                      "One idea behind most generators: read the CDF backwards."),
                  lesson(
                      "uniform",
                      "Uniform variates",
                      "Stretch and shift a random number to any interval.",
                      "uniform"))),
          new Unit(
              "formulas",
              "Inverting a formula",
              List.of(
                  lesson(
                      "exponential",
                      "Exponential variates",
                      "Times between arrivals, and why ln R serves as well as ln(1 − R).",
                      "exponential"),
                  lesson(
                      "weibull",
                      "Weibull variates",
                      "Lifetimes of parts that wear out or fail early.",
                      "weibull"),
                  lesson(
                      "triangular",
                      "Triangular variates",
                      "A CDF in two pieces, and how to pick the right one.",
                      "triangular"))),
          new Unit(
              "tables",
              "Inverting a table",
              List.of(
                  lesson(
                      "empirical",
                      "Empirical variates from raw data",
                      "Join the observations with straight lines, and invert those.",
                      "empirical"),
                  lesson(
                      "empirical-grouped",
                      "Empirical variates from grouped data",
                      "The same idea when all you have is a frequency table.",
                      "empirical-grouped"),
                  lesson(
                      "discrete",
                      "Discrete variates by lookup",
                      "Give each value its share of [0, 1], and see where R lands.",
                      "discrete"))),
          new Unit(
              "counts",
              "Counting arrivals",
              List.of(
                  lesson(
                      "poisson",
                      "Poisson variates",
                      "From exponential gaps to a product of random numbers.",
                      "poisson"))),
          new Unit(
              "more-inversion",
              "More inversion",
              List.of(
                  lesson(
                      "heavy-tails",
                      "Pareto and Cauchy variates",
                      "Two easy inversions whose rare values are enormous.",
                      "pareto",
                      "cauchy"),
                  lesson(
                      "rounding-up",
                      "Discrete uniform and geometric variates",
                      "When a formula and a ceiling can replace the table.",
                      "discrete-uniform",
                      "geometric"),
                  lesson(
                      "adding-masses",
                      "Poisson and binomial variates by inversion",
                      "Build the table as you go, and stop when it reaches R.",
                      "poisson-inverse",
                      "binomial-inverse"),
                  lesson(
                      "numerical-inversion",
                      "Numerical inversion",
                      "Normal, gamma and beta variates, when the CDF has no inverse to write down.",
                      "normal-inverse",
                      "gamma-inverse",
                      "beta-inverse"))),
          new Unit(
              "rejection",
              "Acceptance and rejection",
              List.of(
                  lesson(
                      "rejection",
                      "The rejection idea",
                      "Draw from something easy, and throw away what does not belong.",
                      "uniform-rejection"),
                  lesson(
                      "bounded-rejection",
                      "Rejection under a box",
                      "Any bounded density on an interval, with no CDF at all.",
                      "beta-rejection"),
                  lesson(
                      "envelope-rejection",
                      "Rejection under a curve",
                      "An instrumental density reaches the tails that no box can.",
                      "normal-cauchy"))),
          new Unit(
              "special",
              "Special properties",
              List.of(
                  lesson(
                      "box-muller",
                      "Normal and lognormal variates",
                      "Two normal variates are one point in the plane, and its polar form is easy.",
                      "box-muller",
                      "lognormal"),
                  lesson(
                      "convolution",
                      "Sums of variates",
                      "Erlang, binomial and chi-square variates, built as they are defined.",
                      "erlang",
                      "binomial",
                      "chi-square"),
                  lesson(
                      "composition",
                      "Mixtures, by composition",
                      "Pick one of several distributions at random, and draw from it.",
                      "composition"))),
          new Unit(
              "own-density",
              "Your own density",
              List.of(
                  lesson(
                      "deriving",
                      "Deriving a generator",
                      "From a density in pieces to F(x) and its inverse, with every constant in"
                          + " place.",
                      "custom-inverse"),
                  lesson(
                      "own-rejection",
                      "Rejection for any density",
                      "Find the lowest envelope, and see what a lower one does.",
                      "custom-rejection"))),
          new Unit(
              "processes",
              "Arrival processes",
              List.of(
                  lesson(
                      "poisson-process",
                      "The Poisson process",
                      "Add up exponential gaps until the clock passes the horizon.",
                      "poisson-process"),
                  lesson(
                      "thinning",
                      "Rates that vary: thinning",
                      "Make arrivals at the top rate, and keep only some.",
                      "thinning"))),
          new Unit(
              "generators",
              "Making random numbers",
              List.of(
                  lesson(
                      "random-numbers",
                      "Pseudo-random numbers",
                      "What we ask of R, and how a multiplication and a remainder can give it.",
                      "lcg"),
                  lesson(
                      "period",
                      "The period of a generator",
                      "Every generator repeats. Three conditions say how soon."),
                  lesson(
                      "combined-generators",
                      "Longer periods",
                      "Remember more integers, or combine two generators, or both.",
                      "mrg",
                      "combined-lcg",
                      "mrg32k3a"))),
          new Unit(
              "testing",
              "Testing random numbers",
              List.of(
                  lesson(
                      "uniformity-tests",
                      "Testing for uniformity",
                      "The Kolmogorov–Smirnov and chi-square tests.",
                      "ks-test",
                      "chi-square-test"),
                  lesson(
                      "independence-tests",
                      "Testing for independence",
                      "Runs and autocorrelation look at the order of the numbers.",
                      "runs-test",
                      "autocorrelation-test"),
                  lesson(
                      "spectral-test",
                      "The lattice and the spectral test",
                      "A congruential generator’s points lie on lines and planes. How far apart?",
                      "spectral-test"))));

  public static final List<Lesson> LESSONS =
      UNITS.stream().flatMap(unit -> unit.lessons().stream()).toList();

  private Syllabus() {}

  public static Optional<Lesson> find(String id) {
    return LESSONS.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
  }

  /** Each lesson's id, in order, with the ids of the methods that it teaches. */
  public static Map<String, List<String>> methodsByLesson() {
    Map<String, List<String>> methods = new LinkedHashMap<>();
    LESSONS.forEach(lesson -> methods.put(lesson.id(), lesson.methods()));
    return methods;
  }

  public static Optional<Lesson> teaching(String methodId) {
    return LESSONS.stream().filter(lesson -> lesson.methods().contains(methodId)).findFirst();
  }

  /** The units as the lab shows them. */
  public static List<Family> families() {
    List<Family> families = new ArrayList<>();
    for (Unit unit : UNITS) {
      Map<String, String> links = new LinkedHashMap<>();
      unit.lessons()
          .forEach(lesson -> lesson.methods().forEach(id -> links.put(id, lesson.link())));
      families.add(new Family(unit.title(), links));
    }
    return families;
  }

  /** The link to the lesson that teaches a method, or to the course map if none does. */
  public static String linkFor(String methodId) {
    return teaching(methodId).map(Lesson::link).orElse("/lessons");
  }

  private static Lesson lesson(String id, String title, String summary, String... methods) {
    return new Lesson(id, title, summary, List.of(methods));
  }
}
