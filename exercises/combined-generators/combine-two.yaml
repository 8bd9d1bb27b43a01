title: Combine two generators
points: 3
ready-made: true
method: combined-lcg
count: 2
params:
  a: [{one-of: [3, 11, 12]}, {one-of: [2, 3, 8]}]
  m: [31, 29]
  seeds: {from: 2, to: 28, count: 2}
prompt: |
  Generator 1 is ${{a.1}}X \bmod 31$, from the seed {{seeds.1}}. Generator 2 is ${{a.2}}X \bmod 29$, from the seed {{seeds.2}}.
  Combine them as $X = (X_1 - X_2) \bmod 30$, with $\rn{R} = X/31$, or $30/31$ if $X = 0$. Generate two numbers.
hints:
  - step: part
    text: Each generator goes on from its own integer.
