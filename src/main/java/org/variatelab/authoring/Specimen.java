package org.variatelab.authoring;

import java.util.List;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Variant;
import org.variatelab.question.QuestionView;
import org.variatelab.question.SolutionView;

/** One variant with its solution, for an instructor to look at. */
record Specimen(QuestionView question, SolutionView solution) {
  static Specimen of(Exercise exercise, long seed) {
    Variant variant = exercise.draw(seed);
    return new Specimen(QuestionView.blank(exercise, variant), SolutionView.of(exercise, variant));
  }

  public List<String> hintsHtml() {
    return question.hintsHtml(question.exercise().hints().size());
  }
}
