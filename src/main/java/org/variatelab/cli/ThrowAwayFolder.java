package org.variatelab.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.variatelab.db.Database;

/** A temporary folder for a database, which goes when the process ends. */
public final class ThrowAwayFolder {
  private ThrowAwayFolder() {}

  public static Database database() {
    try {
      Path folder = Files.createTempDirectory("variate-lab-demo");
      // These are deleted in reverse order, after the shutdown hooks have closed the database.
      folder.toFile().deleteOnExit();
      List.of("", "-wal", "-shm").stream()
          .map(suffix -> folder.resolve(Database.SQLITE_FILE + suffix).toFile())
          .forEach(File::deleteOnExit);
      return Database.sqlite(folder);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot make a temporary folder for the demo: " + CommandFailure.rootCause(e), e);
    }
  }
}
