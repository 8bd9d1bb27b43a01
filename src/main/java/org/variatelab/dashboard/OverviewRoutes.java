package org.variatelab.dashboard;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.variatelab.course.Courses;
import org.variatelab.course.Membership;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.coursework.Coursework;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Pages;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/** The class at a glance: what to teach again, and whom to contact. */
public record OverviewRoutes(Coursework coursework, Courses courses, Pages pages)
    implements Feature {
  record OverviewView(
      Membership membership,
      String origin,
      int students,
      List<MistakeView> mistakes,
      List<Concern> concerns,
      List<Progression> assignments,
      Activity activity) {
    public List<Concern> concerns(int from, int to) {
      return concerns.stream().limit(to).skip(from).toList();
    }
  }

  @Override
  public void register(Routes routes) {
    routes.get("/classes/{class}/overview", Access.CLASS_STAFF, this::overview);
  }

  private void overview(Context ctx) {
    Membership me = Membership.of(ctx);
    ClassRecord record = ClassRecord.of(coursework, me.course(), courses.students(me.course()));
    Mistakes mistakes = new Mistakes(record);
    List<MistakeView> common = MistakeView.of(record, mistakes, coursework.submissions());
    Map<String, String> titles =
        common.stream().collect(Collectors.toMap(MistakeView::cause, MistakeView::title));
    int last = record.assignments().size() - 1;
    List<Progression> newestFirst =
        IntStream.rangeClosed(0, last).mapToObj(i -> Progression.of(record, last - i)).toList();
    pages.pageOrFragment(
        ctx,
        "dashboard/overview",
        "swap",
        new OverviewView(
            me,
            Requests.origin(ctx),
            record.students().size(),
            common,
            Concern.of(record, mistakes, titles),
            newestFirst,
            Activity.of(record)));
  }
}
