package org.variatelab.method.special;

import org.variatelab.engine.Run;
import org.variatelab.engine.Step;

/** Lets a part of a mixture report its working, and makes its first value the variate. */
final class PartRun implements Run {
  private final Run run;
  private double again;
  private boolean finished;

  PartRun(Run run) {
    this(run, Double.NaN);
  }

  /** The first draw gives a number that has been used already. */
  PartRun(Run run, double again) {
    this.run = run;
    this.again = again;
  }

  @Override
  public double draw() {
    double r = Double.isNaN(again) ? run.draw() : again;
    again = Double.NaN;
    return r;
  }

  @Override
  public double value(Step step, double value) {
    return run.value(step, value);
  }

  @Override
  public double jot(Step step, double value) {
    return run.jot(step, value);
  }

  @Override
  public int way(Step fork, int ways) {
    return run.way(fork, ways);
  }

  @Override
  public void note(Step step, double value) {
    run.note(step, value);
  }

  @Override
  public boolean decide(Step step, boolean outcome) {
    return run.decide(step, outcome);
  }

  /** The spare of a Box–Muller pair is dropped. */
  @Override
  public double output(Step step, double value) {
    if (finished) {
      return value;
    }
    finished = true;
    if (step.id().equals(Mixture.X.id())) {
      return run.output(step, value);
    }
    double first = run.value(step, value);
    run.note(Mixture.FIRST, first);
    return run.output(Mixture.X, first);
  }
}
