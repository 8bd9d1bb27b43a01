package org.variatelab.course;

import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import org.variatelab.account.Account;
import org.variatelab.account.Accounts;
import org.variatelab.account.Registration;
import org.variatelab.account.Role;
import org.variatelab.account.Sessions;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/** Joining a class by its code or link, which is also how a student gets an account. */
public record JoinRoutes(Courses courses, Accounts accounts, Sessions sessions, Pages pages)
    implements Feature {
  record CodeView(Fields fields) {}

  record JoinView(Course course, Fields fields) {}

  @Override
  public void register(Routes routes) {
    routes.get("/join", Access.ANYONE, this::askForCode);
    routes.get(
        "/join/{code}",
        Access.ANYONE,
        ctx ->
            open(ctx, ctx.pathParam("code"))
                .ifPresent(course -> show(ctx, course, Fields.blank())));
    routes.postWithPassword(
        "/join/{code}",
        Access.ANYONE,
        ctx -> open(ctx, ctx.pathParam("code")).ifPresent(course -> join(ctx, course)));
  }

  private void askForCode(Context ctx) {
    Form form = Form.of(ctx);
    if (form.has("code")) {
      open(ctx, form.text("code"))
          .ifPresent(course -> Redirects.to(ctx, "/join/" + course.spokenCode()));
    } else {
      pages.page(ctx, "course/code", new CodeView(Fields.blank()));
    }
  }

  /** The class, if it can be joined. Otherwise this answers the request. */
  private Optional<Course> open(Context ctx, String code) {
    Optional<Course> course = courses.withCode(code);
    Optional<Member> member =
        course.flatMap(
            found -> Account.signedIn(ctx).flatMap(account -> courses.member(found, account.id())));
    Fields fields = new Fields(new Form(Map.of("code", code)));
    if (course.isEmpty()) {
      fields.refuse(
          "code",
          "No class has this code. Check it, or ask your instructor whether it has changed.");
    } else if (member.isPresent() && member.get().active()) {
      Redirects.to(ctx, course.get().path());
      return Optional.empty();
    } else if (member.isPresent()) {
      fields.refuse(
          "code", "You have been removed from this class. Your instructor can put you back.");
    } else if (!course.get().joinOpen() || course.get().archived()) {
      fields.refuse(
          "code",
          "This class is closed to new students. Ask your instructor to open it, or sign in if you"
              + " have joined already.");
    }
    if (!fields.isValid()) {
      pages.page(ctx, "course/code", new CodeView(fields));
    }
    return course.filter(found -> fields.isValid());
  }

  private void join(Context ctx, Course course) {
    Fields fields = new Fields(Form.of(ctx));
    Optional<Account> account = Account.signedIn(ctx);
    if (account.isEmpty()) {
      account =
          Registration.read(fields)
              .flatMap(details -> fields.attempt(() -> accounts.create(details, Role.STUDENT)));
      account.ifPresent(made -> sessions.start(ctx, made));
    }
    if (account.isEmpty()) {
      show(ctx, course, fields);
      return;
    }
    courses.enrol(course.id(), account.get(), Role.STUDENT);
    Redirects.to(ctx, course.path() + "/work", "You have joined " + course.name() + ".");
  }

  private void show(Context ctx, Course course, Fields fields) {
    pages.page(ctx, "course/join", new JoinView(course, fields));
  }
}
