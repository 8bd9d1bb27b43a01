package org.variatelab.coursework;

import java.util.List;
import org.jsoup.nodes.Document;
import org.variatelab.Campus;
import org.variatelab.Classroom;
import org.variatelab.Engine;
import org.variatelab.Person;
import org.variatelab.exercise.Exercise;

/** A class that is set one exercise of 4 points, whose file can be edited. */
final class OneExercise implements AutoCloseable {
  static final String COLOURS =
      """
      title: Colours
      kind: concept
      lesson: uniform
      prompt: Which colour is a clear sky?
      choices:
        - {text: Blue, right: true, feedback: Look up.}
        - {text: Green, feedback: That is grass.}
        - {text: Red, feedback: That is a rose.}
        - {text: Brown, feedback: That is earth.}
      hints: [It is a cold colour., So is the sea., It rhymes with true.]
      """;
  static final String TRIPS =
      """
      title: Trips
      method: uniform
      count: 3
      params:
        a: {from: 8, to: 15}
        b: 30
      prompt: A trip takes from {{a}} to 30 minutes.
      hints: [Start at the shortest time.]
      """;

  final Campus campus;
  final Classroom room;
  final Person instructor;
  final String assignment;
  final String sheet;

  OneExercise(Engine engine, String source, String settings) {
    campus = new Campus(engine.create(), false, List.of(read(source)));
    room = new Classroom(campus);
    instructor = room.instructor;
    assignment = room.assign("pick:the-one=on&points:the-one=4&" + settings);
    sheet = room.sheets(assignment).get(0);
  }

  static Exercise read(String source) {
    return Campus.BANK.reader().read("the-one", source);
  }

  /** Edits the file, and follows the assignment's offer. */
  Document previewCorrection(String source) {
    campus.restart(false, read(source));
    return instructor.open(instructor.open(assignment).select("#repairs li a").attr("href"));
  }

  Document pick(Person student, String text) {
    Document page = student.open(sheet);
    return student.submit(
        page, "do=submit&choice=" + page.select(".picks label:contains(" + text + ") input").val());
  }

  Document answerTrips(Person student, int right) {
    Document page = student.open(sheet);
    return student.submit(page, Classroom.shuttleAnswers(page, right));
  }

  List<String> totals() {
    return instructor.open(assignment).select(".data tbody td:last-child").eachText();
  }

  @Override
  public void close() {
    campus.close();
  }
}
