package org.variatelab.question;

import java.util.LinkedHashMap;
import java.util.Map;
import org.variatelab.exercise.Paper;
import org.variatelab.input.Limits;
import org.variatelab.input.NumberReader;
import org.variatelab.web.Form;

/** Takes a question's answers out of a form. */
public final class Answers {
  /** Past the length of any number, so that what is cut off was unreadable anyway. */
  private static final int LONGEST = 2 * Limits.NUMBER_LENGTH;

  private static final int LONGEST_FORMULAS = 2 * Limits.PIECES * Limits.FORMULA_LENGTH;

  private Answers() {}

  /** Those that are not blank, as typed. */
  public static Map<String, String> from(Form form, Paper paper) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String key : paper.keys()) {
      String text = form.text(key);
      if (!NumberReader.isBlank(text)) {
        boolean formulas = paper.box(key).filter(box -> !box.formulaHelp().isEmpty()).isPresent();
        answers.put(
            key, text.substring(0, Math.min(text.length(), formulas ? LONGEST_FORMULAS : LONGEST)));
      }
    }
    return answers;
  }
}
