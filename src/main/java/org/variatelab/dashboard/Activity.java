package org.variatelab.dashboard;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.dashboard.Mistakes.Sighting;
import org.variatelab.figure.Figure;
import org.variatelab.input.Words;

/** Submissions by day, on the class's clock. */
record Activity(long lastHour, Figure figure) {
  private static final int DAYS = 28;
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  static Activity of(ClassRecord record) {
    ZoneId zone = record.course().zone();
    LocalDate first = LocalDate.ofInstant(record.now(), zone).minusDays(DAYS - 1);
    long[] counts = new long[DAYS];
    long lastHour = 0;
    for (ClassRecord.Student student : record.students()) {
      for (Sighting sighting : Mistakes.sightings(student)) {
        long day = ChronoUnit.DAYS.between(first, LocalDate.ofInstant(sighting.at(), zone));
        if (day >= 0 && day < DAYS) {
          counts[(int) day]++;
        }
        lastHour += sighting.at().isAfter(record.now().minus(Duration.ofHours(1))) ? 1 : 0;
      }
    }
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
