package org.variatelab.engine;

/** Unwinds an algorithm that cannot go on. Replays do so all the time, so it has no stack trace. */
@SuppressWarnings("StaticAssignmentOfThrowable")
final class Halt extends RuntimeException {
  static final Halt OUT_OF_NUMBERS = new Halt(Pass.Ending.UNFINISHED);
  static final Halt UNDEFINED = new Halt(Pass.Ending.UNDEFINED);

  final Pass.Ending ending;

  private Halt(Pass.Ending ending) {
    super(null, null, false, false);
    this.ending = ending;
  }
}
