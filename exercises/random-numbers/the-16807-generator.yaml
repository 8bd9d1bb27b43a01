title: The 16807 generator
kind: working
points: 3
method: lcg
count: 2
params:
  a: 16807
  m: 2^31-1
  seed: {from: 130000, to: 500000}
prompt: |
  Generate two random numbers with $a = 16807$, $c = 0$ and $m = 2^{31} - 1 = 2147483647$, from the seed {{seed}}.
  The second product has about 14 digits, so use a tool that keeps them all.
hints:
  - step: state
    text: Divide by $m$, drop the fraction, and take that many $m$ off the product.
