package org.variatelab.demo;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import org.variatelab.account.Account;
import org.variatelab.account.Accounts;
import org.variatelab.account.Sessions;
import org.variatelab.course.Courses;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Form;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/** Signs in to the demo in one click. On any other server it is not there. */
public record DemoRoutes(boolean demo, Accounts accounts, Sessions sessions, Courses courses)
    implements Feature {
  @Override
  public void register(Routes routes) {
    routes.post("/demo", Access.ANYONE, this::enter);
  }

  private void enter(Context ctx) {
    String username =
        Form.of(ctx).text("as").equals("instructor") ? DemoClass.INSTRUCTOR : DemoClass.STUDENT;
    Account account =
        accounts.named(username).filter(found -> demo).orElseThrow(NotFoundResponse::new);
    sessions.start(ctx, account);
    Redirects.to(
        ctx,
        courses.memberships(account).stream()
            .reduce((newer, older) -> older)
            .map(first -> first.course().path())
            .orElse("/classes"));
  }
}
