package org.variatelab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.variatelab.engine.Model;
import org.variatelab.engine.RandomNumbers;
import org.variatelab.engine.Trace;
import org.variatelab.input.NumberList;
import org.variatelab.input.Raw;
import org.variatelab.web.Form;
import org.variatelab.web.Patch;
import org.variatelab.worksheet.WorkTable;

/** A lab's problem, read and marked, from which come the page or just its new marks. */
record Checked(
    LabState state,
    Setup setup,
    Optional<NumberList> numbers,
    Optional<Worksheet> sheet,
    Optional<WorkTable> table) {

  static Checked of(LabState state, Messages messages) {
    Setup setup = new Setup(state, messages);
    Optional<NumberList> numbers = numbers(state, messages);
    Optional<Worksheet> sheet =
        setup
            .model()
            .flatMap(
                model ->
                    numbers.flatMap(list -> messages.attempt(() -> worksheet(state, model, list))));
    return new Checked(state, setup, numbers, sheet, sheet.flatMap(Worksheet::table));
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

  private static Worksheet worksheet(LabState state, Model model, NumberList numbers) {
    return new Worksheet(state, Trace.of(model, RandomNumbers.forModel(model, numbers)), numbers);
  }

  String shape() {
    return table.map(WorkTable::shape).orElse("")
        + sheet.map(Worksheet::outcome).orElse("").length();
  }

  /** Whether the page that sent this form needs nothing but the marks. A trace draws the answer. */
  boolean changesOnlyMarks(Form sent) {
    return table.isPresent()
        && state.isShownBy(sent)
        && sent.text(LabState.SHAPE).equals(shape())
        && sent.count(LabState.STEP, 0) == 0
        && !sent.has(LabState.MORE);
  }

  List<Patch> marks() {
    List<Patch> patches = new ArrayList<>(table.orElseThrow().marks());
    patches.add(new Patch(state.id() + "-summary", "lab/rows", "summary", summary()));
    return patches;
  }

  String summary() {
    return sheet.map(Worksheet::summary).orElse("");
  }

  /** What a screen reader hears after a check. */
  String verdicts() {
    return (summary().isEmpty() ? "No answers to check yet." : summary())
        + table.stream()
            .flatMap(shown -> shown.blocks().stream())
            .flatMap(
                block ->
                    block.remarks().stream()
                        .map(
                            remark ->
                                " Row %d, %s: %s. %s"
                                    .formatted(
                                        block.number(),
                                        remark.label(),
                                        remark.badge().title(),
                                        remark.text())))
            .collect(Collectors.joining());
  }
}
