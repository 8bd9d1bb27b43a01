package org.variatelab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.TestSite;

/**
 * Figures as printed in teaching material, most of it after Banks et al., with their misprints. The
 * Weibull row is from appendix A of Rossetti's Simulation Modeling using the KSL.
 */
class PublishedExamplesTest {
  @ParameterizedTest(name = "{0} {1}: {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exponential | 'rate': 1 | 0.1306 0.0422 0.6597 0.7965 0.7696 | 0.1400 0.0431 1.078 1.592 1.468 | 0.139951960427 0.0431162910736 1.07792769748 1.5920892741 1.46793835016 | correct |
          exponential | 'rate': 1 | 0.1306 0.0422 0.6597 0.7965 0.7696 | 0.1399 0.0431 1.0779 1.5920 1.4679 | 0.139951960427 0.0431162910736 1.07792769748 1.5920892741 1.46793835016 | correct |
          exponential | 'rate': 1 | 0.0422 | 0.0434 | 0.0431162910736 | wrong |
          exponential | 'rate': 2 | 0.4 | 0.458 | 0.255412811883 | convention | ln-r
          box-muller | 'mean': 10, 'sd': 2 | 0.1758 0.1489 | 12.22 13.00 | 12.2127947032 13.0018004516 | rounded correct |
          weibull | 'scale': 5, 'shape': 3, 'location': 5.5 | 0.73 | 10.97 | 10.9699926695 | correct |
          triangular | 'min': 0, 'mode': 1, 'max': 2 | 0.82 0.32 0.5 | 1.4 0.8 1 | 1.4 0.8 1 | correct |
          triangular | 'min': 0, 'mode': 1, 'max': 2 | 0.82 | 1.28 | 1.4 | mistake | wrong-branch
          empirical | 'data': [0.8, 1.24, 1.45, 1.83, 2.76] | 0.71 | 1.66 | 1.659 | correct |
          empirical-grouped | 'edges': [0.25, 0.5, 1, 1.5, 2], 'frequencies': [31, 10, 25, 34] | 0.83 | 1.75 | 1.75 | correct |
          discrete | 'values': [0, 1, 2], 'probabilities': [0.5, 0.3, 0.2] | 0.73 0.8 0.5 | 1 1 0 | 1 1 0 | correct |
          poisson | 'mean': 0.2 | 0.4357 0.4146 0.8353 0.9952 0.8004 | 0 0 2 | 0 0 2 | correct |
          lcg | 'a': 17, 'c': 43, 'm': 100, 'seed': 27, 'count': 4 | | 0.02 0.77 0.52 0.27 | 0.02 0.77 0.52 0.27 | correct |
          ks-test | 'alpha': 0.05 | 0.44 0.81 0.14 0.05 0.93 | 0.26 0.21 0.26 | 0.26 0.21 0.26 | correct |
          autocorrelation-test | 'start': 3, 'lag': 5 | 0.12 0.01 0.23 0.28 0.89 0.31 0.64 0.28 0.83 0.93 0.99 0.15 0.33 0.35 0.91 0.41 0.6 0.27 0.75 0.88 0.68 0.49 0.05 0.43 0.95 0.58 0.19 0.36 0.69 0.87 | -0.1945 0.1280 -1.52 | -0.19452 0.128019095798 -1.51946081784 | correct |
          thinning | 'starts': [0, 60, 120], 'rates': [0.06666666666666667, 0.08333333333333333, 0.2], 'horizon': 180 | 0.213 0.883 0.553 0.024 | 16.09 | 10.6943019537 | wrong |
          """)
  void givesTheValuesAndVerdicts(
      String method,
      String params,
      String r,
      String printed,
      String values,
      String verdict,
      String cause) {
    JsonNode reply =
        TestSite.json(
            TestSite.api(
                "check",
                "{'method': '%s', 'params': {%s}, 'r': %s, 'answers': %s}"
                    .formatted(method, params, strings(r), strings(printed))));
    String[] verdicts = verdict.split(" ");
    String[] expected = values.split(" ");
    assertThat(reply.get("values")).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(reply.get("values").get(i).asDouble())
          .isCloseTo(Double.parseDouble(expected[i]), within(1e-10));
      assertThat(reply.get("verdicts").get(i).get("verdict").asText())
          .isEqualTo(verdicts[i % verdicts.length]);
      assertThat(reply.get("verdicts").get(i).get("cause").textValue()).isEqualTo(cause);
    }
  }

  private static String strings(String list) {
    return list == null
        ? "null"
        : Arrays.stream(list.split(" ")).collect(Collectors.joining("', '", "['", "']"));
  }
}
