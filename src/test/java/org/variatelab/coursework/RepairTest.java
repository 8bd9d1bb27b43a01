package org.variatelab.coursework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.variatelab.coursework.OneExercise.COLOURS;
import static org.variatelab.coursework.OneExercise.TRIPS;
import static org.variatelab.coursework.OneExercise.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.Campus;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Variant;

class RepairTest {
  private static final String CALLS =
      """
      title: Calls
      method: exponential
      params:
        rate: {one-of: [2, 4, 5]}
      prompt: The mean gap is {{rate}} minutes.
      """;

  private static Variant carried(String before, String after) {
    return new Repair(read(before), read(after)).carry(read(before).draw(1));
  }

  @Test
  void everyExerciseInTheBankCarriesItsVariantsOverATrivialEdit() {
    for (Exercise exercise : Campus.BANK.exercises()) {
      Variant given = exercise.draw(1);
      assertThat(new Repair(exercise, read(exercise.source() + "\n# Edited.")).carry(given))
          .as(exercise.id())
          .isEqualTo(given);
    }
  }

  @Test
  void aValueThatWasGivenToTheWrongParameterKeepsItsPlaceInThePrompt() {
    assertThat(carried(CALLS, CALLS.replace("rate", "mean")).values())
        .isEqualTo(Map.of("mean", read(CALLS).draw(1).values().get("rate")));

    String swapped =
        """
        title: Lives
        method: weibull
        params:
          shape: {one-of: [2, 3]}
          scale: {one-of: [5, 6]}
        prompt: The shape is {{scale}} and the scale {{shape}}.
        """;
    Map<String, List<String>> given = read(swapped).draw(1).values();
    assertThat(
            carried(
                    swapped,
                    swapped.replace(
                        "{{scale}} and the scale {{shape}}", "{{shape}} and the scale {{scale}}"))
                .values())
        .isEqualTo(Map.of("shape", given.get("scale"), "scale", given.get("shape")));
  }

  @Test
  void aDerivedValueIsWorkedOutAgainFromTheOneThatWasDrawn() {
    String hourly =
        """
        title: Calls
        method: exponential
        given:
          hourly: {one-of: [120]}
        params:
          rate: "{{hourly}}/6"
        prompt: There are {{hourly}} calls an hour.
        """;
    assertThat(carried(hourly, hourly.replace("/6", "/60").replace("120", "300")).values())
        .isEqualTo(Map.of("hourly", List.of("120"), "rate", List.of("2")));
  }

  @Test
  void choicesKeepTheirOrderWhenTheFileMovesOrRewordsThem() {
    String edited =
        COLOURS
            .replace("Blue", "?")
            .replace("Red", "Blue")
            .replace("?,", "Red,")
            .replace("Brown", "Tan");
    List<String> shown = read(COLOURS).pose(read(COLOURS).draw(1)).paper().choices();

    assertThat(read(edited).pose(carried(COLOURS, edited)).paper().choices())
        .isEqualTo(shown.stream().map(text -> text.replace("Brown", "Tan")).toList());
  }

  static Stream<Arguments> refusals() {
    String shown = TRIPS.replace("to 30", "to {{b}}");
    String hunt =
        CALLS.replace("{one-of: [2, 4, 5]}", "4").replace("{{rate}}", "4") + "kind: find-error";
    String counts = "title: Counts\nmethod: poisson\nparams: {mean: 0.2}\nprompt: Count them.\n";
    return Stream.of(
        Arguments.of(COLOURS, TRIPS, "another kind"),
        Arguments.of(COLOURS, COLOURS.replaceFirst(".*Brown.*\n", ""), "picked from 4 choices"),
        Arguments.of(
            COLOURS,
            COLOURS.replace("text: B", "text: Dark b").replace("Red", "Pink"),
            "Most of the choices"),
        Arguments.of(shown, shown.replace("b: 30", "b: 40"), "shown the number 30"),
        Arguments.of(
            TRIPS, TRIPS.replace("to 30 minutes", "to half an hour"), "shown the number 30"),
        Arguments.of(TRIPS, TRIPS + "given: {c: {from: 1, to: 5}}", "draws a new value, “c”"),
        Arguments.of(TRIPS, TRIPS.replace("b: 30", "b: 3"), "cannot be worked"),
        Arguments.of(TRIPS, TRIPS.replace("count: 3", "count: 4"), "run out"),
        Arguments.of(TRIPS, TRIPS.replace("count: 3", "count: 2"), "no place for answers"),
        Arguments.of(
            CALLS + "kind: working\nsteps: [x]", CALLS + "kind: working", "were not asked for"),
        Arguments.of(counts, counts.replace("0.2", "40"), "run out"),
        Arguments.of(hunt, hunt.replace("rate:", "mean:"), "made from the old parameters"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aCorrectionThatCannotKeepTheNumbersSaysWhy(String before, String after, String reason) {
    assertThatThrownBy(() -> carried(before, after))
        .isInstanceOf(Repair.Refusal.class)
        .hasMessageContaining(reason);
  }
}
