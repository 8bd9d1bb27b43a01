package org.variatelab.account;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.UnauthorizedResponse;
import java.util.Map;
import java.util.Optional;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Requests;
import org.variatelab.web.Routes;

/** Signing in and out, and one's own account. */
public final class SignInRoutes implements Feature {
  record SignInView(Fields fields, boolean demo) {}

  record AccountView(Account account, Fields fields) {}

  private static final String HOME = "/classes";
  private static final int MOST_HELD = 100_000;

  private final Accounts accounts;
  private final Sessions sessions;
  private final Throttle throttle;
  private final Pages pages;
  private final boolean demo;

  public SignInRoutes(Accounts accounts, Sessions sessions, Pages pages, boolean demo) {
    this.demo = demo;
    this.accounts = accounts;
    this.sessions = sessions;
    this.throttle = new Throttle(accounts.database(), accounts.clock());
    this.pages = pages;
  }

  @Override
  public void register(Routes routes) {
    routes.get(
        "/sign-in", Access.ANYONE, ctx -> show(ctx, new Fields(Form.of(ctx).only("next"::equals))));
    routes.postWithPassword("/sign-in", Access.ANYONE, this::signIn);
    routes.post("/sign-out", Access.ANYONE, this::signOut);
    routes.get(
        "/account",
        Access.SIGNED_IN,
        ctx -> showAccount(ctx, new Fields(new Form(Map.of("name", Account.of(ctx).name())))));
    routes.postWithPassword("/account", Access.SIGNED_IN, this::changeAccount);
  }

  /**
   * Answers a visitor who needs to sign in. A form that they sent rides along, so nothing is lost.
   */
  public void challenge(Context ctx) {
    if (Requests.isApi(ctx) || Requests.isBackground(ctx)) {
      throw new UnauthorizedResponse("You need to sign in first.");
    }
    if (!ctx.method().equals(HandlerType.POST)) {
      String next = ctx.path() + (ctx.queryString() == null ? "" : "?" + ctx.queryString());
      Redirects.to(
          ctx, "/sign-in?" + new Form(Map.of("next", Redirects.local(next, HOME))).query());
      return;
    }
    String held =
        Form.of(ctx).only(name -> !name.contains("password") && !name.equals("csrf")).query();
    if (Requests.isHtmx(ctx)) {
      ctx.header("HX-Retarget", "main")
          .header("HX-Reselect", "main")
          .header("HX-Reswap", "outerHTML show:window:top");
    } else {
      ctx.status(HttpStatus.UNAUTHORIZED);
    }
    show(
        ctx,
        new Fields(
            new Form(Map.of("next", ctx.path(), "held", held.length() > MOST_HELD ? "" : held))));
  }

  private void signIn(Context ctx) {
    Fields fields = new Fields(Form.of(ctx));
    String username =
        Accounts.normalized(
            fields.line("username", "The email or username", Registration.LONGEST_NAME));
    Optional<Account> account =
        fields.isValid() ? authenticate(ctx, fields, username, "password") : Optional.empty();
    if (account.isEmpty()) {
      show(ctx, fields);
      return;
    }
    String next = Redirects.local(fields.value("next"), HOME);
    sessions.start(
        ctx,
        account.get(),
        next,
        fields.value("held").length() > MOST_HELD ? "" : fields.value("held"));
    Redirects.to(ctx, next);
  }

  private Optional<Account> authenticate(
      Context ctx, Fields fields, String username, String field) {
    if (!throttle.allows(username, Requests.address(ctx))) {
      ctx.status(HttpStatus.TOO_MANY_REQUESTS);
      fields.refuse(
          field,
          "There have been too many tries for this account. Wait "
              + Throttle.WINDOW.toMinutes()
              + " minutes, or ask your instructor for a reset link.");
      return Optional.empty();
    }
    Optional<Account> account = accounts.authenticate(username, fields.value(field));
    account.ifPresentOrElse(
        found -> throttle.forget(username, Requests.address(ctx)),
        () ->
            fields.refuse(
                field, "That password does not go with that email or username. Check both."));
    return account;
  }

  private void signOut(Context ctx) {
    sessions.end(ctx);
    Redirects.to(ctx, "/", "You are signed out.");
  }

  private void changeAccount(Context ctx) {
    Account account = Account.of(ctx);
    Fields fields = new Fields(Form.of(ctx));
    String name = fields.line("name", "Your name", Registration.LONGEST_NAME);
    String password = fields.value("password").isEmpty() ? "" : Passwords.read(fields);
    if (!fields.isValid()
        || (!password.isEmpty()
            && authenticate(ctx, fields, account.username(), "current-password").isEmpty())) {
      showAccount(ctx, fields);
      return;
    }
    accounts.rename(account, name);
    if (!password.isEmpty()) {
      accounts.setPassword(account, Passwords.hash(password));
      sessions.start(ctx, account);
    }
    Redirects.to(
        ctx,
        "/account",
        password.isEmpty() ? "Saved." : "Saved. You are signed out everywhere else.");
  }

  private void show(Context ctx, Fields fields) {
    pages.page(ctx, "account/sign-in", new SignInView(fields, demo));
  }

  private void showAccount(Context ctx, Fields fields) {
    pages.page(ctx, "account/account", new AccountView(Account.of(ctx), fields));
  }
}
