package org.variatelab.course;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.variatelab.account.Account;
import org.variatelab.account.Role;

/** Someone's place in a class. */
public record Membership(Course course, Account account, Role role) {
  private static final String ATTRIBUTE = "membership";

  /** A link to one of the staff's pages of the class. */
  public record Tab(String title, String address, boolean current) {}

  /** The place of whoever is signed in, in the class that the route's path names. */
  public static Membership of(Context ctx) {
    return Objects.requireNonNull(ctx.attribute(ATTRIBUTE));
  }

  public void attachTo(Context ctx) {
    ctx.attribute(ATTRIBUTE, this);
  }

  public boolean isStaff() {
    return role.isStaff();
  }

  public boolean isInstructor() {
    return role == Role.INSTRUCTOR;
  }

  /** The staff's pages that are open to them. The current one is named by the end of its path. */
  public List<Tab> tabs(String current) {
    return Stream.of("Overview", "Gradebook", "Assignments", "People", "Log", "Settings")
        .filter(title -> isInstructor() || !title.equals("Settings"))
        .map(
            title -> {
              String page = title.toLowerCase(Locale.ROOT);
              return new Tab(title, course.path() + "/" + page, page.equals(current));
            })
        .toList();
  }
}
