package org.variatelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.Person;
import org.variatelab.ScriptedClass;
import org.variatelab.TestSite;
import org.variatelab.exercise.ExerciseCheck;
import org.variatelab.exercise.ExerciseFault;
import org.variatelab.input.InputException;
import org.variatelab.roster.Roster;
import org.variatelab.table.NumberTable;
import org.variatelab.table.Sheet;
import org.variatelab.table.Upload;

/** Seeded garbage in every form and every file reader gives no 500 and no stack trace. */
@Tag("slow")
class GarbageTest {
  private static final List<String> JUNK =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "1e999",
          "2147483648",
          "99999999999999999999",
          "NaN",
          "\u0000",
          "\ud83d\ude00",
          "\u202e",
          "'; --",
          "<b>",
          "${7*7}",
          "[[x]]",
          "%",
          "{{x}}",
          "[",
          "{a: ",
          "a\r\nb",
          "../..",
          "on",
          "2027-02-30T25:00",
          "0000-01-01T00:00",
          "+999999999-12-31T23:59",
          "9999-12-31T23:59",
          "Mars/Olympus",
          "1.x",
          "x".repeat(5_000),
          "1 ".repeat(2_000));
  private static final int TRIALS = Integer.getInteger("trials", 12);

  private final Random random = new Random(6);

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  @Test
  void everyFormAnswersSensibly() throws IOException {
    try (ScriptedClass script = new ScriptedClass(Engine.SQLITE)) {
      Classroom room = script.room;
      Person eve = script.students.get("eve");
      String person = room.path + "/people/" + room.idOf("dee");
      room.importRoster("ID,Name\n7,Fay");
      String claim =
          Pattern.compile("/claim/[\\w-]+")
              .matcher(room.instructor.open(room.path + "/roster/links").html())
              .results()
              .findFirst()
              .orElseThrow()
              .group();
      Set<String> posted = new HashSet<>();
      for (String page :
          List.of("/sign-in", room.invitation("assistant"), room.joinLink(), claim)) {
        garble(script.campus::visitor, page, posted);
      }
      for (String page :
          List.of(
              script.calls,
              "/classes",
              "/practice/derive-a-power?variant=1",
              "/practice/count-the-runs?variant=1")) {
        garble(() -> eve, page, posted);
      }
      assertSensible(
          Map.of(),
          eve.send(
              eve.request(
                  script.calls + "/draft",
                  Map.of("csrf", eve.csrf(), "sheet", any(JUNK), "1.x", any(JUNK)))));
      for (String page :
          List.of(
              "/classes",
              room.path + "/gradebook",
              room.path + "/assignments",
              room.path + "/assignments/new",
              script.assignment + "/edit",
              script.assignment + "/students/" + room.idOf("cy"),
              script.assignment + "/paper",
              room.path + "/roster",
              "/exercise-editor?copy=derive-a-power",
              "/exercise-editor?method=lcg",
              "/exercises",
              person,
              room.path + "/people",
              room.path + "/copy",
              room.path + "/settings",
              "/account")) {
        garble(() -> room.instructor, page, posted);
      }
      assertThat(posted).hasSizeGreaterThan(20);
    }
  }

  private void garble(Supplier<Person> who, String page, Set<String> posted) {
    Person reader = who.get();
    List<FormElement> forms = reader.open(page).select("main form").forms();
    assertThat(forms).as(page).isNotEmpty();
    for (FormElement form : forms.subList(0, Math.min(6, forms.size()))) {
      String action = form.hasAttr("action") ? form.attr("action") : page.split("\\?")[0];
      posted.add(action);
      for (int trial = 0; trial < TRIALS; trial++) {
        Map<String, String> fields = garbled(form);
        Person sender = who.get();
        fields.put("csrf", sender.csrf());
        boolean post = form.attr("method").equalsIgnoreCase("post");
        fields.replaceAll((name, value) -> post || value.length() < 1_000 ? value : "x");
        assertSensible(
            fields,
            sender.send(
                post
                    ? sender.request(action, fields)
                    : sender.request(action + "?" + TestSite.encoded(fields))));
      }
    }
  }

  private Map<String, String> garbled(FormElement form) {
    Map<String, String> fields = new LinkedHashMap<>();
    form.formData().forEach(field -> fields.put(field.key(), field.value()));
    List<Element> named = form.select("[name]");
    List<Element> buttons = form.select("button[name]");
    if (!buttons.isEmpty()) {
      Element pressed = any(buttons);
      fields.put(pressed.attr("name"), pressed.val());
    }
    for (int changes = 1 + random.nextInt(3); changes > 0 && !named.isEmpty(); changes--) {
      fields.put(any(named).attr("name"), any(JUNK));
    }
    return fields;
  }

  private static void assertSensible(Map<String, String> sent, HttpResponse<String> reply) {
    String what = reply.uri() + " " + sent.toString().replaceAll("(.{1,2})\\1{30,}", "$1…");
    assertThat(reply.statusCode()).as(what).isLessThan(500);
    assertThat(Jsoup.parse(reply.body()).text())
        .as(what)
        .doesNotContain("Exception", "org.variatelab");
  }

  private byte[] damaged(byte[] sound) {
    byte[] file =
        random.nextInt(5) == 0
            ? Arrays.copyOf(sound, random.nextInt(sound.length) + 1)
            : sound.clone();
    byte[] syntax = "\"\n\r\t,;:{}[]-#&*0\0".getBytes(StandardCharsets.UTF_8);
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      file[random.nextInt(file.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : syntax[random.nextInt(syntax.length)];
    }
    return file;
  }

  @Test
  void aDamagedTableIsReadOrRefused() throws IOException {
    Sheet sheet = new Sheet(List.of("Student ID", "Name", "Minutes"));
    IntStream.range(0, 5).forEach(i -> sheet.row().text("00" + i, "Żak, \"Ann\"").number(i + ".5"));
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    sheet.writeCsv(csv, true);
    sheet.writeXlsx(xlsx, "Class");
    int read = 0;
    for (int trial = 0; trial < 150 * TRIALS; trial++) {
      byte[] file =
          damaged(
              trial % 6 == 0
                  ? xlsx.toByteArray()
                  : trial % 6 == 1
                      ? csv.toString(StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_16)
                      : csv.toByteArray());
      try {
        String text = Upload.read("data", file, Locale.ENGLISH).text();
        NumberTable.find("data", text)
            .ifPresent(
                table -> table.columns().forEach(column -> table.cells(column, new ArrayList<>())));
        read += new Roster(text, List.of()).entries().size();
      } catch (InputException e) {
        assertThat(e.first().message()).doesNotContain("Exception");
      }
    }
    assertThat(read).isPositive();
  }

  @Test
  void aDamagedExerciseIsReadOrRefused() {
    int read = 0;
    for (int trial = 0; trial < 100 * TRIALS; trial++) {
      String source =
          new String(
              damaged(any(Campus.BANK.exercises()).source().getBytes(StandardCharsets.UTF_8)),
              StandardCharsets.UTF_8);
      try {
        ExerciseCheck.run(Campus.BANK.reader().read("damaged", source), trial % 8 == 0 ? 1 : 0);
        read++;
      } catch (ExerciseFault e) {
        assertThat(e.getMessage()).as(source).doesNotContain("Exception");
      }
    }
    assertThat(read).isPositive();
  }
}
