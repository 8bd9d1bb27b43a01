package org.variatelab.dashboard;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.variatelab.coursework.Attempt;
import org.variatelab.figure.Figure;
import org.variatelab.input.Words;

/** Submissions by day, on the class's clock. */
record Activity(long lastHour, Figure figure) {
  private static final int DAYS = 28;
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  /** Counts up attempts, one at a time. */
  static final class Count {
    private final LocalDate first;
    private final long[] midnights;
    private final long anHourAgo;
    private final long[] counts = new long[DAYS];
    private long lastHour;

    Count(Instant now, ZoneId zone) {
      first = LocalDate.ofInstant(now, zone).minusDays(DAYS - 1);
      midnights =
          IntStream.rangeClosed(0, DAYS)
              .mapToLong(day -> first.plusDays(day).atStartOfDay(zone).toInstant().toEpochMilli())
              .toArray();
      anHourAgo = now.minus(Duration.ofHours(1)).toEpochMilli();
    }

    void add(Attempt attempt) {
      long at = attempt.at().toEpochMilli();
      int found = Arrays.binarySearch(midnights, at);
      int day = found >= 0 ? found : -found - 2;
      if (day >= 0 && day < DAYS) {
        counts[day]++;
      }
      lastHour += at > anHourAgo ? 1 : 0;
    }

    Activity total() {
      return of(first, counts, lastHour);
    }
  }

  private static Activity of(LocalDate first, long[] counts, long lastHour) {
    List<String> days =
        IntStream.range(0, DAYS).mapToObj(day -> DAY.format(first.plusDays(day))).toList();
    int busiest =
        IntStream.range(0, DAYS)
            .reduce((best, day) -> counts[day] >= counts[best] ? day : best)
            .orElseThrow();
    long total = LongStream.of(counts).sum();
    String caption =
        Words.count(total, "submission")
            + " in the last "
            + DAYS
            + " days"
            + (total == 0
                ? "."
                : ". The busiest day was " + days.get(busiest) + ", with " + counts[busiest] + ".");
    return new Activity(lastHour, Figure.bars("Day", "Submissions", days, counts, caption));
  }
}
