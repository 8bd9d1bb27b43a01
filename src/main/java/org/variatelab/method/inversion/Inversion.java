package org.variatelab.method.inversion;

import java.util.OptionalDouble;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Model;
import org.variatelab.figure.Figure;
import org.variatelab.method.common.Form;

/** A model whose picture is R going across to the CDF and down to X. */
interface Inversion extends Model {
  default Form form() {
    return Form.ONE_MINUS_R;
  }

  @Override
  default Figure figure(Frame frame, OptionalDouble answer) {
    return InversionFigure.of(law(), form(), frame, answer);
  }
}
