package org.variatelab.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.ListReader;

class UploadTest {
  private final List<String> notes = new ArrayList<>();

  private static NumberTable table(byte[] file) {
    return NumberTable.find("data", Upload.read("data", file, Locale.ENGLISH).text()).orElseThrow();
  }

  private static NumberTable table(String text) {
    return table(text.getBytes(StandardCharsets.UTF_8));
  }

  private double[] lastColumn(NumberTable table) {
    List<NumberTable.Column> columns = table.columns();
    return ListReader.ofNumbers("data", 100)
        .read(table.cells(columns.get(columns.size() - 1), notes), DecimalMark.UNKNOWN)
        .toDoubles();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "UTF-32LE",
        "X-UTF-32BE-BOM",
        "windows-1252"
      })
  void readsAnyUsualEncoding(String encoding) {
    NumberTable table =
        table("Nº;Durée\r\n1;2,76\r\n2;0,8\r\n".getBytes(Charset.forName(encoding)));
    assertThat(table.columns()).extracting(NumberTable.Column::name).containsExactly("Nº", "Durée");
    assertThat(lastColumn(table)).containsExactly(2.76, 0.8);
  }

  @Test
  void takesTheCodePageFromTheUsersLanguage() {
    byte[] file = "Время\n1\n".getBytes(Charset.forName("windows-1251"));
    assertThat(Upload.read("data", file, Locale.forLanguageTag("ru")).text()).startsWith("Время");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.76\n0.8\n14\n",
        "2,76\r0,8\r14",
        "\ufefftime\n2,76\n0,8\n14",
        "time, in minutes\n2,76\n0,8\n14",
        "id,time\n1,2.76\n2,0.8\n3,14",
        "id,time\n1,\"2,76\"\n2,\"0,8\"\n3,14",
        "sep=;\nid;time\n1;2,76\n2;0,8\n3;14",
        "id|time\n1| 2.76 \n2|0.8\n3|14",
        "id time\n1 2.76\n2 0.8\n3 14",
        "\ttime\t\n\t2.76\t\n\t\t\n\t0.8\t\n\t14\t",
        "Repairs, March 2026\n\nwho,time\n\"Li, Wei\",2.76\nAnn,0.8\nBo,14\n,\n",
        "Year;2026\n\nwho;time\nLi;2,76\nAnn;0,8\nBo;14\nTotal;17,56",
        "day,time\n2026-03-01,2.76\n2026-03-02,NA\n2026-03-03,0.8\n2026-03-04,14",
        "time\n'2.76\n=\"0.8\"\n14\nExported on Monday"
      })
  void readsATableAsPeopleSaveIt(String text) {
    assertThat(lastColumn(table(text))).containsExactly(2.76, 0.8, 14);
  }

  @Test
  void saysWhatItLeftOut() {
    lastColumn(table("Repairs\nwho;time\nLi;2\nAnn;\nBo;14\nTotal;16"));
    assertThat(String.join(" ", notes)).contains("title", "“Total 16”", "1 cell has no value");
  }

  @Test
  void aRowOfUnitsJoinsTheHeadings() {
    assertThat(table("job,time\n,(h)\n1,2.5\n2,3").columns())
        .extracting(NumberTable.Column::name)
        .containsExactly("job", "time (h)");
  }

  @Test
  void aStrayTabDoesNotHideTheCommas() {
    assertThat(lastColumn(table("who,time\nLi\tWei,2.5\nAnn,3\nBo,4"))).containsExactly(2.5, 3, 4);
  }

  @Test
  void twoHeadingsMakeTwoColumnsOfWholeNumbers() {
    assertThat(lastColumn(table("id,time\n1,25\n2,30"))).containsExactly(25, 30);
  }

  @Test
  void aBlockWithoutHeadingsCanBeTakenWhole() {
    assertThat(lastColumn(table("1.5\t2\n3\t4"))).containsExactly(1.5, 2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3",
        "1 2 3\n4 5",
        "1.5, 2, 3,\n4, 5",
        "[1,\n2]",
        "time\n1 2\n3 4",
        "no numbers\nat all"
      })
  void aPlainListIsNoTable(String text) {
    assertThat(NumberTable.find("data", text)).isEmpty();
  }

  @Test
  void aFaultyCellIsNamedByItsRow() {
    assertThatThrownBy(() -> lastColumn(table("time\n2.76\n\nabout 3\n14")))
        .hasMessageStartingWith("Row 4: “about 3”");
    for (String first : List.of("#DIV/0!", "inf", "about 2.76")) {
      assertThatThrownBy(() -> lastColumn(table("time\n" + first + "\n3\n14")))
          .hasMessageStartingWith("Row 2");
    }
    assertThatThrownBy(() -> lastColumn(table("2.7x\n3\n14"))).hasMessageStartingWith("Row 1");
    assertThatThrownBy(() -> lastColumn(table("id,time\n1,2.76\n2,0,8\n3,14")))
        .hasMessageContaining("Row 3 has more cells");
    assertThatThrownBy(() -> table("a,b\n1,\"2\n3,4")).hasMessageContaining("never closed");
  }

  @Test
  void readsTheFullestSheetOfAWorkbookWithoutItsDates() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "See the next sheet");
      Worksheet sheet = book.newWorksheet("Log");
      sheet.value(2, 1, "Day");
      sheet.value(2, 2, "Time \"net\"");
      for (int row = 3; row < 5; row++) {
        sheet.value(row, 1, LocalDate.of(2026, 3, row));
        sheet.style(row, 1).format("yyyy-mm-dd").set();
      }
      sheet.value(3, 2, 0.1 + 0.2);
      sheet.value(4, 2, "1,5");
    }
    assertThat(Upload.read("data", file.toByteArray(), Locale.ENGLISH).notes())
        .singleElement()
        .asString()
        .contains("“Log”");
    NumberTable table = table(file.toByteArray());
    assertThat(table.columns())
        .extracting(NumberTable.Column::name)
        .containsExactly("Time \"net\"");
    assertThat(lastColumn(table)).containsExactly(0.3, 1.5);
  }

  @Test
  void refusesWhatIsNoTable() throws IOException {
    assertThatThrownBy(() -> table(new byte[0])).hasMessageContaining("empty");
    assertThatThrownBy(() -> table("\u0089PNG\r\n\u001a\n\u0000\u0001\u0002"))
        .hasMessageContaining("not a spreadsheet");
    assertThatThrownBy(() -> table(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}))
        .hasMessageContaining(".xls");
    assertThatThrownBy(() -> table("PK\3\4 and nothing more")).hasMessageContaining("damaged");
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(new byte[65 << 20]);
    }
    assertThatThrownBy(() -> table(bomb.toByteArray()))
        .hasMessageContaining("unpacks to more than 64 MB");
  }
}
