package org.variatelab.method.special;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.density.DensityCharts;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Law;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.figure.Table;
import org.variatelab.method.common.Aside;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Cumulative;

/** Picks a part by its weight, and hands the run to that part's own algorithm. */
record Mixture(Cumulative table, List<String> titles, List<Model> parts, List<String> ownWarnings)
    implements Model {
  private static final Step BELOW = Step.given("weight-below", "c_{j-1}");
  private static final Step ABOVE = Step.given("weight-above", "c_j");
  static final Step PART =
      Step.exact(
          "part",
          "Part j",
          "j",
          "<weight-below> \\lt <r> \\le <weight-above>",
          "The first number only picks the part, by the running total of the weights. It is not"
              + " used again.");
  static final Step FIRST = Step.given("first-value", "X_1");
  static final Step X =
      Step.variate(
          "<first-value>", "The part’s first value is the variate, and its spare is dropped.");

  @Override
  public void generate(Run run) {
    parts.get(pick(run, run.draw())).generate(new PartRun(run));
  }

  private int pick(Run run, double r) {
    int row = table.rowOf(r);
    run.note(BELOW, table.total(row - 1));
    run.note(ABOVE, table.total(row));
    return run.row(PART, row, parts.size()) - 1;
  }

  @Override
  public boolean sharesItsSetup() {
    return false;
  }

  @Override
  public Law law() {
    return MixtureLaw.of(parts.stream().map(Model::law).toList(), table);
  }

  private double mean(ToDoubleFunction<Model> of) {
    return IntStream.range(0, parts.size())
        .mapToDouble(i -> table.share(i + 1) * of.applyAsDouble(parts.get(i)))
        .sum();
  }

  @Override
  public double numbersPerValue() {
    return 1 + mean(Model::numbersPerRow);
  }

  @Override
  public double roundsPerValue() {
    return mean(Model::roundsPerValue);
  }

  @Override
  public double costOfAValue() {
    return 1 + mean(part -> part.costOfAValue() * part.numbersPerRow() / part.numbersPerValue());
  }

  @Override
  public int costOfAStep() {
    return parts.stream().mapToInt(Model::costOfAStep).max().orElse(1);
  }

  @Override
  public boolean hasFixedRounds() {
    return parts.stream().allMatch(part -> part.hasFixedRounds() || part.takesOneNumber());
  }

  @Override
  public boolean rowsDifferInLength() {
    return parts.stream()
        .anyMatch(
            part ->
                part.rowsDifferInLength() || part.numbersPerRow() != parts.get(0).numbersPerRow());
  }

  @Override
  public String whyInfinite() {
    return "the part that it feeds has no end on that side";
  }

  @Override
  public List<String> warnings() {
    Stream<String> ofParts =
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(
                i -> parts.get(i).warnings().stream().map(text -> "Part " + (i + 1) + ": " + text));
    return Stream.concat(ownWarnings.stream(), ofParts).toList();
  }

  /** A student who was taught another way uses it in every part. */
  @Override
  public List<Convention> conventions() {
    Map<Cause, Convention> byCause = new LinkedHashMap<>();
    List<List<Convention>> own = parts.stream().map(Model::conventions).toList();
    for (Convention other : own.stream().flatMap(List::stream).toList()) {
      List<Model> switched =
          IntStream.range(0, parts.size())
              .mapToObj(
                  i ->
                      own.get(i).stream()
                          .filter(each -> each.cause().equals(other.cause()))
                          .map(Convention::model)
                          .findFirst()
                          .orElse(parts.get(i)))
              .toList();
      byCause.putIfAbsent(
          other.cause(),
          new Convention(
              other.cause(),
              other.description(),
              new Mixture(table, titles, switched, ownWarnings),
              other.approximate()));
    }
    return List.copyOf(byCause.values());
  }

  @Override
  public List<Mistake> mistakes() {
    List<Mistake> mistakes = new ArrayList<>();
    for (int shift : List.of(-1, 1)) {
      mistakes.add(
          Mistake.at(
              this,
              PART,
              new Cause("wrong-part", "The wrong part"),
              "This is what a neighbouring part gives. Compare the first number with the running"
                  + " total of the weights.",
              (right, known) -> right + shift));
    }
    mistakes.add(
        Mistake.following(
            this::reusingThePick,
            Causes.REUSED_NUMBER,
            "This is what comes of feeding the part the number that picked it. That number is no"
                + " longer uniform, so take the next."));
    mistakes.addAll(ofTheParts(Model::mistakes));
    return mistakes;
  }

  @Override
  public List<Mistake> rarerMistakes() {
    List<Mistake> mistakes = ofTheParts(Model::rarerMistakes);
    for (int way = 0; way < 3; way++) {
      mistakes.add(
          Mistake.following(
              averaging(way),
              new Cause("averaged-parts", "The parts averaged"),
              "This is what a weighted average of the parts gives. The weights only pick one part,"
                  + " whose value is the variate."));
    }
    return mistakes;
  }

  /** The parts may all take the first number, all the second, or each the next. */
  private Algorithm averaging(int way) {
    return run -> {
      double first = run.draw();
      double shared = way == 1 ? run.draw() : first;
      double total = 0;
      for (int i = 0; i < parts.size(); i++) {
        double r = way == 2 && i > 0 ? run.draw() : shared;
        total += table.share(i + 1) * Aside.value(run, parts.get(i), r);
      }
      run.output(X, total);
    };
  }

  private List<Mistake> ofTheParts(Function<Model, List<Mistake>> rules) {
    List<Mistake> mistakes = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int index = i;
      rules
          .apply(parts.get(i))
          .forEach(
              own ->
                  mistakes.add(
                      new Mistake(
                          own.cause(),
                          own.explanation(),
                          onlyIn(index, own.algorithm()),
                          own.hand(),
                          own.step(),
                          own.mustBeShown())));
    }
    return mistakes;
  }

  private void reusingThePick(Run run) {
    double r = run.draw();
    parts.get(pick(run, r)).generate(new PartRun(run, r));
  }

  /** Two parts may share steps, so a part's wrong rule must lead nowhere in any other. */
  private Algorithm onlyIn(int index, Algorithm wrong) {
    return run -> {
      if (pick(run, run.draw()) == index) {
        wrong.generate(new PartRun(run));
      } else {
        run.output(X, Double.NaN);
      }
    };
  }

  @Override
  public Figure figure(Frame frame, OptionalDouble answer) {
    Law law = law();
    Optional<Entry> x = frame.visible().outputs().stream().findFirst();
    Axis across =
        Curves.axis("x", law, 0.005, x.map(Entry::value).orElseGet(() -> law.quantile(0.5)));
    boolean smooth = law instanceof Law.Continuous whole && whole.hasDrawableDensity();
    double top = smooth ? DensityCharts.top((Law.Continuous) law) : 1;
    Function<Law, List<Point>> curve =
        of ->
            smooth && of instanceof Law.Continuous each
                ? DensityCharts.curve(each, across, 1e6 * top)
                : Curves.cdf(of, across);
    List<Series> series =
        new ArrayList<>(
            List.of(Series.of(Shape.LINE, Tone.THEORY, "The mixture", curve.apply(law))));
    String caption =
        "The mixture’s " + (smooth ? "density" : "CDF") + " is the weighted sum of its parts’.";
    for (Entry picked : frame.visible().all(PART)) {
      int part = (int) picked.value();
      List<Point> share =
          curve.apply(parts.get(part - 1).law()).stream()
              .map(point -> new Point(point.x(), table.share(part) * point.y()))
              .toList();
      series.add(Series.of(Shape.DASHES, Tone.RANDOM, "Share of part " + part, share));
      caption +=
          " Part "
              + part
              + " is picked"
              + x.map(value -> ", and gives X = " + value.text()).orElse("")
              + ".";
    }
    x.ifPresent(
        value -> series.add(Series.of(Shape.DOTS, Tone.VARIATE, "X", new Point(value.value(), 0))));
    double highest =
        series.get(0).points().stream()
            .mapToDouble(Point::y)
            .filter(y -> y < 3 * top)
            .max()
            .orElse(top);
    return new Figure(
        across,
        Axis.linear(smooth ? "f(x)" : "F(x)", 0, Math.max(1e-300, 1.08 * highest)),
        series,
        caption);
  }

  @Override
  public Optional<Table> table(List<Frame> frames) {
    List<Double> current =
        frames.stream()
            .filter(Frame::selected)
            .flatMap(frame -> frame.visible().all(PART).stream())
            .map(Entry::value)
            .toList();
    List<Table.Row> rows =
        IntStream.rangeClosed(1, parts.size())
            .mapToObj(
                j ->
                    new Table.Row(
                        List.of(
                            j + ". " + titles.get(j - 1),
                            Digits.plain(table.share(j)),
                            Digits.plain(table.total(j))),
                        current.contains((double) j)))
            .toList();
    return Optional.of(
        new Table("The parts", List.of("Part \\(j\\)", "Weight", "\\(c_j\\)"), rows, ""));
  }
}
