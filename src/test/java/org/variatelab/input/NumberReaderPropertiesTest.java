package org.variatelab.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class NumberReaderPropertiesTest {
  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Combinators.combine(
            Arbitraries.longs().between(-999_999_999_999L, 999_999_999_999L),
            Arbitraries.integers().between(1, 8))
        .as(BigDecimal::valueOf);
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of(
            "en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR", "hi-IN", "ar-EG", "fa-IR",
            "bn-BD", "ru-RU")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> separators() {
    return Arbitraries.of(" ", "\n", "\r\n", "\t", ";", "; ", ", ", "  ");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings()
        .withChars("0123456789.,-+eE/ ^×x()[]=;:'\"%\n\t−½²\u00a0Rln")
        .ofMaxLength(24);
  }

  @Property(seed = "1")
  void readsBackWhatTheJdkWritesInAnyLanguage(
      @ForAll("decimals") BigDecimal number, @ForAll("locales") Locale locale) {
    NumberFormat format = NumberFormat.getInstance(locale);
    format.setMinimumFractionDigits(number.scale());
    String text = format.format(number);
    assertThat(NumberReader.read(text, DecimalMark.of(locale)))
        .isEqualTo(new TypedNumber(text, number, true));
  }

  @Property(seed = "2")
  void scientificNotationKeepsValueAndDigits(@ForAll("decimals") BigDecimal number) {
    String text = number.unscaledValue() + "×10^" + -number.scale();
    assertThat(NumberReader.read(text, DecimalMark.UNKNOWN))
        .isEqualTo(new TypedNumber(text, number, true));
  }

  @Property(seed = "3")
  void aListReadsTheSameWhateverSplitsIt(
      @ForAll @Size(min = 1, max = 12) List<@From("decimals") BigDecimal> numbers,
      @ForAll("separators") String separator,
      @ForAll boolean commas,
      @ForAll boolean brackets) {
    String text =
        numbers.stream()
            .map(n -> commas ? n.toPlainString().replace('.', ',') : n.toPlainString())
            .collect(Collectors.joining(separator));
    // A lone [1,2] is two numbers, so brackets go round decimal points only.
    Raw raw = new Raw.Text(brackets && !commas ? "[" + text + "]" : text);
    assertThat(
            ListReader.ofNumbers("r", 100)
                .read(raw, commas ? DecimalMark.COMMA : DecimalMark.UNKNOWN)
                .decimals())
        .isEqualTo(numbers);
  }

  @Property(seed = "4", tries = 5000)
  void noiseGivesAFiniteNumberOrAReason(@ForAll("noise") String text) {
    for (Reading reading :
        List.of(
            NumberReader.read(text, DecimalMark.UNKNOWN),
            Arithmetic.read(text, DecimalMark.COMMA))) {
      if (reading instanceof TypedNumber number) {
        assertThat(number.toDouble()).isFinite();
      } else {
        assertThat(((Reading.Unreadable) reading).reason()).endsWith(".");
      }
    }
    try {
      assertThat(
              ListReader.ofArithmetic("list", 100)
                  .read(new Raw.Text(text), DecimalMark.UNKNOWN)
                  .numbers())
          .allMatch(n -> Double.isFinite(n.toDouble()));
    } catch (InputException e) {
      assertThat(e.first().field()).isEqualTo("list");
    }
  }

  @Property(seed = "5")
  void anyTextIsKeptAsTyped(@ForAll String text) {
    assertThat(NumberReader.read(text, DecimalMark.UNKNOWN).text()).isEqualTo(text);
  }
}
