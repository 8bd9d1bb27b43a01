package org.variatelab.method.special;

import java.util.List;
import java.util.OptionalDouble;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Step;
import org.variatelab.figure.Figure;

/** A model that turns each of a standard normal pair into a variate. */
interface PairedNormal extends Model {
  Step FIRST_STRETCHED = Step.aside("stretched-1");
  Step SECOND_STRETCHED = Step.aside("stretched-2");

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
  default List<Mistake> rarerMistakes() {
    return pair().rarerMistakes(this);
  }

  @Override
  default Ruling ruling() {
    return Ruling.rows(Ruling.R1, Ruling.R2);
  }

  @Override
  default Figure figure(Frame frame, OptionalDouble answer) {
    return pair().figure(frame.visible());
  }
}
