package org.variatelab;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.variatelab.cli.CommandFailure;
import org.variatelab.course.Identity;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.roster.Roster;
import org.variatelab.table.Sheet;
import org.variatelab.table.Upload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands for class lists. */
@Command(name = "roster", description = "Work with class lists.")
final class RosterCommand {
  private static final String COLUMNS =
      "id, username, email, name, first, last or section for each column, and - for one to ignore";

  @Command(
      name = "preview",
      description = "Print a class list as it would be imported, as CSV in UTF-8.")
  void preview(
      @Option(
              names = "--columns",
              paramLabel = "LIST",
              defaultValue = "",
              description = "What the columns hold, if the headings do not say: " + COLUMNS)
          String columns,
      @Parameters(paramLabel = "FILE", description = "CSV, TSV or .xlsx") Path file)
      throws IOException {
    PrintStream remarks = new PrintStream(System.err, true, StandardCharsets.UTF_8);
    Roster roster;
    try {
      Upload upload = Upload.read(Roster.FIELD, bytes(file), Locale.getDefault());
      upload.notes().forEach(remarks::println);
      roster =
          new Roster(
              upload.text(), columns.isBlank() ? List.of() : List.of(columns.split(",", -1)));
    } catch (InputException e) {
      throw new CommandFailure(file + ": " + e.getMessage(), e);
    }
    if (!roster.doubt().isEmpty()) {
      throw new CommandFailure(
          file + ": " + roster.doubt() + " Say what they hold with --columns: " + COLUMNS + ".");
    }
    if (!roster.faults().isEmpty()) {
      throw new CommandFailure(file + ": " + String.join("\n" + file + ": ", roster.faults()));
    }
    roster.notes().forEach(remarks::println);
    Sheet sheet = new Sheet(List.of("id", "username", "email", "name", "section"));
    for (Roster.Entry entry : roster.entries()) {
      Identity student = entry.identity();
      sheet
          .row()
          .text(
              student.number(),
              student.login(),
              student.email(),
              student.name(),
              student.section());
    }
    sheet.print(System.out);
  }

  private static byte[] bytes(Path file) {
    try (var content = Files.newInputStream(file)) {
      return content.readNBytes(Limits.FILE_BYTES + 1);
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot read "
              + file
              + ": "
              + (Files.exists(file) ? CommandFailure.rootCause(e) : "there is no such file")
              + ".",
          e);
    }
  }
}
