package org.variatelab.coursework;

import java.time.Instant;
import java.util.List;
import org.variatelab.question.Points;

/**
 * Where one student stands with one assignment.
 *
 * @param excusal why it does not count for them, or empty if it does
 */
public record Report(Assignment assignment, Terms terms, List<Standing> standings, String excusal) {
  public boolean isExcused() {
    return !excusal.isEmpty();
  }

  public double points() {
    double points = 0;
    for (Standing standing : standings) {
      points += standing.points();
    }
    return isExcused() ? 0 : points;
  }

  /** What it adds to the points that this student could have had. */
  public double possible() {
    return isExcused() ? 0 : assignment.points();
  }

  public double share() {
    return possible() == 0 ? 0 : points() / possible();
  }

  public String pointsText() {
    return isExcused() ? "Excused" : Points.outOf(points(), possible());
  }

  /** Whether there is anything to score: a submission, or a score set by hand. */
  public boolean isStarted() {
    return standings.stream().anyMatch(Standing::isStarted);
  }

  /** Work that is not started has no score while it can still be done, and scores 0 after that. */
  public boolean hasScore(Instant now) {
    return !isExcused() && (isStarted() || terms.phase(now) == Terms.Phase.CLOSED);
  }

  /** The exercises that have not been dropped. */
  public List<Standing> counted() {
    return standings.stream().filter(standing -> !standing.item().dropped()).toList();
  }

  public boolean isFinished() {
    return standings.stream()
        .allMatch(standing -> standing.item().dropped() || standing.isFinished());
  }

  public long finished() {
    return counted().stream().filter(Standing::isFinished).count();
  }

  public String finishedText() {
    return finished() + " of " + counted().size() + " finished";
  }

  public Standing standing(Item item) {
    return standings.stream()
        .filter(standing -> standing.item().id().equals(item.id()))
        .findFirst()
        .orElseThrow();
  }
}
