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
  /** The boxes for working and the buttons under a row, which are alike for most rows. */
  record Tools(
      int number,
      List<StepField> working,
      boolean open,
      int firstLine,
      int lines,
      boolean reveals) {
    public boolean hasRounds() {
      return working.stream()
          .anyMatch(field -> field.key().indexOf('.') < field.key().lastIndexOf('.'));
    }
  }

  public boolean showsWorking() {
    return working.stream().anyMatch(field -> !field.value().isEmpty());
  }

  /** In a lesson, the trace is hidden until it has a line to show. */
  public Tools tools(boolean inFullLab) {
    return new Tools(number, working, showsWorking(), inFullLab ? 0 : 1, lines, !answers.isEmpty());
  }

  /** The label of the step at which the working first goes wrong, or empty. */
  public String firstFault() {
    return working.stream().filter(StepField::first).map(StepField::label).findFirst().orElse("");
  }

  Stream<StepField> fields() {
    return Stream.concat(answers.stream(), working.stream());
  }
}
