package org.variatelab;

import java.time.Clock;
import java.util.List;
import org.variatelab.account.Account;
import org.variatelab.account.Accounts;
import org.variatelab.account.Links;
import org.variatelab.cli.BaseUrl;
import org.variatelab.cli.CommandFailure;
import org.variatelab.cli.Storage;
import org.variatelab.db.Database;
import org.variatelab.input.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lets a locked-out instructor back in. It works while the site is serving. */
@Command(
    name = "rescue",
    description = "Print a one-time link that sets a new password for an account.")
final class RescueCommand implements Runnable {
  @Parameters(
      paramLabel = "USERNAME",
      description = "The email or username that the account signs in with")
  private String username = "";

  @Mixin private Storage storage = new Storage();
  @Mixin private BaseUrl baseUrl = new BaseUrl();

  @Override
  public void run() {
    String site = baseUrl.get().isEmpty() ? "http://127.0.0.1:7070" : baseUrl.get();
    try (Database database = storage.openExisting()) {
      Accounts accounts = new Accounts(database, Clock.systemUTC());
      Account account = accounts.named(username).orElseThrow(() -> unknown(accounts));
      System.out.println(
          "Open this link within 2 days to set a new password for " + account.username() + ":");
      System.out.println(site + new Links(database, Clock.systemUTC()).reset(account));
      if (baseUrl.get().isEmpty()) {
        System.out.println("If the site has another address, change the start of the link.");
      }
    }
  }

  private CommandFailure unknown(Accounts accounts) {
    List<String> known = accounts.instructors().stream().map(Account::username).toList();
    String help =
        known.isEmpty()
            ? "There is no instructor yet; serve prints a setup link."
            : "The instructors are " + Words.series(known, "and") + ".";
    return new CommandFailure("No account has the username " + username + ". " + help);
  }
}
