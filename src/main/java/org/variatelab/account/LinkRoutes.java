package org.variatelab.account;

import io.javalin.http.Context;
import io.javalin.http.GoneResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.variatelab.account.Links.Link;
import org.variatelab.account.Links.Purpose;
import org.variatelab.web.Access;
import org.variatelab.web.Feature;
import org.variatelab.web.Fields;
import org.variatelab.web.Form;
import org.variatelab.web.Pages;
import org.variatelab.web.Redirects;
import org.variatelab.web.Routes;

/**
 * Where one-time links lead. Opening one only shows a form, so a chat's preview cannot spend it.
 */
public final class LinkRoutes implements Feature {
  /** What an invitation needs to know of classes. */
  public interface Classes {
    String nameOf(String courseId);

    void enrol(String courseId, Account account, Role role);
  }

  /** The purpose is "setup", "invite", "accept" (signed in already) or "reset". */
  /** With accepting, whoever is signed in takes up the invitation, and needs no new account. */
  record LinkView(Purpose purpose, boolean accepting, String subject, Fields fields) {
    public boolean isSetup() {
      return purpose == Purpose.SETUP;
    }

    public boolean isReset() {
      return purpose == Purpose.RESET;
    }

    public boolean isInvitation() {
      return purpose == Purpose.INVITE;
    }

    public boolean makesAnAccount() {
      return !isReset() && !accepting;
    }

    public boolean offersSignIn() {
      return isInvitation() && !accepting;
    }

    public String button() {
      return isReset() ? "Save and sign in" : accepting ? "Accept" : "Make my account";
    }
  }

  private final Accounts accounts;
  private final Sessions sessions;
  private final Links links;
  private final Classes classes;
  private final Pages pages;

  public LinkRoutes(
      Accounts accounts, Sessions sessions, Links links, Classes classes, Pages pages) {
    this.accounts = accounts;
    this.sessions = sessions;
    this.links = links;
    this.classes = classes;
    this.pages = pages;
  }

  @Override
  public void register(Routes routes) {
    routes.get("/link/{token}", Access.ANYONE, ctx -> show(ctx, link(ctx), Fields.blank()));
    routes.postWithPassword("/link/{token}", Access.ANYONE, this::redeem);
  }

  private void redeem(Context ctx) {
    Link link = link(ctx);
    Fields fields = new Fields(Form.of(ctx));
    Optional<Account> account =
        link.purpose() == Purpose.RESET ? reset(ctx, link, fields) : admit(ctx, link, fields);
    if (account.isEmpty()) {
      show(ctx, link, fields);
      return;
    }
    sessions.start(ctx, account.get());
    Redirects.to(ctx, "/classes", "Welcome, " + account.get().name() + ".");
  }

  private Optional<Account> reset(Context ctx, Link link, Fields fields) {
    String password = Passwords.read(fields);
    if (!fields.isValid()) {
      return Optional.empty();
    }
    String hash = Passwords.hash(password);
    return Optional.of(
        spending(
            ctx,
            link,
            () -> {
              Account owner = owner(link);
              accounts.setPassword(owner, hash);
              return owner;
            }));
  }

  private Optional<Account> admit(Context ctx, Link link, Fields fields) {
    Optional<Supplier<Account>> newcomer =
        accepter(ctx, link)
            .<Supplier<Account>>map(existing -> () -> existing)
            .or(
                () ->
                    Registration.read(fields)
                        .map(details -> () -> accounts.create(details, link.role())));
    return newcomer.flatMap(
        source ->
            fields.attempt(
                () ->
                    spending(
                        ctx,
                        link,
                        () -> {
                          Account account = source.get();
                          accounts.promote(account, link.role());
                          if (link.courseId() != null) {
                            classes.enrol(link.courseId(), account, link.role());
                          }
                          return account;
                        })));
  }

  /** If the work fails, the link is still good. */
  private Account spending(Context ctx, Link link, Supplier<Account> work) {
    return accounts
        .database()
        .write(
            () -> {
              if (!links.spend(ctx.pathParam("token"), link)) {
                throw spent();
              }
              return work.get();
            });
  }

  private void show(Context ctx, Link link, Fields fields) {
    String place = link.courseId() == null ? "Variate Lab" : classes.nameOf(link.courseId());
    String subject =
        switch (link.purpose()) {
          case SETUP -> "";
          case RESET -> owner(link).username();
          case INVITE -> place + " as " + link.role().title();
        };
    pages.page(
        ctx,
        "account/link",
        new LinkView(link.purpose(), accepter(ctx, link).isPresent(), subject, fields));
  }

  private static Optional<Account> accepter(Context ctx, Link link) {
    return Account.signedIn(ctx).filter(account -> link.purpose() == Purpose.INVITE);
  }

  private Account owner(Link link) {
    return accounts.find(Objects.requireNonNull(link.accountId())).orElseThrow(LinkRoutes::spent);
  }

  private Link link(Context ctx) {
    return links.find(ctx.pathParam("token")).orElseThrow(LinkRoutes::spent);
  }

  private static GoneResponse spent() {
    return new GoneResponse(
        "This link has been used, or has expired. Sign in if it was you who used it; otherwise ask"
            + " for a new one.");
  }
}
