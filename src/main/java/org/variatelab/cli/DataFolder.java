package org.variatelab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The --data flag. */
public final class DataFolder {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "data",
      description = "Folder for stored data, made if missing (default: data) [VARIATE_LAB_DATA]")
  private Path folder = Path.of("data");

  /** Makes sure that the folder is there and can be written to. */
  public Path prepare() {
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
