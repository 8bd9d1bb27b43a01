package org.variatelab.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.variatelab.derivation.Derivation;
import org.variatelab.input.InputException;

/** The reply of POST /api/v1/derivation. A part that was not sent is null. */
record DerivationReply(CheckReply.@Nullable Judgement cdf, CheckReply.@Nullable Judgement inverse) {

  static DerivationReply of(Map<String, Derivation.Part> parts) {
    if (parts.isEmpty()) {
      throw new InputException(
          Derivation.CDF, "There is nothing to check. Give “cdf”, “inverse” or both.");
    }
    return new DerivationReply(
        judgement(parts.get(Derivation.CDF)), judgement(parts.get(Derivation.INVERSE)));
  }

  private static CheckReply.@Nullable Judgement judgement(Derivation.@Nullable Part part) {
    return part == null ? null : CheckReply.Judgement.of(part.mark());
  }
}
