package org.variatelab.course;

import io.javalin.http.Context;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.variatelab.account.Account;
import org.variatelab.account.Links;
import org.variatelab.account.Role;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/** One's own classes, making one, and its settings. */
public record CourseRoutes(Courses courses, Links links, Audit audit, Pages pages)
    implements Feature {
  record ListView(
      List<Membership> memberships,
      boolean instructor,
      Fields fields,
      List<String> zones,
      String invitation) {}

  record SettingsView(Membership membership, Fields fields, List<String> zones) {}

  @Override
  public void register(Routes routes) {
    routes.get("/classes", Access.SIGNED_IN, ctx -> list(ctx, Fields.blank(), ""));
    routes.post("/classes", Access.INSTRUCTOR, this::createOrInvite);
    routes.get("/classes/{class}/settings", Access.CLASS_INSTRUCTOR, this::showSettings);
    routes.post("/classes/{class}/settings", Access.CLASS_INSTRUCTOR, this::changeSettings);
  }

  private void list(Context ctx, Fields fields, String invitation) {
    Account account = Account.of(ctx);
    pages.page(
        ctx,
        "course/list",
        new ListView(
            courses.memberships(account),
            account.role() == Role.INSTRUCTOR,
            fields,
            Zones.NAMES,
            invitation));
  }

  private void createOrInvite(Context ctx) {
    Fields fields = new Fields(Form.of(ctx));
    if (fields.value("do").equals("invite")) {
      list(ctx, Fields.blank(), Requests.origin(ctx) + links.invite(Role.INSTRUCTOR, null));
      return;
    }
    String name = fields.line("name", "The class’s name", Course.LONGEST_NAME);
    ZoneId zone = Zones.read(fields);
    if (fields.isValid()) {
      Redirects.to(ctx, courses.create(name, zone, Account.of(ctx)).path() + "/assignments");
    } else {
      list(ctx, fields, "");
    }
  }

  private void showSettings(Context ctx) {
    Course course = Membership.of(ctx).course();
    settings(
        ctx, new Fields(new Form(Map.of("name", course.name(), "zone", course.zone().getId()))));
  }

  private void changeSettings(Context ctx) {
    Course course = Membership.of(ctx).course();
    Fields fields = new Fields(Form.of(ctx));
    String name = fields.line("name", "The class’s name", Course.LONGEST_NAME);
    ZoneId zone = Zones.read(fields);
    if (fields.isValid()) {
      courses.update(course, name, zone);
      if (!zone.equals(course.zone())) {
        audit.log(
            Membership.of(ctx),
            null,
            "Changed the time zone from " + course.zone() + " to " + zone + ".");
      }
      Redirects.to(ctx, course.path() + "/settings", "Saved.");
    } else {
      settings(ctx, fields);
    }
  }

  private void settings(Context ctx, Fields fields) {
    pages.page(ctx, "course/settings", new SettingsView(Membership.of(ctx), fields, Zones.NAMES));
  }
}
