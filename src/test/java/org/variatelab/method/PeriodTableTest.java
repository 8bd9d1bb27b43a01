package org.variatelab.method;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.variatelab.Problems;
import org.variatelab.figure.Table;

class PeriodTableTest {
  /** The longest period is m; or with c = 0, m/4 for a power of 2 and m − 1 otherwise. */
  @ParameterizedTest
  @ValueSource(ints = {13, 16, 18, 32})
  void theNoteAgreesWithTheRowsAndWithThePeriodFoundByCounting(int m) {
    for (int a = 2; a < m; a++) {
      for (int c = 0; c < 4; c++) {
        String problem = "lcg?a=%d&c=%d&m=%d&seed=1".formatted(a, c, m);
        Table table = Problems.model(problem).portrait().tables().get(0);
        long unmet = table.rows().stream().filter(row -> row.cells().contains("✕ no")).count();
        boolean longest = period(a, c, m) == (c > 0 ? m : Integer.bitCount(m) == 1 ? m / 4 : m - 1);
        assertThat(unmet == 0).as(problem).isEqualTo(longest);
        assertThat(table.note())
            .as(problem)
            .containsPattern(longest ? "All are met" : unmet + " condition(s are| is) not met")
            .doesNotContainPattern(longest ? "not met" : "(?i)all (are|of them)");
      }
    }
  }

  private static int period(int a, int c, int m) {
    int inCycle = 1;
    for (int i = 0; i < m; i++) {
      inCycle = (a * inCycle + c) % m;
    }
    int period = 1;
    for (int x = (a * inCycle + c) % m; x != inCycle; x = (a * x + c) % m) {
      period++;
    }
    return period;
  }
}
