package org.variatelab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.variatelab.Campus.BANK;

import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Worksheets printed under database format 4 were not stored, so a seed must go on giving the same
 * numbers. The digests come from that release.
 */
class ReleasedDrawsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/fixtures/draws.txt", delimiter = '|')
  void aSeedGivesTheNumbersThatItAlwaysHas(String keys, int digest) {
    Exercise exercise =
        BANK.reader().read("pinned", "title: Pinned\nprompt: Go.\n" + keys.replace(" & ", "\n"));
    String drawn =
        LongStream.range(0, 40)
            .mapToObj(exercise::draw)
            .map(
                variant ->
                    new TreeMap<>(variant.values())
                        + " "
                        + variant.numbers()
                        + (variant.planted() == null ? "" : variant.planted().lines()))
            .collect(Collectors.joining());
    assertThat(drawn.hashCode()).isEqualTo(digest);
  }
}
