package org.variatelab.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.variatelab.input.Reading.Unreadable;

/** Reads a list of numbers, whether it was typed, pasted or sent item by item. */
public final class ListReader {
  private final String field;
  private final int limit;
  private final BiFunction<String, DecimalMark, Reading> itemReader;

  private ListReader(String field, int limit, BiFunction<String, DecimalMark, Reading> itemReader) {
    this.field = field;
    this.limit = limit;
    this.itemReader = itemReader;
  }

  /** A reader of decimals and fractions, whose errors name the given field. */
  public static ListReader ofNumbers(String field, int limit) {
    return new ListReader(field, limit, NumberReader::read);
  }

  /** A reader whose items may also be arithmetic. Not for data, where 2024-03-01 is a date. */
  public static ListReader ofArithmetic(String field, int limit) {
    return new ListReader(field, limit, ListReader::arithmeticButNoRange);
  }

  /** A reader of whole numbers of any size. */
  public static ListReader ofIntegers(String field, int limit) {
    return new ListReader(field, limit, (item, mark) -> ExactArithmetic.read(item));
  }

  private static Reading arithmeticButNoRange(String item, DecimalMark mark) {
    Reading reading = Arithmetic.read(item, mark);
    boolean range =
        reading instanceof TypedNumber number
            && number.value().signum() < 0
            && NumberReader.bare(item).matches("[\\d.,]+-[\\d.,]+");
    return range
        ? Unreadable.because(
            item,
            "looks like a range. Give single numbers: the classes 0–2 and 2–5 have the edges 0 2"
                + " 5.")
        : reading;
  }

  public NumberList read(Raw raw, DecimalMark mark) {
    if (raw instanceof Raw.Group || raw instanceof Raw.Groups) {
      throw new InputException(
          field, Words.quote(field) + " holds an object or a list where a number belongs.");
    }
    List<String> notes = new ArrayList<>();
    ListSplitter splitter = new ListSplitter(field, limit, notes);
    List<String> items =
        raw instanceof Raw.Text pasted ? splitter.split(pasted.text()) : ((Raw.Items) raw).items();
    if (items.size() > limit) {
      throw tooMany(field, limit);
    }
    DecimalMark settled = settle(items, mark, notes);
    List<TypedNumber> numbers = new ArrayList<>(items.size());
    for (String item : items) {
      Reading reading = itemReader.apply(item, settled);
      if (reading instanceof Unreadable refusal) {
        throw new InputException(field, "Item " + (numbers.size() + 1) + ": " + refusal.reason());
      }
      numbers.add((TypedNumber) reading);
    }
    return new NumberList(numbers, notes, splitter.heading());
  }

  static InputException tooMany(String field, int limit) {
    return new InputException(
        field, "This list is too long: the limit is " + Words.count(limit, "number") + ".");
  }

  /** Lets a list's other numbers say what the comma in 1,078 means. */
  private static DecimalMark settle(List<String> items, DecimalMark mark, List<String> notes) {
    String doubtful = "";
    boolean decimalCommas = false;
    boolean groupingCommas = false;
    for (String item : items) {
      if (item.indexOf(',') < 0) {
        continue;
      }
      Reading reading = NumberReader.read(item, DecimalMark.UNKNOWN);
      if (reading instanceof Unreadable refusal) {
        doubtful = doubtful.isEmpty() && refusal.ambiguous() ? item.strip() : doubtful;
      } else if (item.indexOf(',') == item.lastIndexOf(',')
          && item.indexOf(',') > item.lastIndexOf('.')) {
        decimalCommas = true;
      } else {
        groupingCommas = true;
      }
    }
    if (doubtful.isEmpty() || decimalCommas == groupingCommas) {
      return mark;
    }
    String reading = doubtful.replace(",", decimalCommas ? "." : "");
    notes.add(Words.quote(doubtful) + " is read as " + reading + ", to match the other numbers.");
    return decimalCommas ? DecimalMark.COMMA : DecimalMark.POINT;
  }
}
