package org.variatelab.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.InputException;
import org.variatelab.input.Raw;
import org.variatelab.input.Words;

/** One method with its parameters, given as the parameter of another. */
public record MethodCall(Method method, Model model) {
  private static final Pattern LINE =
      Pattern.compile("([\\w-]+)\\s*(?:\\((.*)\\)|[:,?]?(.*))", Pattern.DOTALL);

  /**
   * Reads {"method": …, "params": …}, or a line such as "weibull scale=5 shape=2".
   *
   * @param field the parameter that holds it, which every error names
   * @param place starts every error, as in "Part 2"
   */
  public static MethodCall read(
      String field, String place, Raw raw, List<Method> allowed, DecimalMark mark) {
    Catalogue catalogue = new Catalogue(allowed);
    try {
      Raw.Group call = raw instanceof Raw.Text line ? split(line.text(), catalogue) : group(raw);
      call.allowOnly(field, List.of("method", "params"));
      Method method = catalogue.get(call.text(field, "method"));
      Raw params = call.members().getOrDefault("params", new Raw.Text(""));
      Map<String, Raw> given = params.isBlank() ? Map.of() : group(params).members();
      return new MethodCall(method, method.bind(Arguments.read(method.parameters(), given, mark)));
    } catch (InputException e) {
      throw new InputException(field, place + ": " + e.first().message());
    }
  }

  private static Raw.Group group(Raw raw) {
    if (raw instanceof Raw.Group group) {
      return group;
    }
    throw new InputException(
        "method",
        "Give a method and its params, as in {\"method\": \"exponential\", \"params\": {\"rate\":"
            + " 2}}.");
  }

  private static Raw.Group split(String text, Catalogue catalogue) {
    Matcher line = LINE.matcher(text.strip());
    if (!line.matches() || line.group(1).length() < 3) {
      throw new InputException(
          "method",
          "Start with a method, as in “exponential rate=2”. For a formula, write “custom-inverse"
              + " pieces=2x for 0 < x < 1”.");
    }
    Method method = catalogue.get(line.group(1).toLowerCase(Locale.ROOT));
    String rest = line.group(2) == null ? line.group(3) : line.group(2);
    // One letter before "=" may belong to a formula, as in "0 <= x" or "f(x) =", unless it is
    // known.
    String names =
        method.parameters().stream().map(p -> "|" + p.name()).collect(Collectors.joining());
    List<MatchResult> found =
        Pattern.compile("(?<![\\w(-])([a-z]{2,20}" + names + ") ?=")
            .matcher(rest)
            .results()
            .toList();
    if (!rest.substring(0, found.isEmpty() ? rest.length() : found.get(0).start()).isBlank()) {
      throw new InputException(
          "method",
          "Name each parameter, as in “" + spell(method, method.example().params()) + "”.");
    }
    Map<String, Raw> params = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      int end = i + 1 < found.size() ? found.get(i + 1).start() : rest.length();
      String value = rest.substring(found.get(i).end(), end).strip().replaceFirst("[,;&]$", "");
      if (params.put(found.get(i).group(1), new Raw.Text(value)) != null) {
        throw new InputException(
            "method",
            Words.quote(found.get(i).group(1))
                + " is given twice. Put each method on a line of its own.");
      }
    }
    return new Raw.Group(
        Map.of("method", new Raw.Text(method.id()), "params", new Raw.Group(params)));
  }

  /** The line that reads as this method with these parameters. */
  public static String spell(Method method, Map<String, String> params) {
    return method.id()
        + method.parameters().stream()
            .map(Parameter::name)
            .filter(name -> !params.getOrDefault(name, "").isBlank())
            .map(
                name ->
                    " "
                        + name
                        + "="
                        + params.getOrDefault(name, "").strip().replaceAll("\\s+", " "))
            .collect(Collectors.joining());
  }
}
