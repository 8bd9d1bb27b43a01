title: Early or late
kind: derive
points: 4
given:
  rate: {from: 4, to: 10, step: 2}
  half: "{{rate}}/2"
params:
  pieces: |
    {{half}} e^({{rate}} x) for x <= 0
    {{half}} e^(-{{rate}} x) for x > 0
cdf: |
  e^({{rate}} x)/2 for x <= 0
  1 - e^(-{{rate}} x)/2 for x > 0
inverse: |
  ln(2R)/{{rate}} for 0 < R <= 1/2
  -ln(2(1 - R))/{{rate}} for 1/2 < R < 1
prompt: |
  The error of a clock has the density $f(x) = {{half}}\,e^{-{{rate}}|x|}$ for all $x$. Derive its CDF and a generator.
hints:
  - step: cdf
    text: Split the density at 0, and integrate the left half from $-\infty$.
  - step: cdf
    text: Each half has area $\tfrac12$.
