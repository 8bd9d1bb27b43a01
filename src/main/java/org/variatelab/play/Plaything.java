package org.variatelab.play;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A figure as {@code figures.yaml} declares it.
 *
 * @param given the method's parameters, in which {@code {name}} stands for a knob's stop. A knob
 *     that has a parameter's name needs no mention.
 * @param across the ends of the horizontal axis, which stays put while the knobs move
 * @param top the height of the chart, where its kind does not settle it
 * @param peak the greatest density or probability that the histogram has room for
 * @param bins how many classes the histogram has, if not the usual number
 * @param list the numbers that a test starts with, each of which becomes a knob
 */
record Plaything(
    Kind kind,
    String method,
    String instruction,
    Map<String, String> given,
    List<Knob> knobs,
    List<Double> across,
    double top,
    double peak,
    int bins,
    List<String> list) {

  /** The knobs that the server answers, as against a kind's probes. */
  List<Knob> allKnobs() {
    Stream<Knob> numbers =
        IntStream.range(0, list.size())
            .mapToObj(
                i ->
                    Knob.of(
                        "r" + (i + 1),
                        "Number " + (i + 1),
                        "0.025 to 0.975 by 0.025",
                        list.get(i)));
    return Stream.concat(knobs.stream(), numbers).toList();
  }
}
