package org.variatelab.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.InputException;
import org.variatelab.input.ListReader;
import org.variatelab.input.NumberList;
import org.variatelab.input.Raw;

/** A file and a pasted list must both tell a heading from a first value that is no number. */
class FirstCellTest {
  private final List<String> notes = new ArrayList<>();

  private List<String> column(String text) {
    NumberTable table = NumberTable.find("data", text).orElseThrow();
    return table.cells(table.columns().get(0), notes).items();
  }

  private static NumberList list(String text) {
    return ListReader.ofNumbers("data", 10).read(new Raw.Text(text), DecimalMark.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "approx 2.76",
        "Approx. 2.76",
        "approx 2,76",
        "about 3",
        "ca.3",
        "About 3 min",
        "less than 5",
        "measured 2.76",
        "2.76 min",
        "3 min",
        "2000 ms",
        "2.76*",
        "2.7x",
        "O.76",
        "<5",
        "$2.76",
        "(2.76)",
        "2-3",
        "2:30",
        "02-Mar",
        "#DIV/0!",
        "#NAME?",
        "#¡VALOR!",
        "#ДЕЛ/0!",
        "#NV",
        "#####",
        "Err:502",
        "-inf",
        "missing",
        "???",
        "sqrt(2)"
      })
  void aFaultyFirstValueIsRefused(String cell) {
    assertThatThrownBy(() -> column(cell + "\n0,8\n14")).hasMessageStartingWith("Row 1: ");
    assertThatThrownBy(() -> column("time\n" + cell + "\n0,8\n14"))
        .hasMessageStartingWith("Row 2: ");
    assertThatThrownBy(() -> column("who;time\nLi;" + cell + "\nAnn;0,8\nBo;14"))
        .hasMessageStartingWith("Row 2: ");
    assertThatThrownBy(() -> column("Year;2026\n\nwho;time\nLi;" + cell + "\nAnn;0,8\nBo;14"))
        .hasMessageStartingWith("Row 4: ");
    for (String text :
        List.of("%s\n0.8\n14", "%s\t0.8\t14", "%s, 0.8, 14", "time\n%s\n0.8", "time\t%s\n0.8")) {
      assertThatThrownBy(() -> list(text.formatted(cell)), text).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (min)",
        "Week 1",
        "week 1",
        "2019 sales",
        "2019-20 sales",
        "x1",
        "L1",
        "1st run",
        "5-day mean",
        "Over 65",
        "PM2.5",
        "Time (0.1 s)",
        "#calls",
        "Error",
        "Estimate",
        "pi"
      })
  void aHeadingIsLeftOutAndNamed(String heading) {
    assertThat(column(heading + "\n0.8\n14")).containsExactly("0.8", "14");
    assertThat(column("who," + heading + "\nAnn,0.8\nBo,14")).containsExactly("0.8", "14");
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("“" + heading + "”"));
    for (String rest : List.of("\n0.8\n14", "\t0.8\t14", ",0.8,14", ": 0,8 14")) {
      NumberList list = list(heading + rest);
      assertThat(list.toDoubles()).as(rest).containsExactly(0.8, 14);
    }
    assertThat(list(heading + "\n0.8").notes())
        .singleElement()
        .asString()
        .contains("“" + heading + "”");
  }

  @Test
  void besideOtherNamesOnlyWhatCannotBeANameIsAValue() {
    assertThat(column("town;<5;5-10\nA;1;2\nB;3;4")).containsExactly("1", "3");
    assertThat(column("site;O2\nA;1\nB;3")).containsExactly("1", "3");
    assertThatThrownBy(() -> column("Li;#REF!\nAnn;0,8\nBo;14")).hasMessageStartingWith("Row 1: ");
  }

  @Test
  void aMissingFirstValueIsCountedAsALaterOneIs() {
    assertThat(column("who;time\nLi;NA\nAnn;0,8\nBo;14")).containsExactly("0,8", "14");
    assertThat(String.join(" ", notes)).contains("heading “time”", "1 cell has no value");
  }

  @Test
  void aHedgedLastValueIsNoClosingRemark() {
    assertThatThrownBy(() -> column("time\n0.8\n14\nabout 3")).hasMessageStartingWith("Row 4: ");
  }

  @Test
  void saysWhatItTookWhereItCannotTell() {
    column("time\nLoad 0.8\n3\n14");
    column("who;time\nLi;broken\nAnn;3\nBo;14");
    assertThat(String.join(" ", notes))
        .contains(
            "heading “Load 0.8”. If that is a value",
            "title “time”",
            "“Li broken”, is read as part of the headings");
  }

  @Test
  void aDecimalCommaDoesNotEndAHeading() {
    assertThat(list("R 0,13 0,04").toDoubles()).containsExactly(0.13, 0.04);
    assertThat(list("Week 1,3,4,5").toDoubles()).containsExactly(3, 4, 5);
    assertThatThrownBy(() -> list("Load 0,8\n14")).hasMessageStartingWith("Item 1");
  }
}
