package org.variatelab.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.variatelab.Problems;

/** Marking where a row goes on from the last, or where one row has several answers. */
class SequencesAndTestsTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # 17·3 + 43 = 94, and 17·94 + 43 = 1641.
          lcg?a=17&c=43&m=100&seed=27 | 1.state=3&1.x=0.03&2.state=94&3.x=0.41 | wrong carried carried carried
          lcg?a=17&c=43&m=100&seed=27 | 1.x=0.03&2.x=0.94 | wrong carried
          lcg?a=17&c=43&m=100&seed=27 | 1.state=3&2.state=77&2.x=0.77&3.state=52 | wrong correct correct correct
          lcg?a=17&c=43&m=100&seed=27 | 1.x=0.59&2.x=0.03 | mistake:no-increment mistake:no-increment
          lcg?a=17&c=43&m=100&seed=27 | 1.x=2 | mistake:not-divided
          lcg?a=5&c=3&m=16&seed=7 | 1.x=0.375&2.x=0.062&3.x=0.5 | correct correct correct
          lcg?a=16807&m=2^31-1&seed=1 | 1.state=16,807&2.state=282 475 249&2.x=0.1315 | correct correct correct
          lcg?a=5&m=17&seed=2 | 1.state=0&2.state=0 | mistake:quotient wrong
          combined-lcg?a=3 2&m=17 13&seeds=12 5 | 1.state=-8 | mistake:negative-mod
          mrg?a=4 -2&m=13&seeds=9 2 | 1.state=10&2.state=10 | mistake:negative-mod carried
          # The gaps are 1.6616 and 0.4551, or 1.1443 and 3.1842 from 1 − R.
          poisson-process?rate=0.5&horizon=10&r=0.4357 0.7965 | 1.x=1.7&2.x=2.155 | imprecise carried
          poisson-process?rate=0.5&horizon=10&r=0.4357 0.7965 | 1.x=1.96&2.x=2.415 | wrong carried
          poisson-process?rate=0.5&horizon=10&r=0.4357 0.7965 | 1.x=1.66&2.x=2.115 | correct rounded
          poisson-process?rate=0.5&horizon=10&r=0.4357 0.7965 | 1.x=1.144&2.x=4.328 | convention:ln-r convention:ln-r
          poisson-process?rate=0.5&horizon=10&r=0.4357 0.7965 | 1.x=1.662&2.x=0.455 | correct mistake:gap-not-time
          thinning?starts=0 4&rates=0.2 0.5&horizon=12&r=0.4357 0.7965 0.6129 0.1758 0.2134 0.9321 | 1.x=1.662&2.x=2.641 | mistake:kept-rejected carried
          # From 1 − R the first candidate would be kept, but the gap shown is that of R.
          thinning?starts=0 4&rates=0.2 0.5&horizon=60&r=0.8734 0.4887 0.9663 0.1370 | 1.gap.1=0.2707&1.accept.1=yes | correct mistake:kept-rejected
          ks-test?r=0.44 0.81 0.14 0.05 0.93 | 1.critical=0.565&1.reject=no | convention:printed-table correct
          ks-test?r=0.44 0.81 0.14 0.05 0.93 | 1.d=0.26&1.critical=0.5633&1.reject=yes | correct correct mistake:reversed-test
          ks-test?r=0.44 0.81 0.14 0.05 0.93 | 1.d-plus=0.62&1.d=0.62&1.reject=yes | mistake:swapped-digits carried carried
          ks-test?r=0.44 0.81 0.14 0.05 0.93 | 1.d-plus=0.9&1.d=0.9&1.reject=yes | wrong wrong wrong
          chi-square-test?classes=2&r=0.5 0.5 0.1 0.9 0.2 0.3 | 1.x=0 | convention:closed-side
          # ρ̂ = −0.1933, and √(33/36) = 0.9574.
          autocorrelation-test?start=2&lag=3&r=0.62 0.09 0.37 0.95 0.28 0.71 0.13 0.44 0.18 0.83 0.05 | 1.sigma=0.9574&1.z=-0.2018 | mistake:root-of-all carried
          custom-rejection?pdf=sqrt(2/pi) e^(-x^2/2), x>0&proposal=exponential rate=1&r=0.3 0.2 | 1.x=1.204 | convention:ln-r
          composition?weights=0.5 0.5&parts=box-muller; exponential rate=2&r=0.7 0.4 | 1.part=2&1.x=0.1109 | correct mistake:log10
          custom-inverse?pieces=x for 0<x<1; 2-x for 1<x<2&r=0.82 | 1.x=2.6 | mistake:wrong-root
          custom-inverse?pieces=x for 0<x<1; 2-x for 1<x<2&r=0.82 | 1.x=0.6 | convention:ln-r
          custom-inverse?pieces=x for 0<x<1; 2-x for 1<x<2&r=0.82 | 1.piece=1&1.x=1.281 | mistake:wrong-branch carried
          """)
  void givesTheVerdicts(String problem, String typed, String verdicts) {
    assertThat(Problems.verdicts(problem, typed)).isEqualTo(verdicts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # 0.07 × 100 is above 7 in binary. Both numbers share a class only if it closes on the right.
          chi-square-test?classes=100&r=0.07 0.065 | 198
          chi-square-test?classes=100&closed=left&r=0.29 0.295 | 198
          chi-square-test?classes=3&r=1/3 0 | 4
          composition?weights=0.7 0.1 0.2&parts=uniform a=0 b=1; uniform a=1 b=2; uniform a=2 b=3&r=0.8 0.5 | 1.5
          custom-inverse?pieces=0.7 for 0<x<1; 0.1 for 1<x<2; 0.2 for 5<x<6&r=0.8 | 2
          custom-inverse?pieces=0 for 0<x<1; 1 for 1<x<2&r=0 | 1
          custom-inverse?pieces=3x^2/2 for -1<x<1&r=0.5 | 0
          custom-inverse?pieces=2 - 2x for 0<x<1&r=1 | 1
          thinning?starts=0 5&rates=0.06 0.2&horizon=9&r=1 0.3 | 0
          geometric?p=1&start=1&r=0.9 | 1
          """)
  void boundariesFollowTheDecimals(String problem, double first) {
    assertThat(Problems.trace(problem).values()[0]).isCloseTo(first, within(1e-9));
  }
}
