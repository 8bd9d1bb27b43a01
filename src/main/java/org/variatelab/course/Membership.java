package org.variatelab.course;

import io.javalin.http.Context;
import java.util.Objects;
import org.variatelab.account.Account;
import org.variatelab.account.Role;

/** Someone's place in a class. */
public record Membership(Course course, Account account, Role role) {
  private static final String ATTRIBUTE = "membership";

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
}
