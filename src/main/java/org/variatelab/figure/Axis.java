package org.variatelab.figure;

import java.util.List;

/**
 * One axis of a chart.
 *
 * @param names what to print at 1, 2, 3 and so on, where positions stand for rows of a table
 */
public record Axis(String title, double min, double max, Scale scale, List<String> names) {
  /** How positions and ticks are laid out. */
  public enum Scale {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    WHOLE,
    LOG,
    /** Linear, but not drawn: for a diagram. */
    HIDDEN
  }

  public static Axis linear(String title, double min, double max) {
    return new Axis(title, min, max, Scale.LINEAR, List.of());
  }

  public static Axis whole(String title, double min, double max) {
    return new Axis(title, min, max, Scale.WHOLE, List.of());
  }

  public static Axis log(String title, double min, double max) {
    return new Axis(title, min, max, Scale.LOG, List.of());
  }

  public static Axis hidden(double min, double max) {
    return new Axis("", min, max, Scale.HIDDEN, List.of());
  }

  public boolean holds(double position) {
    return position >= min && position <= max;
  }
}
