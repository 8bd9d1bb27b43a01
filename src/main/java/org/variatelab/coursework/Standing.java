package org.variatelab.coursework;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.variatelab.input.Words;
import org.variatelab.question.Points;

/** Where one student stands with one exercise. */
public record Standing(
    Item item, Terms terms, List<Attempt> attempts, @Nullable Adjustment adjustment) {
  public double points() {
    return item.worth() * (adjustment == null ? terms.score(attempts) : adjustment.share());
  }

  public boolean isStarted() {
    return !attempts.isEmpty() || adjustment != null;
  }

  public String pointsText() {
    return item.dropped() ? "Dropped" : Points.outOf(points(), item.points());
  }

  public String shortText() {
    return Points.text(points());
  }

  public String attemptsLeftText() {
    return attemptsLeft() == 0
        ? "No attempts left"
        : Words.count(attemptsLeft(), "attempt") + " left";
  }

  public int attemptsLeft() {
    return Math.max(0, terms.attempts() - attempts.size());
  }

  /** Whether the last attempt that was needed is wholly right, whatever its score. */
  public boolean isSolved() {
    for (int i = attempts.size() - 1; i >= 0; i--) {
      if (!attempts.get(i).needless()) {
        return attempts.get(i).credit() == 1;
      }
    }
    return false;
  }

  public boolean isFinished() {
    return isSolved() || attemptsLeft() == 0;
  }

  public boolean mayAnswer(Instant now) {
    return terms.phase(now).takesAnswers() && !isFinished();
  }

  public boolean maySeeSolution(Instant now) {
    Terms.Phase phase = terms.phase(now);
    LocalDateTime at = terms.policy().solutionsAt();
    boolean over = phase != Terms.Phase.UPCOMING && !mayAnswer(now);
    return switch (terms.policy().solutions()) {
      case NEVER -> false;
      case CLOSED -> phase == Terms.Phase.CLOSED;
      case FINISHED -> over;
      case AT -> over && at != null && !now.isBefore(at.atZone(terms.zone()).toInstant());
    };
  }
}
