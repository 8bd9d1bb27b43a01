package org.variatelab;

import java.nio.file.Path;
import org.variatelab.cli.CommandFailure;
import org.variatelab.cli.DataLock;
import org.variatelab.cli.Storage;
import org.variatelab.db.Backups;
import org.variatelab.db.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Copies a SQLite site into an empty PostgreSQL database. The SQLite file stays as it is. */
@Command(
    name = "move",
    description =
        "Copy everything from SQLite (--data) to an empty PostgreSQL database (--database).")
final class MoveCommand implements Runnable {
  @Mixin private Storage storage = new Storage();

  @Override
  @SuppressWarnings("try") // The lock is only held.
  public void run() {
    if (!storage.isPostgresql()) {
      throw new CommandFailure(
          "Give --database, the URL of the empty PostgreSQL database to move to.");
    }
    Path source = storage.existingFile();
    // Work that a running server took after the copy would be left behind.
    try (DataLock unused = storage.lockAlone();
        Database target = storage.open()) {
      Backups.Contents held = Backups.Contents.of(target);
      if (held.accounts() > 0) {
        throw new CommandFailure(
            "That database holds " + held.text() + ", so nothing was moved. Give an empty one.");
      }
      Backups.Contents moved =
          Storage.attempt("Nothing was moved", () -> Backups.toPostgresql(source, target));
      System.out.println("Moved " + moved.text() + ". Serve with the same --database from now on.");
    }
  }
}
