package org.variatelab.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.variatelab.course.Identity;
import org.variatelab.coursework.Assignment;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.coursework.ClassRecord.Student;
import org.variatelab.coursework.Report;
import org.variatelab.db.Database;
import org.variatelab.question.Points;
import org.variatelab.roster.Platform;
import org.variatelab.table.Sheet;

/** A class's grades, plain or in the layout that a platform imports. */
record GradeSheets(Database database, ClassRecord record) {
  /** Canvas takes these for its own totals, and drops the column. */
  private static final String RESERVED = "(?i).*(?:current|final) (?:score|grade|points).*";

  Sheet plain() {
    Sheet sheet =
        sheet(
            List.of("Student ID", "Username", "Email", "Name", "Section"),
            Platform.OTHER,
            (title, points) -> title + " (" + points + ")",
            "Total",
            "Possible");
    for (Student student : record.students()) {
      Identity who = student.member().identity();
      scores(
              sheet
                  .row()
                  .text(who.number(), who.login(), who.email(), student.name(), who.section()),
              student,
              "excused")
          .number(Points.text(student.points()))
          .number(Points.text(student.possible(record.now())));
    }
    return sheet;
  }

  Sheet canvas() {
    List<String> identity =
        Platform.CANVAS_IDENTITY.stream()
            .filter(
                name ->
                    !name.matches("Integration ID|Root Account")
                        || record.students().stream()
                            .anyMatch(
                                student ->
                                    student
                                        .member()
                                        .identity()
                                        .kept()
                                        .containsKey("canvas:" + name)))
            .toList();
    Sheet sheet =
        sheet(
            identity,
            Platform.CANVAS,
            (title, points) -> title.matches(RESERVED) ? title.replace(' ', '-') : title);
    Sheet.Line possible = sheet.row().text("Points Possible");
    identity.stream().skip(1).forEach(name -> possible.text(""));
    record.assignments().forEach(assignment -> possible.number(Points.text(assignment.points())));
    for (Student student : record.students()) {
      Identity who = student.member().identity();
      Map<String, String> known =
          Map.of(
              "Student",
              who.firstName().isEmpty() ? student.name() : who.lastName() + ", " + who.firstName(),
              "SIS User ID",
              who.number(),
              "SIS Login ID",
              who.login(),
              "Section",
              who.section());
      Sheet.Line line = sheet.row();
      identity.forEach(
          name ->
              line.text(who.kept().getOrDefault("canvas:" + name, known.getOrDefault(name, ""))));
      scores(line, student, "EX");
    }
    return sheet;
  }

  Sheet moodle() {
    Sheet sheet =
        sheet(
            List.of("First name", "Last name", "ID number", "Email address"),
            Platform.OTHER,
            (title, points) -> title);
    for (Student student : record.students()) {
      Identity who = student.member().identity();
      scores(
          sheet.row().text(who.firstName(), who.lastName(), who.number(), who.email()),
          student,
          "");
    }
    return sheet;
  }

  Sheet blackboard() {
    Sheet sheet =
        sheet(
            List.of("Last Name", "First Name", "Username", "Student ID"),
            Platform.BLACKBOARD,
            (title, points) -> title + " [Total Pts: " + points + " Score]");
    for (Student student : record.students()) {
      Identity who = student.member().identity();
      scores(
          sheet.row().text(who.lastName(), who.firstName(), who.login(), who.number()),
          student,
          "");
    }
    return sheet;
  }

  Sheet brightspace() {
    Sheet sheet =
        sheet(
            List.of("OrgDefinedId", "Username"),
            Platform.BRIGHTSPACE,
            (title, points) -> title + " Points Grade",
            "End-of-Line Indicator");
    for (Student student : record.students()) {
      Identity who = student.member().identity();
      scores(sheet.row().text(hashed(who.number()), hashed(who.login())), student, "").text("#");
    }
    return sheet;
  }

  private static String hashed(String identifier) {
    return identifier.isEmpty() ? "" : "#" + identifier;
  }

  /**
   * An imported grade column of the same title lends its heading, and so its id on the platform.
   */
  private Sheet sheet(
      List<String> identity,
      Platform platform,
      BiFunction<String, String, String> heading,
      String... closing) {
    Map<String, String> imported = new HashMap<>();
    database.forEach(
        row -> imported.put(row.getString(1).toLowerCase(Locale.ROOT), row.getString(2)),
        "SELECT title, heading FROM platform_column WHERE course_id = ? AND platform = ?",
        record.course().id(),
        platform.id());
    List<String> headings = new ArrayList<>(identity);
    Set<String> titles = new HashSet<>(identity);
    for (Assignment assignment : record.assignments()) {
      String title = assignment.title();
      for (int copy = 2; !titles.add(title); copy++) {
        title = assignment.title() + " " + copy;
      }
      headings.add(
          imported.getOrDefault(
              title.toLowerCase(Locale.ROOT),
              heading.apply(title, Points.text(assignment.points()))));
    }
    headings.addAll(List.of(closing));
    return new Sheet(headings);
  }

  private Sheet.Line scores(Sheet.Line line, Student student, String excused) {
    for (Report report : student.reports()) {
      if (!report.hasScore(record.now())) {
        line.text(report.isExcused() ? excused : "");
      } else {
        line.number(Points.text(report.points()));
      }
    }
    return line;
  }
}
