package org.variatelab.method.special;

import java.util.List;
import java.util.OptionalDouble;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Model;
import org.variatelab.figure.Figure;

/** A model that turns each of a standard normal pair into a variate. */
interface PairedNormal extends Model {
  NormalPair pair();

  PairedNormal with(NormalPair other);

  @Override
  default double numbersPerRow() {
    return 2;
  }

  @Override
  default List<Convention> conventions() {
    return pair().conventions(this::with);
  }

  @Override
  default Figure figure(Frame frame, OptionalDouble answer) {
    return pair().figure(frame.visible());
  }
}
