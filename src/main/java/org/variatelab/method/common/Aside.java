package org.variatelab.method.common;

import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.formula.Formula;

/** Working on the side: no trace shows it, but a hand may round its intermediates. */
public final class Aside implements Run {
  private static final List<Step> TERMS =
      IntStream.range(0, 5).mapToObj(i -> Step.aside("term-" + i).repeated()).toList();

  private final Run run;
  private double number;
  private double result = Double.NaN;
  private int terms;

  private Aside(Run run, double number) {
    this.run = run;
    this.number = number;
  }

  /** What another method makes of a random number. It draws any further ones from the run. */
  public static double value(Run run, Algorithm algorithm, double r) {
    Aside aside = new Aside(run, r);
    algorithm.generate(aside);
    return aside.result;
  }

  public static double value(Run run, Formula formula, double x) {
    Aside aside = new Aside(run, Double.NaN);
    return formula.at(
        x,
        constant ->
            constant == Math.PI ? Constants.unrecordedPi(run) : Constants.powerOfE(run, constant),
        term -> run.jot(TERMS.get(aside.terms++ % TERMS.size()), term));
  }

  @Override
  public double value(Step step, double value) {
    boolean rounded = step.kind() == Step.Kind.REAL || step.kind() == Step.Kind.ASIDE;
    return rounded ? jot(step, value) : value;
  }

  @Override
  public double draw() {
    double r = Double.isNaN(number) ? run.draw() : number;
    number = Double.NaN;
    return r;
  }

  @Override
  public double jot(Step step, double value) {
    return run.jot(step.scope() == Step.Scope.ONCE ? step.repeated() : step, value);
  }

  @Override
  public int way(Step fork, int ways) {
    return run.way(fork, ways);
  }

  @Override
  public boolean decide(Step step, boolean outcome) {
    return outcome;
  }

  @Override
  public double output(Step step, double value) {
    result = Double.isNaN(result) ? value : result;
    return value;
  }
}
