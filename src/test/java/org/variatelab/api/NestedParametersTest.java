package org.variatelab.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.TestSite;

/** The API for methods whose parameters are objects, or whose replies say more. */
class NestedParametersTest {
  private static JsonNode post(String route, String body) {
    return TestSite.json(TestSite.api(route, body));
  }

  @Test
  void piecesPartsAndProposalsAreObjects() {
    assertThat(
            post(
                    "check",
                    "{'method': 'custom-inverse', 'params': {'pieces': [{'from': '-inf', 'to': 0,"
                        + " 'pdf': 'e^(2x)'}, {'from': 0, 'to': 'inf', 'pdf': 'e^(-2x)'}]}, 'r':"
                        + " [0.25]}")
                .at("/values/0")
                .asDouble())
        .isCloseTo(Math.log(0.5) / 2, within(1e-12));
    assertThat(
            post(
                    "check",
                    "{'method': 'composition', 'params': {'weights': [0.5, 0.5], 'parts':"
                        + " [{'method': 'box-muller'}, {'method': 'custom-inverse', 'params':"
                        + " {'pieces': [{'from': 0, 'to': 2, 'cdf': 'x^2/4'}]}}]}, 'r': [0.9,"
                        + " 0.25]}")
                .at("/values/0")
                .asDouble())
        .isCloseTo(1, within(1e-12));
    JsonNode low =
        post(
            "check",
            "{'method': 'custom-rejection', 'params': {'pdf': 'x*e^(-x)', 'from': 0, 'to': 'inf',"
                + " 'bound': 1, 'proposal': {'method': 'exponential', 'params': {'mean': 2}}}, 'r':"
                + " [0.5, 0.5]}");
    assertThat(low.at("/values/0").asDouble()).isCloseTo(2 * Math.log(2), within(1e-12));
    assertThat(low.at("/warnings/0").asText()).contains("dips under", "1.471518");
  }

  @Test
  void aTestAddsItsDecision() {
    JsonNode reply = post("check", "{'method': 'ks-test', 'r': '0.44 0.81 0.14 0.05 0.93'}");
    assertThat(reply.get("critical").asDouble()).isCloseTo(0.5633, within(5e-5));
    assertThat(reply.get("pValue").asDouble()).isBetween(0.8, 0.82);
    assertThat(reply.get("rejected").asBoolean(true)).isFalse();
    assertThat(reply.get("used").asInt()).isEqualTo(5);
    assertThat(
            post("check", "{'method': 'uniform', 'params': {'a': 0, 'b': 1}, 'r': [0.5]}")
                .has("critical"))
        .isFalse();
  }

  @Test
  void aProcessNeedsMoreUntilItPassesItsHorizon() {
    String request =
        "{'method': 'poisson-process', 'params': {'rate': 1, 'horizon': 1}, 'r': '%s'}";
    assertThat(post("check", request.formatted("0.5")).get("needsMore").asBoolean()).isTrue();
    JsonNode over = post("check", request.formatted("0.5 0.5 0.9"));
    assertThat(over.get("values")).hasSize(1);
    assertThat(over.get("used").asInt()).isEqualTo(2);
    assertThat(over.get("needsMore").asBoolean(true)).isFalse();
  }

  @Test
  void integersKeepEveryDigit() {
    assertThat(
            post(
                    "check",
                    "{'method': 'lcg', 'params': {'a': 1, 'c': '2', 'm': 18446744073709551616,"
                        + " 'seed': '18446744073709551613', 'count': 1}}")
                .at("/steps/1/value")
                .toString())
        .isEqualTo("18446744073709551615");
  }

  @Test
  void aGeneratorFeedsAnyMethod() {
    String source = "{'method': 'lcg', 'params': {'a': 17, 'c': 43, 'm': 100, 'seed': 27}}";
    assertThat(
            post(
                    "sample",
                    "{'method': 'uniform', 'params': {'a': 0, 'b': 100}, 'n': 2, 'source': "
                        + source
                        + "}")
                .get("values")
                .toString())
        .isEqualTo("[2.0,77.0]");
    assertThat(
            post(
                    "sample",
                    "{'method': 'uniform-rejection', 'params': {'lower': 0.9}, 'n': 2, 'source': "
                        + source
                        + "}")
                .get("detail")
                .asText())
        .contains("never finishes");
  }

  @Test
  void aDerivationIsChecked() {
    JsonNode reply =
        post("derivation", "{'pieces': '2x for 0<x<1', 'cdf': 'x^2', 'inverse': ['-sqrt(R)']}");
    assertThat(reply.at("/cdf/verdict").asText()).isEqualTo("correct");
    assertThat(reply.at("/inverse/cause").asText()).isEqualTo("wrong-root");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          composition | 'weights': [1], 'parts': [{'method': 'exponential', 'params': {'rat': 1}}] | parts | Part 1: “rat” is not a parameter
          composition | 'weights': [1], 'parts': [{'method': 'composition'}] | parts | no method “composition”
          custom-inverse | 'pieces': [{'from': 0, 'to': 1, 'pdf': '1', 'x': 2}] | pieces | “x” is unknown
          custom-inverse | 'pieces': [{'from': 0, 'pdf': '1'}] | pieces | Give “from”, “to”
          discrete | 'values': [{'a': 1}], 'probabilities': [1] | values | where a number belongs
          exponential | 'rate': {'a': 1} | rate | takes one value
          """)
  void aFaultInsideIsNamed(String method, String params, String field, String detail) {
    JsonNode problem =
        post("check", "{'method': '%s', 'params': {%s}, 'r': [0.5]}".formatted(method, params));
    assertThat(problem.get("field").asText()).isEqualTo(field);
    assertThat(problem.get("detail").asText()).contains(detail);
  }
}
