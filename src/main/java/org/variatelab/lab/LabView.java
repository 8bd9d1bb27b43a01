package org.variatelab.lab;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.RandomNumbers;
import org.variatelab.engine.Step;
import org.variatelab.engine.Trace;
import org.variatelab.figure.Portrait;
import org.variatelab.input.NumberList;
import org.variatelab.input.Raw;
import org.variatelab.marking.Mark;
import org.variatelab.question.StepField;

/** The page on which hand work is checked. */
record LabView(
    Shell shell,
    FieldView numbers,
    List<FieldView> drawing,
    FieldView more,
    List<RowView> rows,
    boolean revealed,
    String summary,
    Method.Role role,
    Step output,
    @Nullable TraceView trace,
    Portrait portrait,
    String announcement) {

  static LabView of(LabState given, Messages messages, boolean justChecked) {
    Setup setup = new Setup(given, messages);
    Method.Role role = given.method().role();
    Optional<NumberList> numbers = numbers(given, messages);
    Optional<Worksheet> sheet =
        setup
            .model()
            .flatMap(
                model ->
                    numbers.flatMap(
                        list ->
                            messages.attempt(() -> worksheet(given, model, list, justChecked))));
    LabState state =
        sheet
            .map(Worksheet::selectedFrame)
            .map(frame -> given.with(LabState.ROW, frame.row()).with(LabState.STEP, frame.shown()))
            .orElse(given);
    List<RowView> rows =
        state.layout() == Layout.EXAMPLE ? List.of() : sheet.map(Worksheet::rows).orElse(List.of());
    TraceView trace = sheet.map(Worksheet::traceView).orElse(null);
    String summary = sheet.map(Worksheet::summary).orElse("");
    String announcement =
        justChecked || trace == null ? verdicts(summary, rows) : trace.announcement();
    return new LabView(
        Shell.of(state, "", setup, messages, fieldNames(state, rows)),
        numbersField(state, numbers, messages),
        List.of(
            SourceField.view(state, messages),
            field(
                state,
                messages,
                LabState.DRAW_COUNT,
                "How many",
                Integer.toString(Actions.usualCount(role))),
            field(state, messages, LabState.DRAW_SEED, "Seed", "any")),
        field(state, messages, LabState.MORE, "Next random number", ""),
        rows,
        sheet.map(Worksheet::isRevealed).orElse(false),
        summary,
        role,
        given.method().steps().get(given.method().steps().size() - 1),
        trace,
        role == Method.Role.VARIATES && state.layout() == Layout.FULL
            ? setup.model().map(Model::portrait).orElse(Portrait.NONE)
            : Portrait.NONE,
        messages.firstError().isEmpty() ? announcement : messages.firstError());
  }

  private static Optional<NumberList> numbers(LabState state, Messages messages) {
    if (!state.method().role().takesNumbers()) {
      return Optional.of(new NumberList(List.of(), List.of()));
    }
    Raw typed = new Raw.Text(state.form().text(LabState.R));
    return state.form().has(LabState.R)
        ? messages.attempt(() -> RandomNumbers.read(typed, state.decimalMark()))
        : Optional.empty();
  }

  private static Worksheet worksheet(
      LabState state, Model model, NumberList numbers, boolean justChecked) {
    return new Worksheet(
        state, Trace.of(model, RandomNumbers.forModel(model, numbers)), numbers, justChecked);
  }

  private static Set<String> fieldNames(LabState state, List<RowView> rows) {
    Set<String> names = new HashSet<>();
    if (state.layout() == Layout.FULL && state.method().role().takesNumbers()) {
      names.addAll(List.of(LabState.R, LabState.SOURCE, LabState.DRAW_COUNT, LabState.DRAW_SEED));
    }
    rows.stream().flatMap(RowView::fields).forEach(field -> names.add(field.key()));
    if (rows.stream().anyMatch(RowView::needsMore)) {
      names.add(LabState.MORE);
    }
    return names;
  }

  private static FieldView numbersField(
      LabState state, Optional<NumberList> numbers, Messages messages) {
    List<String> notes = messages.notes(LabState.R);
    numbers.ifPresent(list -> notes.addAll(list.notes()));
    return new FieldView(
        "list",
        LabState.R,
        "Random numbers",
        "Type or paste them, with spaces, commas or line ends between.",
        state.form().text(LabState.R),
        "",
        List.of(),
        messages.error(LabState.R),
        numbers.map(Setup::asRead).orElse(""),
        notes,
        "");
  }

  private static FieldView field(
      LabState state, Messages messages, String name, String label, String placeholder) {
    return FieldView.number(
        name, label, state.form().text(name), placeholder, messages.error(name));
  }

  private static String verdicts(String summary, List<RowView> rows) {
    StringBuilder words =
        new StringBuilder(summary.isEmpty() ? "No answers to check yet." : summary);
    for (RowView row : rows) {
      for (StepField field : row.fields().toList()) {
        Mark mark = field.mark();
        if (mark != null && mark.credit() < 1) {
          words.append(
              " Row %d, %s: %s. %s"
                  .formatted(row.number(), field.label(), mark.verdict().title(), mark.message()));
        }
      }
    }
    return words.toString();
  }

  public boolean isDrawing() {
    return drawing.stream().anyMatch(field -> !field.value().isEmpty());
  }

  public int firstRow() {
    return rows.get(0).number();
  }

  public int lastRow() {
    return rows.get(rows.size() - 1).number();
  }

  public int previousPage() {
    return firstRow() - Worksheet.ROWS_A_PAGE;
  }

  public boolean wantsDigits() {
    return output.kind() == Step.Kind.REAL || role == Method.Role.TEST;
  }

  /** Whether a row is one variate beside its random numbers, and not a list of named answers. */
  public boolean makesVariates() {
    return role == Method.Role.VARIATES;
  }

  /** What a row gives, for headings and buttons. */
  public String noun() {
    return role == Method.Role.GENERATOR
        ? "number"
        : output.label().startsWith("Arrival") ? "arrival" : "variate";
  }
}
