package org.variatelab.method.rejection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.variatelab.density.Density;
import org.variatelab.density.Wording;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Method;
import org.variatelab.engine.MethodCall;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;
import org.variatelab.formula.End;
import org.variatelab.formula.Notation;
import org.variatelab.formula.Piecewise;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Raw;
import org.variatelab.input.Words;

/** Any typed density, by rejection under a box or under a multiple of another density. */
public final class CustomRejection implements Method {
  private static final Parameter.Written PDF =
      new Parameter.Written(
          "pdf",
          "Density f(x)",
          "A formula in x, or one piece to a line as in “2 - x for 1 < x <= 2”.",
          Parameter.Syntax.PIECES,
          true);
  private static final Parameter.Written FROM =
      new Parameter.Written("from", "From", "Or -inf", Parameter.Syntax.FORMULA, false);
  private static final Parameter.Written TO =
      new Parameter.Written("to", "To", "Or inf", Parameter.Syntax.FORMULA, false);
  private static final Parameter.Real BOUND =
      Parameter.real("bound", "Bound M", "Blank finds the least").mustBePositive().optional();
  private static final Parameter.Written PROPOSAL =
      new Parameter.Written(
          "proposal",
          "Proposal g",
          "Blank is a flat box. Or name a method, as in “exponential rate=1” or “custom-inverse"
              + " pieces=2x for 0 < x < 1”.",
          Parameter.Syntax.METHOD,
          false);

  private final List<Method> proposals;

  /** Takes the methods that may be named as a proposal. */
  public CustomRejection(List<Method> proposals) {
    this.proposals = proposals;
  }

  @Override
  public About about() {
    return new About(
        "custom-rejection",
        "Your own density, by rejection",
        "Type a density, and cover it with a box or with another density.",
        "\\vx{X} = Y, \\text{ once } \\rn{R_2}\\,M\\,g(Y) \\lt f(Y)");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("pdf", "3x(2 - x)/4", "from", "0", "to", "2"),
        "0.9321 0.6597 0.4357 0.7696 0.2134 0.1758 0.1306 0.8353 0.6129 0.4146");
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        new Preset("Under a box", example().params()),
        new Preset(
            "A box that is too low",
            Map.of("pdf", "3x(2 - x)/4", "from", "0", "to", "2", "bound", "0.5")),
        new Preset(
            "Under an exponential",
            Map.of(
                "pdf", "x e^(-x)", "from", "0", "to", "inf", "proposal", "exponential rate=0.5")));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PDF, FROM, TO, BOUND, PROPOSAL);
  }

  @Override
  public List<Step> steps() {
    return TypedRejection.STEPS;
  }

  @Override
  public Map<String, String> typeset(Arguments arguments) {
    return Map.of(PDF.name(), typed(arguments).tex("f(x)", "x"));
  }

  private static Piecewise typed(Arguments arguments) {
    Piecewise typed =
        Piecewise.read(
                arguments.written(PDF).orElseThrow(),
                new Notation(PDF.name(), Notation.OF_A_DENSITY, arguments.decimalMark()))
            .within(end(arguments, FROM, End.BELOW_ALL), end(arguments, TO, End.ABOVE_ALL));
    if (typed.pieces().isEmpty()) {
      throw new InputException(
          TO.name(), "Nothing of the density lies between these ends. “From” must be below “To”.");
    }
    if (typed.cumulative()) {
      throw new InputException(
          PDF.name(), "Rejection needs the density f, and this is named as a CDF.");
    }
    return typed;
  }

  private static End end(Arguments arguments, Parameter.Written parameter, End fallback) {
    return arguments
        .written(parameter)
        .map(
            raw ->
                End.read(
                    new Raw.Group(Map.of(parameter.name(), raw))
                        .text(parameter.name(), parameter.name()),
                    new Notation(parameter.name(), "", arguments.decimalMark())))
        .orElse(fallback);
  }

  @Override
  public Model bind(Arguments arguments) {
    Piecewise typed = typed(arguments);
    Optional<Proposal> proposal =
        arguments
            .written(PROPOSAL)
            .map(
                raw ->
                    Proposal.of(
                        MethodCall.read(
                            PROPOSAL.name(),
                            "The proposal",
                            raw,
                            proposals,
                            arguments.decimalMark()),
                        PROPOSAL.name()));
    Density target = Density.of(typed, PDF.name());
    double from =
        end(arguments, FROM, End.BELOW_ALL).isFinite()
            ? end(arguments, FROM, End.BELOW_ALL).value()
            : target.quantile(0);
    double to =
        end(arguments, TO, End.ABOVE_ALL).isFinite()
            ? end(arguments, TO, End.ABOVE_ALL).value()
            : target.quantile(1);
    if (proposal.isEmpty() && !Double.isFinite(to - from)) {
      throw new InputException(
          PROPOSAL.name(),
          "No box covers an endless range. Name a proposal with the same tail, such as “exponential"
              + " rate=0.5” or “cauchy”.");
    }
    TypedRejection.Cover cover = new TypedRejection.Cover(target, from, to, proposal);
    LeastBound least =
        LeastBound.of(target, cover::shape, proposal.map(g -> g.law().corners()).orElse(List.of()));
    if (!arguments.has(BOUND) && Double.isInfinite(least.peak().y())) {
      throw new InputException(PROPOSAL.name(), noBound(proposal.isPresent(), least.peak().x()));
    }
    TypedRejection model =
        TypedRejection.of(
            cover,
            least,
            arguments.has(BOUND)
                ? OptionalDouble.of(arguments.number(BOUND))
                : OptionalDouble.empty());
    if (!(model.numbersPerValue() <= Limits.NUMBERS_A_VARIATE)) {
      throw new InputException(
          arguments.has(BOUND) ? BOUND.name() : PROPOSAL.name(),
          "Under this envelope, fewer than 1 in %s candidates would be accepted. Take one that fits the density more closely."
              .formatted(Words.grouped(Limits.NUMBERS_A_VARIATE / 2)));
    }
    return model;
  }

  private static String noBound(boolean proposed, double place) {
    String where = (Double.isFinite(place) ? "near x = " : "towards ") + Wording.place(place);
    return proposed
        ? "No M is large enough: f/g grows without bound "
            + where
            + ". Take a proposal that has more weight there."
        : "No box is high enough: the density grows without bound "
            + where
            + ". Invert it, or name a proposal that grows as fast.";
  }
}
