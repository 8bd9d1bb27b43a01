package org.variatelab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.variatelab.engine.Parameter.Option;
import org.variatelab.input.Raw;
import org.variatelab.method.generator.Source;

/** The lab's choice of where its random numbers come from. */
final class SourceField {
  private static final List<Option> PRESETS =
      Source.GENERATORS.stream()
          .flatMap(
              generator ->
                  generator.presets().stream()
                      .map(
                          preset ->
                              Option.of(Source.spell(generator, preset.params()), preset.title())))
          .toList();

  private SourceField() {}

  /** Empty where the site's own generator is to be used. */
  static Optional<Source> chosen(LabState state) {
    return state.form().has(LabState.SOURCE) && state.method().role().takesNumbers()
        ? Optional.of(
            Source.read(
                LabState.SOURCE,
                new Raw.Text(state.form().text(LabState.SOURCE)),
                state.decimalMark()))
        : Optional.empty();
  }

  static FieldView view(LabState state, Messages messages) {
    String value = state.form().text(LabState.SOURCE);
    List<Option> options = new ArrayList<>(List.of(Option.of("", "The site’s own")));
    options.addAll(PRESETS);
    if (options.stream().noneMatch(option -> option.value().equals(value))) {
      options.add(Option.of(value, "Yours: " + value));
    }
    return new FieldView(
        "choice",
        LabState.SOURCE,
        "Generator",
        "",
        value,
        "",
        options,
        messages.error(LabState.SOURCE),
        "",
        List.of(),
        "");
  }
}
