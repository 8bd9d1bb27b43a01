package org.variatelab.coursework;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;

/** An assignment's rules as they apply to one student. Every score is worked out here. */
public record Terms(Policy policy, ZoneId zone, Extension extension, Instant due) {

  public Terms(Policy policy, ZoneId zone, Extension extension) {
    this(policy, zone, extension, due(policy, zone, extension));
  }

  /** Where a moment falls. */
  public enum Phase {
    UPCOMING,
    OPEN,
    LATE,
    CLOSED;

    public boolean takesAnswers() {
      return this == OPEN || this == LATE;
    }
  }

  public Instant opens() {
    return policy.opens().atZone(zone).toInstant();
  }

  /** An extension never shortens the time. Of an hour that happens twice, the later counts. */
  private static Instant due(Policy policy, ZoneId zone, Extension extension) {
    LocalDateTime own = extension.due();
    return (own != null && own.isAfter(policy.due()) ? own : policy.due())
        .atZone(zone)
        .withLaterOffsetAtOverlap()
        .toInstant();
  }

  /** The last minute of the late window. */
  public Instant closes() {
    return due.plusSeconds(3_600L * policy.lateHours());
  }

  public boolean isExtended() {
    return !extension.equals(Extension.NONE);
  }

  public int attempts() {
    return policy.attempts() + extension.extraAttempts();
  }

  public Phase phase(Instant now) {
    if (now.isBefore(opens())) {
      return Phase.UPCOMING;
    }
    return !isPast(due(), now) ? Phase.OPEN : !isPast(closes(), now) ? Phase.LATE : Phase.CLOSED;
  }

  public boolean isLate(Attempt attempt) {
    return isPast(due(), attempt.at());
  }

  /** Whether it came after the close, which happens only if the deadline was then moved earlier. */
  public boolean isTooLate(Attempt attempt) {
    return isPast(closes(), attempt.at());
  }

  /** The share of the exercise's points that one attempt earns. */
  public double score(Attempt attempt) {
    if (isTooLate(attempt)) {
      return 0;
    }
    double afterHints =
        Math.max(
            0, attempt.credit() - attempt.forfeit() - attempt.hints() * policy.hintCost() / 100.0);
    return afterHints * (isLate(attempt) ? 1 - policy.latePenalty() / 100.0 : 1);
  }

  /** The share that counts, given all attempts in order. */
  public double score(List<Attempt> attempts) {
    double score = 0;
    for (Attempt attempt : attempts) {
      if (!isTooLate(attempt) && !attempt.needless()) {
        score =
            policy.scoring() == Policy.Scoring.LAST
                ? score(attempt)
                : Math.max(score, score(attempt));
      }
    }
    return score;
  }

  /** A deadline of 23:59 includes 23:59:59. */
  private static boolean isPast(Instant minute, Instant now) {
    return now.getEpochSecond() >= minute.getEpochSecond() + 60;
  }
}
