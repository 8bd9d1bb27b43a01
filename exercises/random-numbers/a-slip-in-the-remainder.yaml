title: A slip in a generator
kind: find-error
points: 2
ready-made: true
method: lcg
mistakes: [no-increment, quotient, seed-first]
params:
  a: {from: 5, to: 29, step: 4}
  c: {from: 3, to: 19, step: 2}
  m: 64
  seed: {from: 10, to: 60}
prompt: |
  A student generates $\rn{R_1}$ from $X_i = ({{a}}\,X_{i-1} + {{c}}) \bmod 64$, with $X_0 = {{seed}}$.
hints:
  - step: choice
    text: Work each line out yourself, and compare.
