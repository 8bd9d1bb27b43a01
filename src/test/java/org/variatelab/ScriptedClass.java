package org.variatelab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;

/**
 * Five students on one assignment: calls (3 points) and shuttle trips (6), two attempts each.
 *
 * <pre>
 *        calls                       shuttle   points
 * ann    1                           1         9
 * bob    0 (log10), then 1           2/3       7
 * cy     0 (log10), 1/3 (log10)      1/3       3
 * dee    2/3 (rate-mean)                       2
 * eve
 * </pre>
 *
 * Ann and Bob work on 11 January. Cy and Dee work at 00:30 on the 13th in Berlin. It is now the
 * 16th.
 */
public final class ScriptedClass implements AutoCloseable {
  public final Campus campus;
  public final Classroom room;
  public final String assignment;
  public final String calls;
  public final String shuttle;
  public final Map<String, Person> students = new HashMap<>();

  public ScriptedClass(Engine engine) {
    this(new Campus(engine));
  }

  public ScriptedClass(Campus campus) {
    this.campus = campus;
    room = new Classroom(campus);
    assignment =
        room.assign(
            "attempts=2&pick:shuttle-trips=on&points:shuttle-trips=6&pick:help-desk-calls=on&points:help-desk-calls=3");
    shuttle = room.sheets(assignment).get(0);
    calls = room.sheets(assignment).get(1);
    List.of("ann", "bob", "cy", "dee", "eve")
        .forEach(name -> students.put(name, room.student(name)));
    answerCalls("ann", "right right right");
    answerShuttle("ann", 3);
    answerCalls("bob", "log10 log10 log10");
    answerCalls("bob", "right right right");
    answerShuttle("bob", 2);
    campus.setTime("2027-01-12T23:30:00Z");
    answerCalls("cy", "log10 log10 log10");
    answerCalls("cy", "right log10 log10");
    answerShuttle("cy", 1);
    answerCalls("dee", "right right rate-mean");
    campus.setTime("2027-01-16T12:00:00Z");
  }

  public void answerCalls(String name, String rules) {
    Document page = students.get(name).open(calls);
    students.get(name).submit(page, Classroom.callAnswers(page, rules));
  }

  public void answerShuttle(String name, int right) {
    Document page = students.get(name).open(shuttle);
    students.get(name).submit(page, Classroom.shuttleAnswers(page, right));
  }

  /** A page of the class, as its instructor sees it. */
  public Document page(String path) {
    return room.instructor.open(room.path + path);
  }

  /** Each student's points on the assignment, by name. */
  public List<String> totals() {
    return room.instructor.open(assignment).select(".data tbody td:last-child").eachText();
  }

  @Override
  public void close() {
    campus.close();
  }
}
