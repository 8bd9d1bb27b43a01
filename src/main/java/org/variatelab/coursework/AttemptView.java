package org.variatelab.coursework;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.variatelab.course.Course;
import org.variatelab.exercise.Result;
import org.variatelab.input.Words;
import org.variatelab.question.Points;
import org.variatelab.question.QuestionView;

/** A past attempt as it was typed, with its marks and how its score came about. */
public record AttemptView(
    int number, String time, String points, String workings, QuestionView question) {
  /** Newest first. */
  public static List<AttemptView> history(
      Course course, Standing standing, List<Submission> submissions) {
    return history(course, standing, submissions, Submission::mark);
  }

  /** The same, where some marks may be known already. */
  static List<AttemptView> history(
      Course course,
      Standing standing,
      List<Submission> submissions,
      Function<Submission, Result> marker) {
    List<AttemptView> history = new ArrayList<>();
    for (Attempt attempt : standing.attempts()) {
      Submission submission = submissions.get(attempt.number() - 1);
      Terms terms = standing.terms();
      String workings =
          Points.percent(attempt.credit())
              + " of the marks"
              + (attempt.hints() == 0 ? "" : ", after " + Words.count(attempt.hints(), "hint"))
              + (terms.isTooLate(attempt)
                  ? ", after the close"
                  : terms.isLate(attempt) ? ", late" : "");
      QuestionView question =
          QuestionView.blank(submission.exercise(), submission.variant())
              .with(submission.answers(), marker.apply(submission).marks());
      double most = standing.item().points();
      history.add(
          0,
          new AttemptView(
              attempt.number(),
              course.time(attempt.at()),
              Points.outOf(most * terms.score(attempt), most),
              workings,
              question));
    }
    return history;
  }
}
