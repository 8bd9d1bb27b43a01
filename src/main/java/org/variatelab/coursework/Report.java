package org.variatelab.coursework;

import java.util.List;
import org.variatelab.question.Points;

/** Where one student stands with one assignment. */
public record Report(Assignment assignment, Terms terms, List<Standing> standings) {
  public double points() {
    return standings.stream().mapToDouble(Standing::points).sum();
  }

  public String pointsText() {
    return Points.outOf(points(), assignment.points());
  }

  public boolean isStarted() {
    return standings.stream().anyMatch(standing -> !standing.attempts().isEmpty());
  }

  public long finished() {
    return standings.stream().filter(Standing::isFinished).count();
  }

  public Standing standing(Item item) {
    return standings.stream()
        .filter(standing -> standing.item().id().equals(item.id()))
        .findFirst()
        .orElseThrow();
  }
}
