package org.variatelab.engine;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names one step of a whole trace, as in {@code 2.log} or {@code 3.product.2}. Occurrences count
 * within a row, so a student whose loop runs longer in one row does not shift the keys of the next.
 */
public record StepKey(int row, Slot slot) {
  private static final Pattern KEY =
      Pattern.compile("([1-9]\\d{0,5})\\.([a-z][a-z0-9-]{0,40})(?:\\.([1-9]\\d{0,5}))?");

  public static Optional<StepKey> parse(String text) {
    Matcher key = KEY.matcher(text);
    if (!key.matches()) {
      return Optional.empty();
    }
    int occurrence = key.group(3) == null ? 0 : Integer.parseInt(key.group(3));
    return Optional.of(
        new StepKey(Integer.parseInt(key.group(1)), new Slot(key.group(2), occurrence)));
  }

  @Override
  public String toString() {
    return row + "." + slot.stepId() + (slot.occurrence() == 0 ? "" : "." + slot.occurrence());
  }
}
