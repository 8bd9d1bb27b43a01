package org.variatelab.export;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.variatelab.course.Course;
import org.variatelab.course.Identity;
import org.variatelab.course.Member;
import org.variatelab.coursework.Assignment;
import org.variatelab.coursework.Attempt;
import org.variatelab.coursework.Coursework;
import org.variatelab.coursework.Item;
import org.variatelab.coursework.Ledger;
import org.variatelab.coursework.Standing;
import org.variatelab.coursework.Submission;
import org.variatelab.question.Points;
import org.variatelab.table.Sheet;

/** Every submission of a class, a row each, removed students' included. */
final class SubmissionSheet {
  private static final List<String> HEADINGS =
      List.of(
          "Student ID",
          "Name",
          "Section",
          "Assignment",
          "Exercise",
          "Version",
          "Attempt",
          "Time",
          "Late",
          "Hints",
          "Credit, %",
          "Points",
          "First wrong step",
          "Mistakes",
          "Given",
          "Numbers",
          "Answers as typed",
          "Forfeit, %",
          "After a right attempt");

  private SubmissionSheet() {}

  static Sheet of(Coursework coursework, Course course, List<Member> members) {
    Map<String, Member> byId =
        members.stream()
            .collect(Collectors.toMap(member -> member.account().id(), member -> member));
    Sheet sheet = new Sheet(HEADINGS);
    for (Assignment assignment : coursework.assignments().of(course)) {
      for (Item item : assignment.items()) {
        sheet.addLater(() -> lines(coursework, assignment, item, byId));
      }
    }
    return sheet;
  }

  private static List<Sheet.Line> lines(
      Coursework coursework, Assignment assignment, Item item, Map<String, Member> byId) {
    Ledger ledger = Ledger.of(coursework.database(), item);
    List<Sheet.Line> lines = new ArrayList<>();
    for (Submission submission : coursework.submissions().of(item)) {
      Member member = byId.get(submission.studentId());
      Standing standing =
          member == null ? null : ledger.report(assignment, member.account()).standing(item);
      // One that came in while this file was being made waits for the next.
      if (member != null
          && standing != null
          && submission.attempt() <= standing.attempts().size()) {
        lines.add(new Sheet.Line());
        add(lines.get(lines.size() - 1), member, assignment, standing, submission);
      }
    }
    return lines;
  }

  private static void add(
      Sheet.Line line,
      Member member,
      Assignment assignment,
      Standing standing,
      Submission submission) {
    Identity who = member.identity();
    Attempt attempt = standing.attempts().get(submission.attempt() - 1);
    line.text(
            who.number(),
            member.account().name(),
            who.section(),
            assignment.title(),
            submission.exercise().title(),
            submission.exercise().version())
        .number(Integer.toString(attempt.number()))
        .text(
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                attempt.at().atZone(assignment.course().zone())),
            standing.terms().isLate(attempt) ? "yes" : "no")
        .number(Integer.toString(attempt.hints()))
        .number(Points.text(100 * attempt.credit()))
        .number(Points.text(standing.item().worth() * standing.terms().score(attempt)))
        .text(attempt.firstFault(), String.join(" ", attempt.causes()))
        .text(
            submission.variant().values().entrySet().stream()
                .map(value -> value.getKey() + ": " + String.join(" ", value.getValue()))
                .collect(Collectors.joining(" | ")))
        .text(String.join(" ", submission.variant().numbers()))
        .text(
            submission.answers().entrySet().stream()
                .map(answer -> answer.getKey() + ": " + answer.getValue())
                .collect(Collectors.joining(" | ")))
        .number(Points.text(100 * attempt.forfeit()))
        .text(attempt.needless() ? "yes" : "no");
  }
}
