package org.variatelab.coursework;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.variatelab.account.Account;
import org.variatelab.course.Member;
import org.variatelab.course.Membership;
import org.variatelab.input.Words;
import org.variatelab.question.Points;

/**
 * Marks an assignment's stored submissions again under changed rules. Nothing is stored until it is
 * applied.
 */
final class Regrade {
  /** A student whose share of the assignment's points would change, or whose points would. */
  record Move(Account student, Report before, Report after) {
    public double gain() {
      return after.share() - before.share();
    }

    public String gainText() {
      return Math.abs(gain()) < 1e-9
          ? "the same"
          : (gain() > 0 ? "+" : "−") + Points.text(100 * Math.abs(gain()));
    }
  }

  private record Remarked(Submission submission, Attempt attempt) {}

  private final Coursework coursework;
  private final Assignment before;
  private final Assignment after;
  private final List<Remarked> remarked = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private int replayed;

  Regrade(Coursework coursework, Assignment before, Assignment after, List<Member> students) {
    this.coursework = coursework;
    this.before = before;
    this.after = after;
    Ledger ledger = Ledger.of(coursework.database(), before);
    List<Report> reports =
        students.stream().map(member -> ledger.report(before, member.account())).toList();
    for (Item item : after.items()) {
      for (Submission submission : coursework.submissions().of(item)) {
        Attempt attempt = submission.asAttempt(submission.mark());
        replayed++;
        if (ledger.replace(item, submission.studentId(), attempt)) {
          remarked.add(new Remarked(submission, attempt));
        }
      }
    }
    for (int i = 0; i < students.size(); i++) {
      Move move =
          new Move(
              students.get(i).account(),
              reports.get(i),
              ledger.report(after, students.get(i).account()));
      if (!move.before().isExcused()
          && (Math.abs(move.gain()) > 1e-9
              || Math.abs(move.after().points() - move.before().points()) > 1e-9)) {
        moves.add(move);
      }
    }
    moves.sort(Comparator.comparingDouble(Move::gain));
  }

  /** Those who lose most come first. */
  public List<Move> moves() {
    return moves;
  }

  public List<String> changes() {
    return Changes.between(before, after);
  }

  public String summary() {
    long gain = moves.stream().filter(move -> move.gain() > 1e-9).count();
    long lose = moves.stream().filter(move -> move.gain() < -1e-9).count();
    return "%s marked again: %s and %s."
        .formatted(
            Words.count(replayed, "submission"),
            Words.count(gain, "student gains", "students gain"),
            Words.count(lose, "loses", "lose"));
  }

  void apply(Membership by) {
    coursework
        .database()
        .change(
            () -> {
              coursework.assignments().save(after);
              remarked.forEach(
                  each -> coursework.submissions().saveMarking(each.submission(), each.attempt()));
              String title = Words.quote(after.title());
              if (before.items().isEmpty()) {
                coursework.audit().log(by, null, "Set " + title + ".");
              } else if (!changes().isEmpty() || !remarked.isEmpty()) {
                String what =
                    changes().isEmpty()
                        ? "Regraded " + title
                        : "Changed " + title + ": " + String.join("; ", changes());
                coursework
                    .audit()
                    .log(by, null, what + "." + (replayed == 0 ? "" : " " + summary()));
              }
            });
  }
}
