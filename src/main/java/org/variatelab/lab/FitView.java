package org.variatelab.lab;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Law;
import org.variatelab.engine.Model;
import org.variatelab.engine.Sampler;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Table;
import org.variatelab.fit.FitFigures;
import org.variatelab.fit.GoodnessOfFit;
import org.variatelab.fit.Sample;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.WholeNumbers;
import org.variatelab.input.Words;

/** The page that asks whether the variates have the right distribution. */
record FitView(
    Shell shell, List<FieldView> controls, @Nullable Report report, String announcement) {
  static final String PAGE = "/distribution";

  private static final String USUAL_SIZE = "200";
  private static final String USUAL_SEED = "1";

  /** The outcome is "passed", "failed" or "untested". */
  record Report(
      int size,
      Figure histogram,
      Figure cdf,
      Table moments,
      String outcome,
      String headline,
      String explanation) {}

  static FitView of(LabState state, Messages messages) {
    Setup setup = new Setup(state, messages);
    Report report =
        setup
            .model()
            .flatMap(model -> messages.attempt(() -> report(model, draw(state, model))))
            .orElse(null);
    List<FieldView> controls =
        List.of(
            FieldView.number(
                LabState.SIZE,
                "How many",
                text(state, LabState.SIZE, USUAL_SIZE),
                "",
                messages.error(LabState.SIZE)),
            FieldView.number(
                LabState.SAMPLE_SEED,
                "Seed",
                text(state, LabState.SAMPLE_SEED, USUAL_SEED),
                "",
                messages.error(LabState.SAMPLE_SEED)));
    return new FitView(
        Shell.of(state, PAGE, setup, messages, Set.of(LabState.SIZE, LabState.SAMPLE_SEED)),
        controls,
        report,
        report == null ? messages.firstError() : report.headline() + " " + report.explanation());
  }

  /** The sample that this state shows, which is also the one that is downloaded. */
  static Sampler draw(LabState state, Model model) {
    int size =
        (int)
            WholeNumbers.read(
                LabState.SIZE,
                "The number of variates",
                text(state, LabState.SIZE, USUAL_SIZE),
                1,
                Limits.SAMPLE_SIZE);
    long seed =
        WholeNumbers.seed(LabState.SAMPLE_SEED, text(state, LabState.SAMPLE_SEED, USUAL_SEED));
    try {
      return Sampler.seeded(model, seed, size);
    } catch (InputException e) {
      throw e.first().field().equals("n")
          ? new InputException(LabState.SIZE, e.first().message())
          : e;
    }
  }

  private static String text(LabState state, String name, String fallback) {
    return state.form().has(name) ? state.form().text(name) : fallback;
  }

  private static Report report(Model model, Sampler drawn) {
    Sample sample = new Sample(drawn.values());
    Law law = model.law();
    FitFigures figures = new FitFigures(sample, law);
    Table moments =
        new Table(
            "Sample and theory",
            List.of("Measure", "Sample", "Theory"),
            List.of(
                moment("Mean", sample.mean(), law.mean(), law),
                moment("Variance", sample.variance(), law.variance(), law),
                compared(
                    "Random numbers per variate",
                    (double) drawn.numbersUsed() / sample.size(),
                    model.numbersPerValue())),
            "");
    Optional<GoodnessOfFit> test = GoodnessOfFit.test(sample, law);
    String outcome = test.map(result -> result.rejected() ? "failed" : "passed").orElse("untested");
    String headline =
        test.map(
                result ->
                    result.rejected() ? "This sample fits unusually badly." : "This sample fits.")
            .orElse("There is too little to test.");
    String explanation =
        test.map(result -> inWords(result, sample.size()))
            .orElse(
                "A chi-square test needs two classes that each expect five values. Draw more"
                    + " variates, if more than one value can occur.");
    return new Report(
        sample.size(), figures.histogram(), figures.cdf(), moments, outcome, headline, explanation);
  }

  private static Table.Row moment(String measure, double sample, double theory, Law law) {
    return Double.isFinite(theory) || !law.isHeavyTailed()
        ? compared(measure, sample, theory)
        : new Table.Row(
            List.of(
                measure,
                Digits.plain(sample),
                Double.isNaN(theory) ? "does not exist" : "infinite"),
            false);
  }

  private static Table.Row compared(String measure, double sample, double theory) {
    return new Table.Row(List.of(measure, Digits.plain(sample), Digits.plain(theory)), false);
  }

  private static String inWords(GoodnessOfFit test, int size) {
    double p = test.probability();
    String often =
        p < 0.001
            ? "less than 0.1%"
            : String.format(Locale.ROOT, p < 0.1 || p > 0.99 ? "%.1f%%" : "%.0f%%", 100 * p);
    String meaning =
        test.rejected()
            ? "That is below the usual 5% line, which a correct generator crosses for one seed in"
                + " twenty. Try other seeds: a wrong generator fails again and again."
            : "That is no evidence against the generator, though no test can prove one right.";
    return String.format(
        Locale.ROOT,
        "A correct generator would stray at least this far from theory in %s of samples of %s. %s"
            + " (Chi-square test: χ² = %.2f over %d classes, p = %.3f.)",
        often,
        Words.grouped(size),
        meaning,
        test.statistic(),
        test.classes(),
        p);
  }
}
