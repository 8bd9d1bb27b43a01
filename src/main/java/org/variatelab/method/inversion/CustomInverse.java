package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import org.variatelab.density.Density;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Parameter.Option;
import org.variatelab.engine.Step;
import org.variatelab.formula.Notation;
import org.variatelab.formula.Piecewise;
import org.variatelab.method.common.Form;

/** Any distribution that is typed in pieces, by inversion. */
public final class CustomInverse implements Method {
  public static final String ID = "custom-inverse";

  private static final Parameter.Written PIECES =
      new Parameter.Written(
          "pieces",
          "The density or the CDF",
          "One piece to a line, as in “3x^2/2 for -1 <= x <= 1”. Start a CDF with “F(x) =”.",
          Parameter.Syntax.PIECES,
          true);

  private static final Parameter.Choice FORM =
      new Parameter.Choice(
          "form",
          "Solve",
          "",
          List.of(Option.of("r", "F(X) = R"), Option.of("1-r", "F(X) = 1 − R")));

  @Override
  public About about() {
    return new About(
        ID,
        "Your own density",
        "Type a density or a CDF in pieces, and invert it.",
        "\\text{Find the piece, and solve } F(\\vx{X}) = \\rn{R}");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of(
            "pieces", "f(x) = x/2 for 0 <= x <= 1\n1/2 for 1 < x <= 2\n(3 - x)/2 for 2 < x <= 3"),
        "0.6597 0.1306 0.9321");
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        preset("Three pieces", example().params().getOrDefault("pieces", "")),
        preset("A cube root", "f(x) = 3x^2/2 for -1 <= x <= 1"),
        preset("Two tails", "f(x) = e^(2x) for x <= 0\ne^(-2x) for x > 0"),
        preset("A pole", "f(x) = 1/(2 sqrt(x)) for 0 < x <= 1"),
        preset("A CDF", "F(x) = x^4/16 for 0 <= x <= 2"));
  }

  private static Preset preset(String title, String pieces) {
    return new Preset(title, Map.of("pieces", pieces));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PIECES, FORM);
  }

  @Override
  public List<Step> steps() {
    return PiecewiseInversion.STEPS;
  }

  @Override
  public Map<String, String> typeset(Arguments arguments) {
    Piecewise typed = typed(arguments);
    return Map.of(PIECES.name(), typed.tex(typed.cumulative() ? "F(x)" : "f(x)", "x"));
  }

  @Override
  public String rule(Arguments arguments) {
    return Form.of(arguments) == Form.ONE_MINUS_R
        ? about().rule().replace("= \\rn{R}", "= 1 - \\rn{R}")
        : about().rule();
  }

  @Override
  public Model bind(Arguments arguments) {
    return PiecewiseInversion.of(
        Density.of(typed(arguments), PIECES.name()), Form.of(arguments).other());
  }

  private static Piecewise typed(Arguments arguments) {
    return Piecewise.read(
        arguments.written(PIECES).orElseThrow(),
        new Notation(PIECES.name(), Notation.OF_A_DENSITY, arguments.decimalMark()));
  }
}
