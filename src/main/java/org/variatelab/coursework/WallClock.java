package org.variatelab.coursework;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.variatelab.web.Fields;

/** Times on a class's wall clock, as forms and the database hold them: 2027-04-02T23:59. */
public final class WallClock {
  private WallClock() {}

  static @Nullable LocalDateTime stored(@Nullable String text) {
    return text == null ? null : LocalDateTime.parse(text);
  }

  static @Nullable String text(@Nullable LocalDateTime time) {
    return time == null ? null : time.toString();
  }

  /** Reads a field, or gives it an error. */
  public static Optional<LocalDateTime> read(Fields fields, String name, ZoneId zone) {
    LocalDateTime time;
    try {
      time =
          LocalDateTime.parse(fields.value(name).strip().replace(' ', 'T'))
              .truncatedTo(ChronoUnit.MINUTES);
    } catch (DateTimeParseException e) {
      fields.refuse(name, "Give a date and a time, such as 2027-04-02 23:59.");
      return Optional.empty();
    }
    if (time.getYear() < 2000 || time.getYear() > 2200) {
      fields.refuse(
          name, "The year " + time.getYear() + " looks like a slip. Give all four digits.");
    } else if (zone.getRules().getValidOffsets(time).isEmpty()) {
      fields.refuse(
          name,
          "The clocks skip "
              + time.toLocalTime()
              + " on that day in "
              + zone
              + ". Choose another time.");
    }
    return Optional.of(time).filter(valid -> fields.error(name).isEmpty());
  }
}
