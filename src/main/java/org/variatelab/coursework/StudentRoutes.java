package org.variatelab.coursework;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.time.Instant;
import java.util.List;
import org.variatelab.course.Membership;
import org.variatelab.question.Points;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/** What is due, and the grades so far. Staff who open these pages see them as a student would. */
public record StudentRoutes(Coursework coursework, Pages pages) implements Feature {
  record Card(Report report, Schedule schedule) {}

  record Group(String title, List<Card> cards) {}

  record WorkView(Membership membership, List<Group> groups, String total) {
    public boolean mayOpen(Card card) {
      return !card.schedule().isUpcoming() || membership.isStaff();
    }
  }

  record AssignmentView(Membership membership, Report report, Schedule schedule) {}

  @Override
  public void register(Routes routes) {
    routes.get("/classes/{class}", Access.CLASS_MEMBER, this::home);
    routes.get("/classes/{class}/work", Access.CLASS_MEMBER, this::work);
    routes.get("/classes/{class}/work/{assignment}", Access.CLASS_MEMBER, this::assignment);
  }

  /** The assignment in the path. Until it opens, only staff may see what is in it. */
  static Assignment visible(Coursework coursework, Context ctx) {
    Assignment assignment = coursework.assignments().named(ctx);
    Terms terms = assignment.terms();
    if (!Membership.of(ctx).isStaff()
        && terms.phase(coursework.clock().instant()) == Terms.Phase.UPCOMING) {
      throw new ForbiddenResponse(
          "This assignment opens " + assignment.course().time(terms.opens()) + ".");
    }
    return assignment;
  }

  private void home(Context ctx) {
    Membership me = Membership.of(ctx);
    Redirects.to(ctx, me.course().path() + (me.isStaff() ? "/overview" : "/work"));
  }

  private void work(Context ctx) {
    Membership me = Membership.of(ctx);
    Instant now = coursework.clock().instant();
    Ledger ledger = Ledger.of(coursework.database(), me.course(), me.account());
    List<Card> cards =
        coursework.assignments().of(me.course()).stream()
            .map(assignment -> ledger.report(assignment, me.account()))
            .map(report -> new Card(report, new Schedule(me.course(), report.terms(), now)))
            .toList();
    List<Group> groups =
        List.of(
            new Group(
                "Open now",
                cards.stream().filter(card -> card.schedule().phase().takesAnswers()).toList()),
            new Group(
                "Coming up",
                cards.stream()
                    .filter(card -> card.schedule().phase() == Terms.Phase.UPCOMING)
                    .toList()),
            new Group(
                "Closed",
                cards.stream()
                    .filter(card -> card.schedule().phase() == Terms.Phase.CLOSED)
                    .toList()));
    List<Report> reports =
        cards.stream()
            .filter(card -> card.schedule().phase() != Terms.Phase.UPCOMING)
            .map(Card::report)
            .toList();
    double possible = Total.possible(reports, now);
    pages.page(
        ctx,
        "coursework/work",
        new WorkView(
            me,
            groups.stream().filter(group -> !group.cards().isEmpty()).toList(),
            possible == 0 ? "" : Points.outOf(Total.points(reports), possible)));
  }

  private void assignment(Context ctx) {
    Membership me = Membership.of(ctx);
    Report report = coursework.report(visible(coursework, ctx), me.account());
    pages.page(
        ctx,
        "coursework/assignment",
        new AssignmentView(
            me, report, new Schedule(me.course(), report.terms(), coursework.clock().instant())));
  }
}
