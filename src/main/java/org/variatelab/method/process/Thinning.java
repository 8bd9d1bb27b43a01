package org.variatelab.method.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.formula.End;
import org.variatelab.formula.Notation;
import org.variatelab.formula.Piecewise;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Form;

/**
 * Arrivals at a rate that varies, by Lewis and Shedler's thinning. Notation follows Banks et al.
 */
public final class Thinning implements Method {
  private static final int MOST_CANDIDATES = 10_000_000;

  private static final Parameter.Numbers STARTS =
      new Parameter.Numbers("starts", "Times at which a rate starts", "The first is 0", false)
          .optional();
  private static final Parameter.Numbers RATES =
      new Parameter.Numbers(
              "rates", "Rates", "One for each start. Fractions such as 1/15 are exact.", false)
          .optional();
  private static final Parameter.Written RATE =
      new Parameter.Written(
          "rate",
          "Or the rate as a formula in t",
          "Such as 2 + sin(t). Clear the two lists to use it.",
          Parameter.Syntax.PIECES,
          false);

  private static final Step HIGHEST = Step.given("highest", "\\max_t \\lambda(t)");
  private static final Step CLOCK = Step.given("clock", "t_\\text{old}");
  private static final Step UNIFORM = Step.given("uniform", "\\rn{U}");
  private static final Step TEST = Step.given("test", "\\rn{R_2}");
  private static final Step NOW = Step.given("rate", "\\lambda(t)");
  private static final Step JOTTED_RATE = Step.aside("rate-now").repeated();
  private static final Step TOP =
      Step.real(
              "top",
              "Top rate λ*",
              "\\lambda^\\ast",
              "<highest>",
              "Candidates come at this rate all the time, so there are never too few.")
          .setup();
  private static final Step LOG = Step.aside("log").repeated();
  private static final Step GAP =
      Step.real(
              "gap",
              "Gap",
              "E",
              "-\\frac{\\ln(<uniform>)}{<top>}",
              "\\(\\rn{U}\\) comes from the first number of the pair.")
          .repeated();
  private static final Step TIME =
      Step.real(
              "time",
              "Candidate time t",
              "t",
              "<clock> + <gap>",
              "The clock moves on, whether the last candidate was kept or not.")
          .repeated();
  private static final Step CHANCE =
      Step.real(
              "chance",
              "Chance to keep it",
              "\\lambda(t)/\\lambda^\\ast",
              "\\frac{<rate>}{<top>}",
              "Take the rate at the new time.")
          .repeated();
  private static final Step ACCEPT =
      Step.decision(
              "accept",
              "Accept?",
              "<test> \\le <chance>",
              "No means going on from this time with the next pair.")
          .repeated();
  private static final Step X =
      Step.real("x", "Arrival time S", "\\vx{S}", "<time>", "The next row goes on from this time.");

  /** The right way, and the wrong ones. */
  private enum Way {
    RIGHT,
    CLOCK_GOES_BACK,
    GAP_AT_OWN_RATE,
    OLD_RATE
  }

  @Override
  public About about() {
    return new About(
        "thinning",
        "Thinning",
        "Arrivals at a rate that varies: make too many, and drop some.",
        "t \\leftarrow t - \\frac{\\ln \\r"
            + "n{R_1}}{\\lambda^\\ast}, \\text{ kept if } \\r"
            + "n{R_2} \\le \\frac{\\lambda(t)}{\\lambda^\\ast}");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("starts", "0 4 8", "rates", "0.2 0.5 0.3", "horizon", "12"),
        "0.4357 0.7965 0.6129 0.1758 0.2134 0.9321 0.3405 0.4146 0.0422");
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        new Preset("In steps", example().params()),
        new Preset("A smooth peak", Map.of("rate", "0.1 + 0.4 sin(pi t/12)", "horizon", "12")));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(STARTS, RATES, RATE, Arrivals.HORIZON, Form.R_FIRST);
  }

  @Override
  public List<Step> steps() {
    return List.of(TOP, GAP, TIME, CHANCE, ACCEPT, Arrivals.PAST, X);
  }

  @Override
  public Map<String, String> typeset(Arguments arguments) {
    return formula(arguments)
        .map(typed -> Map.of(RATE.name(), typed.tex("\\lambda(t)", "t")))
        .orElse(Map.of());
  }

  private static Optional<Piecewise> formula(Arguments arguments) {
    double horizon = arguments.number(Arrivals.HORIZON);
    return arguments
        .written(RATE)
        .map(
            raw ->
                Piecewise.read(raw, new Notation(RATE.name(), "t", arguments.decimalMark()))
                    .within(new End(0, "0"), new End(horizon, Digits.tex(Digits.plain(horizon)))));
  }

  @Override
  public List<String> alternativesTo(String parameter) {
    return Parameter.others(parameter, List.of(STARTS, RATES), List.of(RATE));
  }

  @Override
  public String rule(Arguments arguments) {
    return Form.of(arguments) == Form.ONE_MINUS_R
        ? about().rule().replace(" \\rn{R_1}", "(1 - \\rn{R_1})")
        : about().rule();
  }

  @Override
  public Model bind(Arguments arguments) {
    double horizon = arguments.number(Arrivals.HORIZON);
    Optional<Piecewise> formula = formula(arguments);
    if (formula.isPresent() && (arguments.has(STARTS) || arguments.has(RATES))) {
      throw new InputException(
          RATE.name(), "Give the rate in steps or as a formula, not both. Clear one of them.");
    }
    if (formula.isEmpty() && !(arguments.has(STARTS) && arguments.has(RATES))) {
      throw new InputException(
          arguments.has(STARTS) ? RATES.name() : STARTS.name(),
          "Give both the starts and the rates, or else the rate as a formula in t.");
    }
    Rate rate =
        formula
            .map(typed -> Rate.ofFormula(typed, RATE.name()))
            .orElseGet(() -> Rate.ofSteps(STARTS, RATES, arguments, horizon));
    if (rate.top() * horizon > MOST_CANDIDATES) {
      throw new InputException(
          Arrivals.HORIZON.name(),
          "At the top rate, this horizon would take more than "
              + Words.count(MOST_CANDIDATES, "candidate")
              + ". Shorten it.");
    }
    return new Bound(rate, horizon, Form.of(arguments), Way.RIGHT);
  }

  private record Bound(Rate rate, double horizon, Form form, Way way) implements Arrivals {
    @Override
    public void generate(Run run) {
      run.note(HIGHEST, rate.top());
      double top = run.value(TOP, rate.top());
      double clock = run.lastOutput(0);
      while (true) {
        double uniform = form.uniform(run.draw());
        run.note(UNIFORM, uniform);
        run.note(CLOCK, clock);
        double log = run.value(LOG, Math.log(uniform));
        double pace = way == Way.GAP_AT_OWN_RATE ? rate.at().applyAsDouble(clock) : top;
        double gap = run.value(GAP, Arrivals.gap(run, log, pace));
        double time = run.value(TIME, clock + gap);
        if (stopsAt(run, time)) {
          return;
        }
        double test = run.draw();
        run.note(TEST, test);
        double now = rate.at().applyAsDouble(way == Way.OLD_RATE ? clock : time);
        double chance = run.value(CHANCE, run.given(NOW, run.jot(JOTTED_RATE, now)) / top);
        // A tie in decimals is an acceptance, whichever way the last binary digit falls.
        if (run.decide(ACCEPT, chance > 0 && test <= chance * (1 + 1e-14))) {
          run.output(X, time);
          return;
        }
        clock = way == Way.CLOCK_GOES_BACK ? clock : time;
      }
    }

    @Override
    public Law law() {
      return rate.law();
    }

    @Override
    public double expectedArrivals() {
      return rate.expected();
    }

    @Override
    public double numbersPerValue() {
      return (2 * rate.top() * horizon + 1) / rate.expected();
    }

    @Override
    public double roundsPerValue() {
      return numbersPerValue() / 2;
    }

    @Override
    public double costOfAValue() {
      return numbersPerValue() * rate.cost();
    }

    @Override
    public int costOfAStep() {
      return rate.cost();
    }

    @Override
    public boolean rowsDifferInLength() {
      return true;
    }

    @Override
    public List<Point> rateCurve() {
      return Curves.density(rate.law(), Axis.linear("", 0, horizon)).stream()
          .map(point -> new Point(point.x(), rate.at().applyAsDouble(point.x())))
          .toList();
    }

    /** Each candidate stands at the height R₂λ*, so those under the rate are kept. */
    @Override
    public List<Series> marks(Pass pass) {
      List<Entry> times = pass.all(TIME);
      List<Entry> tests = pass.all(TEST);
      List<Entry> decisions = pass.all(ACCEPT);
      IntFunction<List<Point>> decided =
          outcome ->
              IntStream.range(0, decisions.size())
                  .filter(i -> decisions.get(i).value() == outcome)
                  .mapToObj(i -> new Point(times.get(i).value(), tests.get(i).value() * rate.top()))
                  .toList();
      List<Point> waiting =
          times.stream()
              .skip(decisions.size())
              .filter(time -> time.value() <= horizon)
              .map(time -> new Point(time.value(), 0))
              .toList();
      return List.of(
          Series.of(Shape.CROSSES, Tone.RANDOM, "Dropped", decided.apply(0)),
          Series.of(Shape.DOTS, Tone.VARIATE, "Kept", decided.apply(1)),
          Series.of(Shape.RINGS, Tone.RANDOM, "Being tested", waiting));
    }

    @Override
    public Ruling ruling() {
      return Ruling.trials(Ruling.R1, Ruling.R2);
    }

    @Override
    public List<Convention> conventions() {
      return List.of(form.other().convention(new Bound(rate, horizon, form.other(), way)));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      List<Mistake> mistakes = new ArrayList<>(Arrivals.super.rarerMistakes());
      mistakes.add(
          Mistake.following(
              new Bound(rate, horizon, form, Way.OLD_RATE),
              new Cause("old-rate", "The rate read at the old time"),
              "This is what the rate at the old time gives. Move the clock first, and then look up"
                  + " λ(t)."));
      return mistakes;
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.following(
              new Bound(rate, horizon, form, Way.CLOCK_GOES_BACK),
              new Cause("clock-reset", "The clock set back after a rejection"),
              "This is what comes of going back to the last arrival after a rejection. The clock"
                  + " stays at the rejected time."),
          Mistake.following(
              new Bound(rate, horizon, form, Way.GAP_AT_OWN_RATE),
              new Cause("own-rate", "A gap drawn at the current rate"),
              "This is what gaps at the current rate λ(t) give. Every gap is drawn at the top rate"
                  + " λ*."),
          Mistake.at(
              this,
              ACCEPT,
              Causes.KEPT_REJECTED,
              "This is what comes of keeping a candidate that fails the test. Drop it, and go on"
                  + " from its time.",
              (right, known) -> 1),
          Mistake.shownAt(
              this,
              ACCEPT,
              Causes.REVERSED_TEST,
              "This candidate passes the test. Check which way the inequality runs.",
              (right, known) -> 0),
          Form.log10(this, LOG),
          Mistake.at(
              this,
              GAP,
              Causes.RATE_MEAN,
              "This is what multiplying by λ* gives. It is a rate, so divide by it.",
              (right, known) -> right * rate.top() * rate.top()));
    }
  }
}
