package org.variatelab.input;

import java.math.BigDecimal;
import java.util.List;

/**
 * A list as it was read.
 *
 * @param notes sentences that tell the user what was left out or assumed
 * @param heading what stood before the numbers, or empty
 */
public record NumberList(List<TypedNumber> numbers, List<String> notes, String heading) {
  public NumberList(List<TypedNumber> numbers, List<String> notes) {
    this(numbers, notes, "");
  }

  public int size() {
    return numbers.size();
  }

  public List<BigDecimal> decimals() {
    return numbers.stream().map(TypedNumber::value).toList();
  }

  public double[] toDoubles() {
    return numbers.stream().mapToDouble(TypedNumber::toDouble).toArray();
  }
}
