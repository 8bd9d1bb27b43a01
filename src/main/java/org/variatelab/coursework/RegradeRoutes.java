package org.variatelab.coursework;

import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.variatelab.account.Account;
import org.variatelab.course.Courses;
import org.variatelab.course.Membership;
import org.variatelab.exercise.Bank;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/**
 * Previews and applies a regrade: under today's marker, with one exercise corrected, or with one
 * dropped.
 */
public record RegradeRoutes(
    Coursework coursework, Courses courses, Function<Account, Bank> banks, Pages pages)
    implements Feature {
  record RefusalView(Assignment assignment, Item item, String reason) {}

  private static final String PATH = "/classes/{class}/assignments/{assignment}/regrade";

  @Override
  public void register(Routes routes) {
    routes.get(PATH, Access.CLASS_INSTRUCTOR, ctx -> regrade(ctx, false));
    routes.post(
        PATH,
        Access.CLASS_INSTRUCTOR,
        ctx -> regrade(ctx, Form.of(ctx).text("do").equals("apply")));
  }

  private void regrade(Context ctx, boolean apply) {
    Assignment before = coursework.assignments().named(ctx);
    Form form = Form.of(ctx).only(List.of("correct", "with", "drop")::contains);
    Optional<Item> changed = changedItem(ctx, before, form);
    Regrade regrade;
    try {
      regrade =
          new Regrade(
              coursework,
              before,
              changed.map(before::with).orElse(before),
              changed.isPresent() ? Regrade.Scope.CHANGED : Regrade.Scope.ALL,
              courses.students(before.course()));
    } catch (Repair.Refusal refusal) {
      pages.page(
          ctx,
          "coursework/refusal",
          new RefusalView(
              before,
              before.item(form.text("correct")).orElseThrow(),
              String.valueOf(refusal.getMessage())));
      return;
    }
    if (apply && regrade.apply(Membership.of(ctx), Form.of(ctx).text(RegradeView.PREVIEWED))) {
      Redirects.to(ctx, before.staffPath(), "Applied. " + regrade.summary());
    } else {
      pages.page(ctx, "coursework/regrade", new RegradeView(before, regrade, form, apply, false));
    }
  }

  private Optional<Item> changedItem(Context ctx, Assignment assignment, Form form) {
    if (form.has("correct")) {
      Replacement chosen =
          Replacement.offered(assignment, banks.apply(Account.of(ctx))).stream()
              .filter(
                  each ->
                      each.item().id().equals(form.text("correct"))
                          && each.exercise().id().equals(form.text("with")))
              .findFirst()
              .orElseThrow(
                  () ->
                      new ConflictResponse(
                          "That correction is not on offer: it has been applied already, or its"
                              + " exercise is gone. Open the assignment again."));
      return Optional.of(chosen.corrected(coursework.assignments().versions()));
    }
    if (form.has("drop")) {
      Item item = assignment.item(form.text("drop")).orElseThrow(NotFoundResponse::new);
      return Optional.of(new Item(item.id(), item.exercise(), item.points(), true));
    }
    return Optional.empty();
  }
}
