package org.variatelab.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.variatelab.density.DensityCharts;
import org.variatelab.engine.ArrivalProcess;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Law;
import org.variatelab.engine.Model;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.fit.Sample;
import org.variatelab.input.Words;

/** Draws a wrong rule's sample and the true law on one axis, each with its mean. */
final class Overlay {
  private static final int BINS = 48;
  private static final int MOST_BARS = 80;

  /** A law that would get less of the axis than one part in this many has a chart to itself. */
  private static final int SQUEEZED = 14;

  /** A taller spike would flatten the law, so it runs off the top. */
  private static final int TALLEST = 4;

  private final Law law;
  private final Sample sample;
  private final boolean arrivals;

  /** What the areas under the law and the sample stand for: 1, or the arrivals of a run. */
  private final double lawArea;

  private final double sampleArea;

  Overlay(Model model, WrongSample wrong) {
    law = model.law();
    sample = wrong.values();
    arrivals = model instanceof ArrivalProcess;
    lawArea = model instanceof ArrivalProcess process ? process.expectedArrivals() : 1;
    sampleArea = arrivals ? (double) sample.size() / wrong.tries() : 1;
  }

  List<Figure> figures() {
    Axis own = Curves.axis(arrivals ? "Time t" : "x", law, 0.004, law.quantile(0.5));
    double width = own.max() - own.min();
    // The sample's thin tails are shown only if they cost little room.
    double reach = Math.max(width, quantile(0.9) - quantile(0.1)) / 2;
    double low = Math.max(quantile(0.004), Math.min(own.min(), quantile(0.1)) - reach);
    double high = Math.min(quantile(0.996), Math.max(own.max(), quantile(0.9)) + reach);
    Axis both = around(own, Math.min(low, own.min()), Math.max(high, own.max()));
    if (both.max() - both.min() <= SQUEEZED * width) {
      return List.of(chart(both, true, true));
    }
    double margin = high > low ? 0.04 * (high - low) : Math.max(1, 0.04 * Math.abs(high));
    return List.of(
        chart(Axis.linear(own.title(), low - margin, high + margin), true, false),
        chart(own, false, true));
  }

  private static Axis around(Axis own, double low, double high) {
    double margin = Math.max(own.scale() == Axis.Scale.WHOLE ? 0.7 : 0, 0.03 * (high - low));
    return new Axis(
        own.title(),
        low < own.min() ? low - margin : low,
        high > own.max() ? high + margin : high,
        own.scale(),
        List.of());
  }

  private double quantile(double p) {
    return Math.max(-1e300, Math.min(1e300, sample.ranked((int) (p * sample.size()))));
  }

  private Figure chart(Axis axis, boolean withSample, boolean withLaw) {
    Series truth = truth(axis);
    Series made = law instanceof Law.Discrete discrete ? shares(axis, discrete) : bins(axis, true);
    double lawTop =
        law instanceof Law.Continuous smooth && smooth.hasDrawableDensity()
            ? lawArea * DensityCharts.top(smooth)
            : highest(truth);
    double tallest = withLaw ? TALLEST * lawTop : Double.POSITIVE_INFINITY;
    double top =
        1.08
            * Math.max(
                withLaw ? lawTop : 1e-300, withSample ? Math.min(tallest, highest(made)) : 0);
    List<Series> series = new ArrayList<>();
    if (withSample) {
      series.add(made);
      addMean(series, Tone.YOURS, "Its mean", sample.mean(), axis, top);
    }
    if (withLaw) {
      series.add(truth);
      addMean(series, Tone.THEORY, "True mean", law.mean(), axis, top);
    }
    String up =
        arrivals ? "Arrivals per unit of time" : law instanceof Law.Discrete ? "Share" : "Density";
    return new Figure(
        axis,
        Axis.linear(up, 0, top),
        series,
        withSample
            ? caption(axis, withLaw, highest(made) > top)
            : "The true distribution, on a scale of its own.");
  }

  private String caption(Axis axis, boolean withLaw, boolean cut) {
    int beyond =
        sample.size()
            - sample.countAtMost(axis.max())
            + sample.countAtMost(Math.nextDown(axis.min()));
    return (withLaw
            ? "The sample made with the mistake, beside the true distribution."
            : "The sample made with the mistake. It is too far from the truth to share its axis.")
        + (cut ? " The tallest bar runs off the top." : "")
        + (beyond == 0
            ? ""
            : " " + Words.count(beyond, "value lies", "values lie") + " beyond the chart.");
  }

  private static void addMean(
      List<Series> series, Tone tone, String label, double mean, Axis axis, double top) {
    if (axis.holds(mean)) {
      series.add(Series.of(Shape.DASHES, tone, label, new Point(mean, 0), new Point(mean, top)));
    }
  }

  private Series truth(Axis axis) {
    if (law instanceof Law.Discrete discrete) {
      return Series.of(
          Shape.DOTS,
          Tone.THEORY,
          "True probability",
          discrete.support().stream()
              .filter(axis::holds)
              .map(x -> new Point(x, discrete.mass(x)))
              .toList());
    }
    Law.Continuous smooth = (Law.Continuous) law;
    List<Point> curve = new ArrayList<>();
    if (smooth.hasDrawableDensity()) {
      curve.addAll(DensityCharts.curve(smooth, axis, DensityCharts.top(smooth) * TALLEST));
    } else {
      double width = (axis.max() - axis.min()) / BINS;
      for (int bin = 0; bin < BINS; bin++) {
        double from = axis.min() + bin * width;
        double height = (law.cdf(from + width) - law.cdf(from)) / width;
        curve.addAll(List.of(new Point(from, height), new Point(from + width, height)));
      }
    }
    return Series.of(
        Shape.LINE,
        Tone.THEORY,
        arrivals ? "True rate" : "True density",
        curve.stream().map(point -> new Point(point.x(), lawArea * point.y())).toList());
  }

  /** A bar for each value, unless the mistake has made too many different ones. */
  private Series shares(Axis axis, Law.Discrete discrete) {
    TreeSet<Double> places = new TreeSet<>(discrete.support());
    IntStream.range(0, sample.size()).forEach(rank -> places.add(sample.ranked(rank)));
    places.removeIf(x -> !axis.holds(x));
    boolean whole = places.stream().allMatch(x -> x == Math.rint(x));
    if (discrete.pooled() > 1 || (places.size() > MOST_BARS && !whole)) {
      return discrete.pooled() > 1 ? pooled(axis, discrete.pooled()) : bins(axis, false);
    }
    return bars(
        Shape.BARS, places.stream().map(x -> new Point(x, share(Math.nextDown(x), x))).toList());
  }

  /**
   * Each bar's height is the share of as many whole numbers as one of the law's dots stands for.
   */
  private Series pooled(Axis axis, int size) {
    return bars(
        Shape.BINS,
        bins(axis, true).points().stream().map(bin -> new Point(bin.x(), bin.y() * size)).toList());
  }

  private Series bins(Axis axis, boolean asDensity) {
    double width = (axis.max() - axis.min()) / BINS;
    // An edge at the sample's least value keeps its first bar from looking half empty.
    double first =
        axis.min()
            + (axis.holds(quantile(0)) ? (quantile(0) - axis.min()) % width : 0)
            - 1e-9 * width;
    double scale = asDensity ? sampleArea / width : 1;
    return bars(
        Shape.BINS,
        IntStream.range(0, BINS)
            .mapToDouble(bin -> first + bin * width)
            .mapToObj(from -> new Point(from + width / 2, scale * share(from, from + width)))
            .toList());
  }

  private static Series bars(Shape shape, List<Point> tops) {
    return Series.of(shape, Tone.YOURS, "With the mistake", tops);
  }

  private double share(double above, double atMost) {
    return (double) (sample.countAtMost(atMost) - sample.countAtMost(above)) / sample.size();
  }

  private static double highest(Series series) {
    return series.points().stream().mapToDouble(Point::y).max().orElse(0);
  }
}
