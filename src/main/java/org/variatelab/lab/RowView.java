package org.variatelab.lab;

import java.util.List;
import java.util.stream.Stream;
import org.variatelab.question.StepField;

/**
 * One row of the lab's table.
 *
 * @param answers empty if the row needs more random numbers, or is where a process stops
 * @param truth the generator's value once it has been asked for, or empty
 */
record RowView(
    int number,
    String randomNumbers,
    boolean selected,
    int lines,
    List<StepField> answers,
    List<StepField> working,
    String truth,
    boolean needsMore) {
  public boolean showsWorking() {
    return working.stream().anyMatch(field -> !field.value().isEmpty());
  }

  public boolean hasRounds() {
    return working.stream()
        .anyMatch(field -> field.key().indexOf('.') < field.key().lastIndexOf('.'));
  }

  /** The label of the step at which the working first goes wrong, or empty. */
  public String firstFault() {
    return working.stream().filter(StepField::first).map(StepField::label).findFirst().orElse("");
  }

  Stream<StepField> fields() {
    return Stream.concat(answers.stream(), working.stream());
  }
}
