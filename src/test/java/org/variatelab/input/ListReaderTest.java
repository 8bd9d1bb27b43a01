package org.variatelab.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListReaderTest {
  private static NumberList read(String text) {
    return ListReader.ofNumbers("r", 10).read(new Raw.Text(text), DecimalMark.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.13 0.04",
        "0,13 0,04",
        "0.13,0.04",
        "0.13, 0.04,",
        "0,13, 0,04",
        "0,13;0,04",
        "0.13\t0.04",
        "0.13\r\n\r\n0.04\r\n",
        "[0.13, 0.04]",
        "(0.13; 0.04)",
        "{.13,.04}",
        "c(0.13, 0.04)",
        "r = [0.13, 0.04]",
        "['0.13', '0.04']",
        "\"0,13\",\"0,04\"",
        "R\n0.13\n0.04",
        "Random number\t0.13\t0.04",
        "R_i,0.13,0.04",
        "R 0.13 0.04",
        "Zufallszahl (0 bis 1)\n0,13\n0,04",
        "Random numbers: 0.13, 0.04",
        "R1 = 0.13, R2 = 0.04",
        "R₁=0.13\nR₂=0.04",
        "i\tR\n1\t0.13\n2\t0.04",
        "1. 0.13\n2. 0.04",
        "13/100 4 / 100",
        "1.3 × 10^-1, 4e-2",
        "\ufeff0.13\u00a00.04",
        "0.13，0.04",
        "13 % 4 %"
      })
  void readsAListHoweverItIsLaidOut(String text) {
    assertThat(read(text).toDoubles()).containsExactly(0.13, 0.04);
  }

  @Test
  void tellsCommasBetweenNumbersFromCommasInside() {
    assertThat(read("31,10,25,34").toDoubles()).containsExactly(31, 10, 25, 34);
    assertThat(read("100,200,300").toDoubles()).containsExactly(100, 200, 300);
    assertThat(read("[1,2]").toDoubles()).containsExactly(1, 2);
    assertThat(read("1,2,3\n4,5").toDoubles()).containsExactly(1, 2, 3, 4, 5);
    assertThat(read("2,074,941,799").toDoubles()).containsExactly(2074941799);
    assertThat(read("0,13").toDoubles()).containsExactly(0.13);
    assertThat(read("1,078.5 2,300.25").toDoubles()).containsExactly(1078.5, 2300.25);
  }

  @Test
  void spacesGroupDigitsOnlyWhereTheyCannotSeparate() {
    assertThat(read("1 234").toDoubles()).containsExactly(1, 234);
    assertThat(read("1\u202f234,5 987").toDoubles()).containsExactly(1234.5, 987);
    assertThat(read("987\n1 234\n650").toDoubles()).containsExactly(987, 1234, 650);
  }

  @Test
  void saysWhatItLeftOutOrAssumed() {
    assertThat(read("Time\n1\n2").notes()).containsExactly("The heading “Time” is left out.");
    NumberList settled = read("1,078 2,5");
    assertThat(settled.toDoubles()).containsExactly(1.078, 2.5);
    assertThat(settled.notes()).singleElement().asString().contains("read as 1.078");
  }

  @Test
  void refusesWhatCouldBeReadTwoWays() {
    assertThatThrownBy(() -> read("1,078 950")).hasMessageContaining("1.078 or 1078");
    assertThatThrownBy(() -> read("0,13,0,04")).hasMessageContaining("semicolon");
    assertThatThrownBy(() -> read("R\tX\n0.13\t0.14\n0.04\t0.05"))
        .hasMessageContaining("several columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"O.13\n0.04", "NaN\n0.04", "#REF!\n0.04", "abc 0.04", "0.1x\n0.04"})
  void aFaultyFirstNumberIsNotTakenForAHeading(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("Item 1");
  }

  @Test
  void refusesPastTheLimit() {
    assertThat(read("0.5 ".repeat(10)).size()).isEqualTo(10);
    assertThatThrownBy(() -> read("0.5 ".repeat(11))).hasMessageContaining("limit is 10 numbers");
    assertThatThrownBy(() -> read("0.5,".repeat(100_000)))
        .hasMessageContaining("limit is 10 numbers");
  }
}
