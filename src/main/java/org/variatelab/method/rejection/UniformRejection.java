package org.variatelab.method.rejection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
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
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.method.common.Laws;

/** The uniform distribution on [c, 1], by throwing away the numbers below c. After Banks et al. */
public final class UniformRejection implements Method {
  private static final Parameter.Real LOWER =
      Parameter.real("lower", "Lower end c", "The upper end is 1").orElse("0.25");

  private static final Step C = Step.given("lower", "c");
  private static final Step ACCEPT =
      Rejection.decision(
          "<r> \\ge <lower>", "A number below \\(c\\) is thrown away, and the next one is tried.");
  private static final Step X =
      Step.variate("<r>", "The accepted number is the variate, just as it is.");

  @Override
  public About about() {
    return new About(
        "uniform-rejection",
        "Uniform, by rejection",
        "Keep only the random numbers that fall where you want them.",
        "\\vx{X} = \\text{the first } \\rn{R} \\text{ with } \\rn{R} \\ge c");
  }

  @Override
  public Example example() {
    return new Example(Map.of("lower", "0.25"), "0.1306 0.0422 0.6597 0.7965 0.2134 0.4357");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LOWER);
  }

  @Override
  public List<Step> steps() {
    return List.of(ACCEPT, X);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(arguments.between(LOWER, 0, 0.999));
  }

  private record Bound(double lower) implements Rejection {
    @Override
    public void generate(Run run) {
      run.note(C, lower);
      double r;
      do {
        r = run.draw();
      } while (!run.decide(ACCEPT, r >= lower));
      run.output(X, r);
    }

    @Override
    public Law law() {
      return Laws.of(UniformContinuousDistribution.of(lower, 1), lower, 1.0);
    }

    @Override
    public double numbersPerValue() {
      return 1 / (1 - lower);
    }

    @Override
    public List<Mistake> rarerMistakes() {
      Algorithm movingUp = run -> run.output(X, Math.max(lower, run.draw()));
      return List.of(
          Mistake.following(
              movingUp,
              new Cause("moved-up", "A rejected number moved up to c"),
              "This is the lower end itself. A number below it is thrown away, and the next one is"
                  + " tried."),
          Mistake.at(
              this,
              X,
              new Cause("stretched", "The accepted number stretched"),
              "This is what stretching the accepted number gives. It is the variate just as it is.",
              (right, known) -> lower + (1 - lower) * right));
    }

    @Override
    public List<Mistake> mistakes() {
      return wrongDecisions(ACCEPT);
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      return chart(List.of(frame.visible()));
    }

    @Override
    public Optional<Figure> overview(List<Pass> passes) {
      return Optional.of(chart(passes));
    }

    private Figure chart(List<Pass> passes) {
      int top =
          1
              + Math.max(
                  3, passes.stream().mapToInt(pass -> pass.all(ACCEPT).size()).max().orElse(0));
      return new TrialChart(
              Axis.linear("Random number R", 0, 1),
              Axis.whole("Trial for its variate", 0, top),
              List.of(
                  Series.of(
                      Shape.DASHES,
                      Tone.THEORY,
                      "Lower end c",
                      new Point(lower, 0),
                      new Point(lower, top))),
              ACCEPT,
              Bound::trials,
              1 - lower)
          .of(passes);
    }

    private static List<Point> trials(Pass pass) {
      List<Entry> draws = pass.all(Step.DRAW);
      return IntStream.range(0, draws.size())
          .mapToObj(i -> new Point(draws.get(i).value(), i + 1))
          .toList();
    }

    @Override
    public Ruling ruling() {
      return Ruling.trials(Ruling.R);
    }
  }
}
