package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.variatelab.marking.simulated.Box.Kind;

/** One drawn problem, which any number of students may work. */
final class Assignment {
  private static final double SENSIBLE = 0.03;

  final String method;
  final Problem problem;
  final Sheet solution;
  private final Draw draw;

  Assignment(String method, Problem problem, Draw draw) {
    this.method = method;
    this.problem = problem;
    this.draw = draw;
    solution = work(Student.TEXTBOOK, "");
    Redraw.unless(solution.boxes.values().stream().anyMatch(Box::answer));
  }

  Sheet work(Student student, String rule) {
    return new Sheet(draw, student, rule, 1, Map.of()).work(problem);
  }

  /** The work as far as it goes, with the rule followed from that row on. */
  Sheet attempt(Student student, String rule, int from) {
    Sheet sheet = new Sheet(draw, student, rule, from, Map.of());
    try {
      return sheet.work(problem);
    } catch (Redraw stuck) {
      return sheet;
    }
  }

  Sheet slip(Student student, Box box, BigDecimal written) {
    return new Sheet(draw, student, "", 1, Map.of(box.key(), written)).work(problem);
  }

  /**
   * The student's sheet, unless rounding moves an answer by more than 3%. Rounding may tip a count
   * or a decision, if it has moved nothing before that by so much.
   */
  Sheet sensibleWork(Student student, String rule) {
    Sheet sheet = work(student, rule);
    Sheet unrounded = work(student.unrounded(), rule);
    boolean strayed = false;
    int tippedRow = 0;
    for (Box box : sheet.boxes.values()) {
      boolean sameNumbers = sheet.start(box.row()) == unrounded.start(box.row());
      if (tippedRow > 0 && (box.row() == tippedRow || problem.chained() || !sameNumbers)) {
        continue;
      }
      Box exact = unrounded.boxes.get(box.key());
      boolean tipped = exact == null || (box.kind() != Kind.REAL && box.value() != exact.value());
      boolean far =
          !tipped
              && Math.abs(box.value() - exact.value()) > SENSIBLE * Math.abs(exact.value()) + 1e-12;
      if (tipped ? strayed : far && box.answer()) {
        throw new Redraw(Trials.Reason.ROUNDED_TOO_FAR);
      }
      tippedRow = tipped ? box.row() : tippedRow;
      strayed |= far;
    }
    return sheet;
  }

  /** What a student can type: the page has the solution's rows, and its answer boxes. */
  List<Box> typed(Sheet sheet, boolean working) {
    return sheet.boxes.values().stream()
        .filter(box -> box.row() <= solution.rows())
        .filter(box -> working || (box.answer() && solution.boxes.containsKey(box.key())))
        .toList();
  }

  Trial handIn(
      Student student, Sheet sheet, String fault, List<Box> typed, List<Box> judged, String cause) {
    Redraw.unless(!judged.isEmpty());
    Map<String, String> texts = new LinkedHashMap<>();
    typed.forEach(box -> texts.put(box.key(), box.text()));
    int numbers = Math.max(sheet.used(), solution.used());
    return new Trial(
        method,
        problem.params(),
        Problem.text(IntStream.range(0, numbers).mapToDouble(draw::number).toArray()),
        (student.habit() + " " + sheet.ways + " " + fault).strip(),
        texts,
        judged.stream().map(Box::key).toList(),
        cause);
  }
}
