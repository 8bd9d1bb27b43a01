package org.variatelab.formula;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The functions that a formula may call. */
enum Elementary {
  SQRT(StrictMath::sqrt, "\\sqrt{%s}"),
  CBRT(StrictMath::cbrt, "\\sqrt[3]{%s}"),
  EXP(StrictMath::exp, "e^{%s}"),
  ABS(Math::abs, "\\left|%s\\right|"),
  LN(StrictMath::log, "\\ln\\left(%s\\right)"),
  LOG10(StrictMath::log10, "\\log_{10}\\left(%s\\right)"),
  LOG2(x -> StrictMath.log(x) / StrictMath.log(2), "\\log_2\\left(%s\\right)"),
  SIN(StrictMath::sin, "\\sin\\left(%s\\right)"),
  COS(StrictMath::cos, "\\cos\\left(%s\\right)"),
  TAN(StrictMath::tan, "\\tan\\left(%s\\right)"),
  ARCSIN(StrictMath::asin, "\\arcsin\\left(%s\\right)"),
  ARCCOS(StrictMath::acos, "\\arccos\\left(%s\\right)"),
  ARCTAN(StrictMath::atan, "\\arctan\\left(%s\\right)"),
  SINH(StrictMath::sinh, "\\sinh\\left(%s\\right)"),
  COSH(StrictMath::cosh, "\\cosh\\left(%s\\right)"),
  TANH(StrictMath::tanh, "\\tanh\\left(%s\\right)");

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final DoubleUnaryOperator function;

  private final String tex;

  Elementary(DoubleUnaryOperator function, String tex) {
    this.function = function;
    this.tex = tex;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  double of(double x) {
    return function.applyAsDouble(x);
  }

  String tex(String argument) {
    return tex.replace("%s", argument);
  }
}
