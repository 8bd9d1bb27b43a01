package org.variatelab.coursework;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.variatelab.course.Course;
import org.variatelab.course.Courses;
import org.variatelab.course.Membership;
import org.variatelab.db.Tokens;
import org.variatelab.exercise.Bank;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Variant;
import org.variatelab.input.Words;
import org.variatelab.lesson.Lesson;
import org.variatelab.lesson.Syllabus;
import org.variatelab.question.Points;
import org.variatelab.question.QuestionView;
import org.variatelab.question.SolutionView;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/** Setting assignments. */
public record AssignmentRoutes(Coursework coursework, Courses courses, Bank bank, Pages pages)
    implements Feature {
  record Card(Assignment assignment, Schedule schedule) {}

  record ReadyMade(Syllabus.Unit unit, List<Exercise> exercises, boolean assigned) {}

  record ListView(
      Membership membership,
      List<Card> cards,
      List<ReadyMade> readyMade,
      int students,
      String origin) {}

  record Topic(Lesson lesson, List<Exercise> exercises, boolean open) {}

  record FormView(Membership membership, Assignment assignment, Fields fields, List<Topic> topics) {
    public String points(Exercise exercise) {
      return Points.text(exercise.points());
    }
  }

  record PreviewView(QuestionView question, SolutionView solution) {}

  private static final String PATH = "/classes/{class}/assignments";

  @Override
  public void register(Routes routes) {
    routes.get(PATH, Access.CLASS_STAFF, this::list);
    routes.post(PATH, Access.CLASS_INSTRUCTOR, this::assignReadyMade);
    routes.get(PATH + "/new", Access.CLASS_INSTRUCTOR, ctx -> edit(ctx, blank(ctx)));
    routes.post(PATH + "/new", Access.CLASS_INSTRUCTOR, ctx -> save(ctx, blank(ctx)));
    routes.get(
        PATH + "/{assignment}/edit",
        Access.CLASS_INSTRUCTOR,
        ctx -> edit(ctx, coursework.assignments().named(ctx)));
    routes.post(
        PATH + "/{assignment}/edit",
        Access.CLASS_INSTRUCTOR,
        ctx -> save(ctx, coursework.assignments().named(ctx)));
    routes.get("/exercises/{exercise}", Access.INSTRUCTOR, this::preview);
  }

  private void list(Context ctx) {
    Membership me = Membership.of(ctx);
    List<Assignment> assignments = coursework.assignments().of(me.course());
    List<Card> cards =
        assignments.stream()
            .map(
                each ->
                    new Card(
                        each,
                        new Schedule(me.course(), each.terms(), coursework.clock().instant())))
            .toList();
    pages.page(
        ctx,
        "coursework/list",
        new ListView(
            me,
            cards,
            readyMade(assignments),
            courses.students(me.course()).size(),
            Requests.origin(ctx)));
  }

  private List<ReadyMade> readyMade(List<Assignment> existing) {
    return Syllabus.UNITS.stream()
        .map(
            unit ->
                new ReadyMade(
                    unit,
                    unit.lessons().stream()
                        .flatMap(lesson -> bank.forLesson(lesson.id()).stream())
                        .filter(Exercise::readyMade)
                        .toList(),
                    existing.stream()
                        .anyMatch(assignment -> assignment.title().equals(unit.title()))))
        .filter(set -> !set.exercises().isEmpty())
        .toList();
  }

  private void assignReadyMade(Context ctx) {
    Assignment blank = blank(ctx);
    Course course = blank.course();
    String unit = Form.of(ctx).text("unit");
    ReadyMade set =
        coursework
            .database()
            .write(
                handle -> {
                  // The class's row lock makes a double click see the first click's assignment.
                  handle.execute("UPDATE course SET name = name WHERE id = ?", course.id());
                  ReadyMade found =
                      readyMade(coursework.assignments().of(course)).stream()
                          .filter(each -> each.unit().id().equals(unit))
                          .findFirst()
                          .orElseThrow(NotFoundResponse::new);
                  if (!found.assigned()) {
                    List<Item> items =
                        found.exercises().stream()
                            .map(exercise -> new Item(Tokens.id(), exercise, exercise.points()))
                            .toList();
                    coursework
                        .assignments()
                        .save(
                            new Assignment(
                                blank.id(), course, found.unit().title(), blank.policy(), items));
                  }
                  return found;
                });
    Redirects.to(
        ctx,
        course.path() + "/assignments",
        Words.quote(set.unit().title())
            + " is assigned. Open it to change its dates or exercises.");
  }

  private void edit(Context ctx, Assignment assignment) {
    AssignmentForm form = new AssignmentForm(assignment, bank);
    show(ctx, form, form.filled());
  }

  private void save(Context ctx, Assignment before) {
    Fields fields = new Fields(Form.of(ctx));
    AssignmentForm form = new AssignmentForm(before, bank);
    Optional<String> next =
        fields.value("do").equals("delete")
            ? fields.attempt(
                () -> {
                  coursework.assignments().delete(before);
                  return before.course().path() + "/assignments";
                })
            : form.read(fields)
                .flatMap(
                    after ->
                        fields.attempt(
                            () -> {
                              coursework.assignments().save(after);
                              return after.staffPath();
                            }));
    next.ifPresentOrElse(
        path ->
            Redirects.to(ctx, path, fields.value("do").equals("delete") ? "Deleted." : "Saved."),
        () -> show(ctx, form, fields));
  }

  private void show(Context ctx, AssignmentForm form, Fields fields) {
    List<Exercise> offered = form.offered();
    List<Topic> topics =
        Syllabus.LESSONS.stream()
            .map(
                lesson -> {
                  List<Exercise> exercises =
                      offered.stream()
                          .filter(exercise -> exercise.lesson().equals(lesson.id()))
                          .toList();
                  return new Topic(
                      lesson,
                      exercises,
                      exercises.stream()
                          .anyMatch(exercise -> fields.form().has("pick:" + exercise.id())));
                })
            .toList();
    pages.page(
        ctx, "coursework/form", new FormView(Membership.of(ctx), form.before(), fields, topics));
  }

  private void preview(Context ctx) {
    Exercise exercise = bank.find(ctx.pathParam("exercise")).orElseThrow(NotFoundResponse::new);
    Variant variant = exercise.draw(ThreadLocalRandom.current().nextLong());
    pages.pageOrFragment(
        ctx,
        "coursework/preview",
        "swap",
        new PreviewView(QuestionView.blank(exercise, variant), SolutionView.of(exercise, variant)));
  }

  private Assignment blank(Context ctx) {
    Course course = Membership.of(ctx).course();
    return new Assignment(
        Tokens.id(),
        course,
        "",
        Policy.usual(LocalDateTime.ofInstant(coursework.clock().instant(), course.zone())),
        List.of());
  }
}
