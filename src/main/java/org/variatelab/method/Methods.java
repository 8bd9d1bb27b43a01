package org.variatelab.method;

import java.util.List;
import org.variatelab.engine.Catalogue;
import org.variatelab.method.inversion.Discrete;
import org.variatelab.method.inversion.Empirical;
import org.variatelab.method.inversion.EmpiricalGrouped;
import org.variatelab.method.inversion.Exponential;
import org.variatelab.method.inversion.Triangular;
import org.variatelab.method.inversion.Uniform;
import org.variatelab.method.inversion.Weibull;
import org.variatelab.method.rejection.Poisson;

/** Every method. A line here gives it a lab page, an API entry and the catalogue-wide tests. */
public final class Methods {
  private Methods() {}

  public static Catalogue catalogue() {
    return new Catalogue(
        List.of(
            new Uniform(),
            new Exponential(),
            new Weibull(),
            new Triangular(),
            new Empirical(),
            new EmpiricalGrouped(),
            new Discrete(),
            new Poisson()));
  }
}
