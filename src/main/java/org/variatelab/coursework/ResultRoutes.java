package org.variatelab.coursework;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.variatelab.account.Account;
import org.variatelab.course.Courses;
import org.variatelab.course.Member;
import org.variatelab.course.Membership;
import org.variatelab.question.QuestionView;
import org.variatelab.question.SolutionView;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/** An assignment as its staff see it: each student's score, their attempts, and their extension. */
public record ResultRoutes(Coursework coursework, Courses courses, Pages pages) implements Feature {
  record Line(Account student, Report report) {}

  record ResultsView(
      Membership membership, Assignment assignment, Schedule schedule, List<Line> lines) {}

  /** The question and solution are missing until the student has opened the exercise. */
  record Work(
      Standing standing,
      @Nullable QuestionView question,
      List<AttemptView> history,
      @Nullable SolutionView solution) {}

  record StudentView(
      Membership membership,
      Account student,
      Report report,
      Schedule schedule,
      List<Work> works,
      Fields fields) {}

  private static final String PATH = "/classes/{class}/assignments/{assignment}";

  @Override
  public void register(Routes routes) {
    routes.get(PATH, Access.CLASS_STAFF, this::results);
    routes.get(
        PATH + "/students/{person}", Access.CLASS_STAFF, ctx -> student(ctx, Fields.blank()));
    routes.post(PATH + "/students/{person}", Access.CLASS_STAFF, this::extend);
  }

  private void results(Context ctx) {
    Assignment assignment = coursework.assignments().named(ctx);
    Ledger ledger = Ledger.of(coursework.database(), assignment);
    List<Line> lines =
        courses.students(assignment.course()).stream()
            .map(member -> new Line(member.account(), ledger.report(assignment, member.account())))
            .toList();
    pages.page(
        ctx,
        "coursework/results",
        new ResultsView(
            Membership.of(ctx), assignment, schedule(assignment, assignment.terms()), lines));
  }

  private void student(Context ctx, Fields sent) {
    Assignment assignment = coursework.assignments().named(ctx);
    Account student = person(ctx);
    Report report = coursework.report(assignment, student);
    Extension extension = report.terms().extension();
    Fields fields =
        sent.isValid()
            ? new Fields(
                new Form(
                    Map.of(
                        "due",
                        Objects.toString(extension.due(), ""),
                        "extra-attempts",
                        "" + extension.extraAttempts())))
            : sent;
    List<Work> works =
        report.standings().stream().map(standing -> work(assignment, standing, student)).toList();
    pages.page(
        ctx,
        "coursework/student",
        new StudentView(
            Membership.of(ctx),
            student,
            report,
            schedule(assignment, report.terms()),
            works,
            fields));
  }

  private Work work(Assignment assignment, Standing standing, Account student) {
    Item item = standing.item();
    Optional<Sheet> sheet = coursework.sheets().find(item, student);
    return new Work(
        standing,
        sheet
            .map(
                issued ->
                    QuestionView.blank(item.exercise(), issued.variant())
                        .with(issued.draft(), Map.of()))
            .orElse(null),
        AttemptView.history(
            assignment.course(), standing, coursework.submissions().of(item, student)),
        sheet.map(issued -> SolutionView.of(item.exercise(), issued.variant())).orElse(null));
  }

  private void extend(Context ctx) {
    Assignment assignment = coursework.assignments().named(ctx);
    Account student = person(ctx);
    Fields fields = new Fields(Form.of(ctx));
    LocalDateTime due =
        fields.form().has("due")
            ? WallClock.read(fields, "due", assignment.course().zone()).orElse(null)
            : null;
    if (due != null && !due.isAfter(assignment.policy().due())) {
      fields.refuse(
          "due",
          "An extension must end after the class’s deadline, "
              + assignment.course().time(assignment.terms().due())
              + ".");
    }
    int extraAttempts = fields.whole("extra-attempts", "The number of extra attempts", 0, 99);
    if (!fields.isValid()) {
      student(ctx, fields);
      return;
    }
    coursework.assignments().extend(assignment, student, new Extension(due, extraAttempts));
    Redirects.to(ctx, ctx.path(), "The terms for " + student.name() + " are saved.");
  }

  private Account person(Context ctx) {
    return courses
        .member(Membership.of(ctx).course(), ctx.pathParam("person"))
        .filter(member -> !member.role().isStaff())
        .map(Member::account)
        .orElseThrow(NotFoundResponse::new);
  }

  private Schedule schedule(Assignment assignment, Terms terms) {
    return new Schedule(assignment.course(), terms, coursework.clock().instant());
  }
}
