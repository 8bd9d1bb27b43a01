package org.variatelab.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates have holes, loops and simple conditions. Decisions belong in view records. */
class TemplateLogicTest {
  private static final Pattern CHECKED =
      Pattern.compile(
          "(account|authoring|course|dashboard|export|play|roster|search|term|whatif)/.*|coursework/(?!sheet|outcome).*|web/(?!marks).*"
              + "|(lab|practice)/index.html|lesson/(frame|map|formulas|relations).html");
  private static final Pattern EXPRESSION = Pattern.compile("th:[\\w-]+=\"[^\"]*\"|\\[\\[.*?]]");
  private static final Map<String, Pattern> LOGIC =
      Map.of(
          "a utility call or a map", Pattern.compile("#(\\w+\\.|\\{)"),
          "nested choices", Pattern.compile(" \\? .* \\? "),
          "arithmetic or joined strings", Pattern.compile(" [-+*/%] "),
          "a comparison", Pattern.compile(" [<>]=? | [=!]= (?!null)"),
          "a compound condition", Pattern.compile(" (and|or) .* (and|or) "),
          "a chain of variables", Pattern.compile("^th:with=\"(.*?, \\w+=){2}"));

  private static List<String> logicIn(String template) {
    return EXPRESSION
        .matcher(template)
        .results()
        .flatMap(
            found -> {
              String code = withoutWords(found.group());
              return LOGIC.keySet().stream()
                  .filter(kind -> LOGIC.get(kind).matcher(code).find())
                  .map(kind -> kind + ": " + found.group());
            })
        .toList();
  }

  /** Quoted text goes, and of text between bars only the holes stay. */
  private static String withoutWords(String expression) {
    return Pattern.compile("\\|[^|]*\\|")
        .matcher(expression.replaceAll("'[^']*'", "''"))
        .replaceAll(text -> text.group().replaceAll("[^{}]*(\\{[^}]*})?", "$1"));
  }

  @Test
  void noTemplateDecides() throws IOException {
    Path folder = Path.of("templates");
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> checked =
          files
              .filter(file -> CHECKED.matcher(folder.relativize(file).toString()).matches())
              .toList();
      assertThat(checked).hasSizeGreaterThan(30);
      for (Path file : checked) {
        assertThat(logicIn(Files.readString(file))).as(file.toString()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          th:text="${#strings.capitalize(a)}"; a utility call
          th:text="${a} ? 'x' : (${b} ? 'y' : 'z')"; nested choices
          th:href="|?page=${page - 1}|"; arithmetic
          th:if="${phase.name() == 'LATE'}"; a comparison
          th:if="${a or b and c}"; a compound condition
          th:with="a=${x}, b=${y}, c=${z}"; a chain
          """)
  void eachKindOfLogicIsNoticed(String attribute, String kind) {
    assertThat(logicIn(attribute)).singleElement().asString().startsWith(kind);
  }
}
