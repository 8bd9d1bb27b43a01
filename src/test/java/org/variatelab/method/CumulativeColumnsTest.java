package org.variatelab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.engine.Model;
import org.variatelab.engine.Trace;

class CumulativeColumnsTest {
  private static Model bind(String method, String... params) {
    return Methods.catalogue().get(method).bind(Map.of(params[0], params[1], params[2], params[3]));
  }

  /** Each value is worked by hand: with 31 41 66 100 as counts, 1.5 + 0.5 (197.54 − 138)/100. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.31 0.41 0.66 1.00 | 1.75 | read as cumulative: on their own they are 0.31, 0.1, 0.25, 0.34.
          0 0.31 0.41 0.66 1 | 1.75 | read as cumulative
          31% 41% 66% 100% | 1.75 | read as cumulative
          30.5 41 66 100 | 1.75 | read as cumulative
          1/3 1/3 0.66 0.9999999999999999 | 1.75 | read as cumulative
          Cumulative: 31 41 66 100 | 1.75 | take the heading out
          Cum. count: 5 12 33 50 | 1.75 | on their own they are 5, 7, 21, 17.
          31 41 66 100 | 1.7977 | the count of its own class. If they are cumulative
          Non-cumulative: 31 41 66 100 | 1.7977 | the count of its own class
          0.62 0.82 1.32 2 | 1.7977 | add up to 4.76, not 1
          0 0 1 1 | 1.83 | the count of its own class
          0.3 0.1 0.2 0.2 | 1.66 | add up to 0.8, not 1
          1 1 1 1 | 1.66 |
          0 0 0 1 | 1.915 |
          0.1 0.2 0.3 0.4 | 1.7875 |
          10 20 30 40 | 1.7875 |
          """)
  void readsFrequenciesAsTheyAreMeant(String frequencies, double value, String warning) {
    Model model =
        bind("empirical-grouped", "edges", "0.25 0.5 1 1.5 2", "frequencies", frequencies);
    assertThat(Trace.of(model, new double[] {0.83}).values()[0]).isCloseTo(value, within(1e-12));
    if (warning == null) {
      assertThat(model.warnings()).isEmpty();
    } else {
      assertThat(model.warnings()).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5 0.8 1", "50 80 100", "50% 80% 100%", "0 1/2 4/5 1"})
  void probabilitiesAndWeightsMayBeCumulative(String column) {
    Model table = bind("discrete", "values", "3 5 9", "probabilities", column);
    assertThat(Trace.of(table, new double[] {0.5, 0.51, 0.8, 0.81}).values())
        .containsExactly(3, 5, 5, 9);
    assertThat(table.warnings()).singleElement().asString().contains("read as cumulative");

    String parts = "uniform a=0 b=1\nuniform a=2 b=3\nuniform a=4 b=5";
    Model mixture = bind("composition", "weights", column, "parts", parts);
    assertThat(Trace.of(mixture, new double[] {0.5, 0.5, 0.8, 0.5, 0.81, 0.5}).values())
        .containsExactly(0.5, 2.5, 4.5);
    assertThat(mixture.warnings()).singleElement().asString().contains("read as cumulative");
  }

  @Test
  void aPartOfAMixtureSaysSoToo() {
    String parts = "uniform a=0 b=1\ndiscrete values=1 2 probabilities=0.4 1";
    assertThat(bind("composition", "weights", "0.5 0.5", "parts", parts).warnings())
        .singleElement()
        .asString()
        .startsWith("Part 2: The probabilities rise to 1");
  }

  @ParameterizedTest
  @CsvSource({"0.8 0.5 1, less than the one before", "1 1 1, sum to 3", "0.5 0.8 0.9, sum to 2.2"})
  void probabilitiesThatFitNeitherReadingAreRefused(String column, String message) {
    assertThatThrownBy(() -> bind("discrete", "values", "3 5 9", "probabilities", column))
        .hasMessageContaining(message);
  }
}
