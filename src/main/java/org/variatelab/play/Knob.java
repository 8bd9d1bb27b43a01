package org.variatelab.play;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a hand can move, from one stop to the next. A request names a stop by its place in
 * the list, so it can ask for no problem that the lesson does not offer.
 *
 * @param label its last word is the symbol on the grip
 * @param start the stop at which it stands at first
 * @param gripAt how far across a {@link Grip#HEIGHT} grip stands
 */
record Knob(String name, String label, List<String> stops, int start, Grip grip, double gripAt) {
  /** Where the knob can be dragged in the picture itself. */
  enum Grip {
    NONE,
    /** Sideways, along the CDF. */
    CDF,
    /** Sideways, along the density. */
    DENSITY,
    /** Sideways, half-way up. */
    PLACE,
    /** Up and down. */
    HEIGHT
  }

  /** Stops are given as "1 2 5", or as "0.5 to 4 by 0.25". */
  @JsonCreator
  static Knob read(
      @JsonProperty("name") String name,
      @JsonProperty("label") String label,
      @JsonProperty("stops") String stops,
      @JsonProperty("start") String start,
      @JsonProperty("grip") @Nullable Grip grip,
      @JsonProperty("gripAt") double gripAt) {
    List<String> all = spread(stops);
    if (!all.contains(start)) {
      throw new IllegalArgumentException(start + " is not one of the stops of " + name);
    }
    return new Knob(name, label, all, all.indexOf(start), grip == null ? Grip.NONE : grip, gripAt);
  }

  static Knob of(String name, String label, String stops, String start) {
    return read(name, label, stops, start, Grip.NONE, 0);
  }

  private static List<String> spread(String stops) {
    String[] words = stops.split(" ", -1);
    if (words.length != 5 || !words[1].equals("to")) {
      return List.of(words);
    }
    BigDecimal last = new BigDecimal(words[2]);
    return Stream.iterate(
            new BigDecimal(words[0]),
            stop -> stop.compareTo(last) <= 0,
            new BigDecimal(words[4])::add)
        .map(stop -> stop.stripTrailingZeros().toPlainString())
        .toList();
  }

  DoubleStream values() {
    return stops.stream().mapToDouble(Double::parseDouble);
  }

  String symbol() {
    return label.substring(label.lastIndexOf(' ') + 1);
  }
}
