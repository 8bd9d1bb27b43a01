package org.variatelab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.StepKey;
import org.variatelab.engine.Trace;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.Raw;
import org.variatelab.marking.Mark;
import org.variatelab.marking.MarkedRow;
import org.variatelab.marking.Marker;
import org.variatelab.method.Methods;
import org.variatelab.web.Form;

/** Sets and marks problems that are written as "exponential?rate=2&r=0.13 0.04". */
public final class Problems {
  private Problems() {}

  public static Method method(String problem) {
    return Methods.catalogue().get(problem.split("\\?")[0]);
  }

  public static Model model(String problem) {
    return method(problem).bind(fields(problem).without("r").fields());
  }

  public static Trace trace(String problem) {
    return Trace.of(model(problem), new Raw.Text(fields(problem).text("r")), DecimalMark.UNKNOWN);
  }

  /** Marks values typed as "1.log=-0.14&1.x=0.07". */
  public static List<MarkedRow> mark(String problem, String typed) {
    Map<StepKey, String> keyed = new LinkedHashMap<>();
    Form.parse(typed)
        .fields()
        .forEach((key, text) -> keyed.put(StepKey.parse(key).orElseThrow(), text));
    return Marker.mark(method(problem), trace(problem), keyed, DecimalMark.UNKNOWN);
  }

  /** Each mark as "verdict" or "verdict:cause", in the order of the working. */
  public static String verdicts(String problem, String typed) {
    return String.join(
        " ",
        mark(problem, typed).stream()
            .flatMap(row -> row.marks().values().stream())
            .map(Problems::spelt)
            .toList());
  }

  private static String spelt(Mark mark) {
    return mark.verdict().id() + (mark.cause() == null ? "" : ":" + mark.cause().id());
  }

  private static Form fields(String problem) {
    return Form.parse(problem.substring(problem.indexOf('?') + 1));
  }
}
