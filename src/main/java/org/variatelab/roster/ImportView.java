package org.variatelab.roster;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.variatelab.course.Membership;
import org.variatelab.web.Fields;

/** The form that imports a roster, with the preview of what it would do. */
record ImportView(
    Membership membership,
    Fields fields,
    String digest,
    List<String> notes,
    @Nullable Roster roster,
    @Nullable ImportPlan plan,
    List<String> faults) {
  private static final int MOST_REMARKS = 50;
  private static final int MOST_ROWS = 500;
  private static final int LONGEST_SAMPLE = 24;

  /** The menu that says what one column holds. */
  record Menu(String name, Roster.Column column) {
    public String sample() {
      String sample = column.sample();
      return sample.length() <= LONGEST_SAMPLE
          ? sample
          : sample.substring(0, LONGEST_SAMPLE - 3) + "...";
    }

    public boolean holds(Field choice) {
      return choice.id().equals(column.field());
    }
  }

  public List<Field> choices() {
    return List.of(Field.values());
  }

  public List<Menu> menus() {
    List<Roster.Column> columns = roster == null ? List.of() : roster.columns();
    return IntStream.range(0, columns.size())
        .mapToObj(i -> new Menu("column-" + i, columns.get(i)))
        .toList();
  }

  public List<String> firstFaults() {
    return faults.stream().limit(MOST_REMARKS).toList();
  }

  public List<String> firstWarnings() {
    return plan == null ? List.of() : plan.warnings().stream().limit(MOST_REMARKS).toList();
  }

  public List<ImportPlan.Line> firstLines() {
    return plan == null ? List.of() : plan.lines().stream().limit(MOST_ROWS).toList();
  }

  public boolean hasMoreLines() {
    return plan != null && plan.lines().size() > MOST_ROWS;
  }
}
