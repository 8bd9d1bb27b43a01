package org.variatelab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.Problems;

class LineTest {
  private static Line line(String problem, int index) {
    return Line.of(Problems.trace(problem).passes().get(0), index, index + 1).get(0);
  }

  @Test
  void oneFormulaGivesTheSymbolsAndTheNumbers() {
    Line line = line("uniform?a=-3&b=5&r=0.25", 1);
    assertThat(line.formula()).isEqualTo("d = (b - a)\\,\\rn{R}");
    assertThat(line.worked()).isEqualTo("= 8\\times \\rn{0.25} = 2");
    assertThat(line("uniform?a=-3&b=5&r=0.25", 0).worked()).isEqualTo("= 5 - (-3) = 8");
  }

  @Test
  void aCloseComparisonShowsTheDigitsThatDecideIt() {
    assertThat(line("poisson?mean=0.2&r=0.81872", 2).worked()).startsWith("0.81872 \\lt 0.81873");
  }

  @ParameterizedTest
  @CsvSource({
    "0.139951960427, 0.1400",
    "0.0431162910736, 0.04312",
    "1.4, 1.4",
    "-12345.678912, −12345.6789",
    "0.30000000000000004, 0.3",
    "1200, 1200",
    "0, 0",
    "1.23456789e-9, 1.235e−9"
  })
  void numbersHaveFourDecimalsOrFourDigits(double value, String text) {
    assertThat(Digits.plain(value)).isEqualTo(text);
  }
}
