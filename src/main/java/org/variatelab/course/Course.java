package org.variatelab.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A class. In code it is a course, because Java has the other word. */
public record Course(
    String id, String name, ZoneId zone, String joinCode, boolean joinOpen, boolean archived) {
  public static final int LONGEST_NAME = 120;

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm z", Locale.ENGLISH);

  static Course fromRow(ResultSet row) throws SQLException {
    return new Course(
        row.getString("id"),
        row.getString("name"),
        ZoneId.of(row.getString("zone")),
        row.getString("join_code"),
        row.getBoolean("join_open"),
        row.getBoolean("archived"));
  }

  public String path() {
    return "/classes/" + id;
  }

  /** A time as everyone in the class sees it, wherever they or the server are. */
  public String time(Instant moment) {
    return MOMENT.format(moment.atZone(zone));
  }

  /** The code as it is read out: ABCD-EFGH. */
  public String spokenCode() {
    return (joinCode.substring(0, 4) + "-" + joinCode.substring(4)).toUpperCase(Locale.ROOT);
  }
}
