package org.variatelab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.variatelab.db.Database;
import picocli.CommandLine.Option;

/** The flags that say where the data are. */
public final class Storage {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "data",
      description =
          "Folder for the SQLite database, made if missing (default: data) [VARIATE_LAB_DATA]")
  private Path folder = Path.of("data");

  @Option(
      names = "--database",
      paramLabel = "URL",
      defaultValue = "",
      description =
          "Use PostgreSQL instead: jdbc:postgresql://host/name?user=...&password=..."
              + " [VARIATE_LAB_DATABASE]")
  private String url = "";

  /** Opens the database, making it if there is none. */
  public Database open() {
    if (!url.isEmpty() && !url.startsWith("jdbc:postgresql:")) {
      throw new CommandFailure(
          "--database takes a URL that starts with jdbc:postgresql://. For SQLite, use --data.");
    }
    Path prepared = url.isEmpty() ? prepareFolder() : folder;
    try {
      return url.isEmpty() ? Database.sqlite(prepared) : Database.postgresql(url);
    } catch (FlywayValidateException e) {
      throw new CommandFailure(
          "This database was made by another version of Variate Lab, probably a newer one. Run that"
              + " version.",
          e);
    } catch (RuntimeException e) {
      // The URL may hold a password, and some drivers repeat it.
      String reason = CommandFailure.rootCause(e).replaceAll("jdbc:\\S+", "that URL");
      throw new CommandFailure(
          "Cannot open the database "
              + (url.isEmpty() ? "in " + folder : "at --database")
              + ": "
              + reason,
          e);
    }
  }

  /** Opens a database that must be there already. */
  public Database openExisting() {
    if (url.isEmpty() && !Files.exists(folder.resolve(Database.SQLITE_FILE))) {
      throw new CommandFailure(
          "There is no database in "
              + folder
              + ". Give the same --data or --database as the server has.");
    }
    return open();
  }

  private Path prepareFolder() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "it is a file" : "it cannot be made";
      throw new CommandFailure(
          "Cannot use "
              + folder
              + " as the data folder: "
              + cause
              + ". Choose another with --data.",
          e);
    }
    if (!Files.isWritable(folder)) {
      throw new CommandFailure(
          "Cannot write to the data folder " + folder + ". Choose another with --data.");
    }
    return folder;
  }
}
