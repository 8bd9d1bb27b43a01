package org.variatelab.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.variatelab.account.Accounts;
import org.variatelab.course.Identity;
import org.variatelab.course.Member;
import org.variatelab.input.Words;

/** What importing a roster would do to a class. Students are matched only within that class. */
final class ImportPlan {
  /**
   * One row.
   *
   * @param member whom it matches, or null for a new student
   * @param placeholder an unclaimed place that turns out to be that member's
   */
  record Line(int row, Identity identity, @Nullable Member member, @Nullable Member placeholder) {
    /** "new", "updated", "unchanged", "removed earlier" or "staff". */
    public String outcome() {
      if (member == null || member.role().isStaff()) {
        return member == null ? "new" : "staff";
      }
      return !member.active()
          ? "removed earlier"
          : member.imported() && placeholder == null && member.identity().equals(identity)
              ? "unchanged"
              : "updated";
    }
  }

  private final Map<String, List<Member>> byKey = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  ImportPlan(Roster roster, List<Member> members) {
    for (Member member : members) {
      Stream.concat(
              keys(member.identity()),
              Stream.of(
                  "name " + Accounts.normalized(member.account().name()),
                  "sign-in " + member.account().username()))
          .distinct()
          .forEach(key -> byKey.computeIfAbsent(key, none -> new ArrayList<>()).add(member));
    }
    Map<String, Integer> rowOf = new HashMap<>();
    for (Roster.Entry entry : roster.entries()) {
      Line line = match(entry);
      Integer earlier =
          line.member() == null ? null : rowOf.put(line.member().account().id(), entry.row());
      if (earlier != null) {
        faults.add(
            "Rows "
                + earlier
                + " and "
                + entry.row()
                + " both match the same student of this class.");
      }
      lines.add(line);
    }
  }

  public List<Line> lines() {
    return lines;
  }

  public List<String> faults() {
    return faults;
  }

  public String summary() {
    return "%s, %s updated and %s unchanged"
        .formatted(
            Words.count(count("new"), "new student"),
            Words.grouped(count("updated")),
            Words.grouped(lines.size() - count("new") - count("updated")));
  }

  private long count(String outcome) {
    return lines.stream().filter(line -> line.outcome().equals(outcome)).count();
  }

  private Line match(Roster.Entry entry) {
    Identity given = entry.identity();
    List<String> keys = keys(given).toList();
    List<Member> found =
        (keys.isEmpty() ? List.of("name " + Accounts.normalized(given.name())) : keys)
            .stream()
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .toList();
    if (found.isEmpty()) {
      return new Line(entry.row(), given, null, null);
    }
    // Someone who joined by code beside their own unclaimed place is one person, not two.
    Member joined = found.stream().filter(member -> !member.imported()).findFirst().orElse(null);
    Member placeholder =
        found.stream().filter(member -> !member.claimed()).findFirst().orElse(null);
    if (found.size() == 2 && joined != null && placeholder != null && !keys.isEmpty()) {
      return new Line(entry.row(), placeholder.identity().updatedBy(given), joined, placeholder);
    }
    Member member = found.get(0);
    String number = member.identity().number();
    if (found.size() > 1) {
      faults.add(
          "Row %d matches two people in this class: %s and %s."
              .formatted(entry.row(), member.account().name(), found.get(1).account().name()));
    } else if (!number.isEmpty()
        && !given.number().isEmpty()
        && !number.equalsIgnoreCase(given.number())) {
      faults.add(
          "Row %d has the number %s, but the email or username of %s, whose number is %s. Check it, and its leading zeros."
              .formatted(entry.row(), given.number(), member.account().name(), number));
    }
    return new Line(entry.row(), member.identity().updatedBy(given), member, null);
  }

  private static Stream<String> keys(Identity identity) {
    return Stream.of(
            "number " + identity.number(),
            "sign-in " + identity.email(),
            "sign-in " + identity.login())
        .filter(key -> !key.endsWith(" "))
        .map(Accounts::normalized);
  }
}
