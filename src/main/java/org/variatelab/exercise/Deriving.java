package org.variatelab.exercise;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.variatelab.density.Density;
import org.variatelab.derivation.Derivation;
import org.variatelab.engine.Catalogue;
import org.variatelab.figure.Figure;
import org.variatelab.input.DecimalMark;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Standard;
import org.variatelab.method.inversion.CustomInverse;

/**
 * An exercise in which F(x) and the generator are derived from a density, for half the marks each.
 * Marks come from the density itself; the author's formulas serve as the solution to show.
 */
record Deriving(Setting setting, String cdf, String inverse) implements Task {
  private static final String CDF_KEY = "1." + Derivation.CDF;
  private static final String INVERSE_KEY = "1." + Derivation.INVERSE;

  static Deriving read(YamlNode root, Values values, Catalogue catalogue) {
    root.find("method").ifPresent(method -> method.oneOf(List.of(CustomInverse.ID)));
    return new Deriving(
        Setting.read(root, values, catalogue.get(CustomInverse.ID)),
        lines(root.get(Derivation.CDF), values),
        lines(root.get(Derivation.INVERSE), values));
  }

  private static String lines(YamlNode node, Values values) {
    return (node.isList() ? node.items() : List.of(node))
        .stream()
            .map(line -> Placeholders.checked(line, values.names()))
            .collect(Collectors.joining("\n"));
  }

  @Override
  public Draw draw(Random random) {
    return Redraw.untilFair(
        () -> {
          Variant variant = new Variant(setting.drawValues(random), List.of(), List.of(), null);
          posed(variant)
              .checked(
                  Placeholders.fill(cdf, variant.values()),
                  Placeholders.fill(inverse, variant.values()),
                  DecimalMark.UNKNOWN)
              .forEach(
                  (name, part) -> {
                    if (part.mark().credit() < 1) {
                      throw setting
                          .root()
                          .get(name)
                          .fault("This does not fit the density. " + part.mark().feedback());
                    }
                  });
          return new Draw(variant, "");
        });
  }

  @Override
  public String methodId() {
    return CustomInverse.ID;
  }

  @Override
  public Question pose(Variant variant) {
    return posed(variant);
  }

  private Posed posed(Variant variant) {
    return new Posed(
        (Density) setting.model(variant.values()).law(),
        Placeholders.fill(cdf, variant.values()),
        Placeholders.fill(inverse, variant.values()));
  }

  private record Posed(Density truth, String cdf, String inverse) implements Question {
    Map<String, Derivation.Part> checked(String ownCdf, String ownInverse, DecimalMark mark) {
      return Derivation.mark(truth, ownCdf, ownInverse, mark);
    }

    private Map<String, Derivation.Part> checked(Map<String, String> answers, DecimalMark mark) {
      return checked(
          answers.getOrDefault(CDF_KEY, ""), answers.getOrDefault(INVERSE_KEY, ""), mark);
    }

    @Override
    public Paper paper() {
      List<Paper.Box> boxes =
          List.of(
              Paper.Box.formula(CDF_KEY, Derivation.CDF_LABEL, Derivation.CDF_HELP),
              Paper.Box.formula(INVERSE_KEY, Derivation.INVERSE_LABEL, Derivation.INVERSE_HELP));
      return new Paper(
          List.of(), List.of(), List.of(), List.of(new Paper.Row(1, "", boxes, List.of())));
    }

    @Override
    public Result mark(Map<String, String> answers, DecimalMark decimalMark, Standard standard) {
      Map<String, Mark> marks = new LinkedHashMap<>();
      Map<String, Derivation.Part> parts = checked(answers, decimalMark);
      parts.forEach((name, part) -> marks.put("1." + name, part.mark()));
      return new Result(
          marks.values().stream().mapToDouble(Mark::credit).sum() / 2,
          marks,
          List.of(),
          parts.values().stream().anyMatch(Derivation.Part::showsWork));
    }

    @Override
    public Map<String, String> typeset(Map<String, String> answers) {
      Map<String, String> tex = new HashMap<>();
      checked(answers, DecimalMark.UNKNOWN)
          .forEach((name, part) -> tex.put("1." + name, part.tex()));
      return tex;
    }

    @Override
    public List<Figure> overlays(Map<String, String> answers) {
      return checked(answers, DecimalMark.UNKNOWN).values().stream()
          .flatMap(part -> part.figure().stream())
          .toList();
    }

    @Override
    public Solution solution() {
      Map<String, String> tex = typeset(rightAnswers());
      return new Solution(
          "Integrate each piece, starting from the area before it:\n\n$$%s$$\n\nThen solve $F(X) = R$ in each piece. Any equivalent form is as good.\n\n$$%s$$"
              .formatted(tex.get(CDF_KEY), tex.get(INVERSE_KEY)),
          Optional.empty(),
          0);
    }

    @Override
    public Map<String, String> rightAnswers() {
      return Map.of(CDF_KEY, cdf, INVERSE_KEY, inverse);
    }

    @Override
    public List<Map<String, String>> wrongAnswers() {
      return List.of(
          Map.of(CDF_KEY, "x^2/7 + 1", INVERSE_KEY, inverse),
          Map.of(CDF_KEY, cdf, INVERSE_KEY, "R^2/7 + 1"));
    }
  }
}
