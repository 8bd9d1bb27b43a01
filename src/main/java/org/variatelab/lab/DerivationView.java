package org.variatelab.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.variatelab.density.Density;
import org.variatelab.density.DensityCharts;
import org.variatelab.derivation.Derivation;
import org.variatelab.figure.Figure;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/** The page on which a student's own F(x) and its inverse are checked. */
record DerivationView(Shell shell, List<Box> boxes, @Nullable Figure density, String announcement) {
  static final String PAGE = "/derivation";

  /** One of the two formulas, with its mark and its chart once it has been read. */
  record Box(FieldView field, @Nullable Mark mark, @Nullable Figure figure) {}

  static DerivationView of(LabState state, Messages messages) {
    Setup setup = new Setup(state, messages);
    Optional<Density> truth = setup.model().map(model -> (Density) model.law());
    Map<String, Derivation.Part> parts =
        truth
            .map(
                law ->
                    Derivation.mark(
                        law,
                        state.form().text(Derivation.CDF),
                        state.form().text(Derivation.INVERSE),
                        state.decimalMark()))
            .orElse(Map.of());
    List<Box> boxes =
        List.of(
            box(state, Derivation.CDF, Derivation.CDF_LABEL, Derivation.CDF_HELP, parts),
            box(
                state,
                Derivation.INVERSE,
                Derivation.INVERSE_LABEL,
                Derivation.INVERSE_HELP,
                parts));
    String verdicts =
        parts.entrySet().stream()
            .map(
                part ->
                    "%s: %s. %s"
                        .formatted(
                            part.getKey().equals(Derivation.CDF) ? "F" : "X",
                            part.getValue().mark().verdict().title(),
                            part.getValue().mark().feedback()))
            .collect(Collectors.joining(" "));
    return new DerivationView(
        Shell.of(state, PAGE, setup, messages, Set.of(Derivation.CDF, Derivation.INVERSE)),
        boxes,
        truth.map(DensityCharts::density).orElse(null),
        truth.isEmpty() ? messages.firstError() : verdicts);
  }

  private static Box box(
      LabState state, String name, String label, String help, Map<String, Derivation.Part> parts) {
    Derivation.Part part = parts.get(name);
    boolean unreadable = part != null && part.mark().verdict() == Verdict.UNREADABLE;
    FieldView field =
        new FieldView(
            "lines",
            name,
            label,
            help,
            state.form().text(name),
            "",
            List.of(),
            part != null && unreadable ? part.mark().feedback() : "",
            "",
            List.of(),
            part == null ? "" : part.tex());
    return part == null || unreadable
        ? new Box(field, null, null)
        : new Box(field, part.mark(), part.figure().orElse(null));
  }
}
