title: Three numbers by hand
points: 3
ready-made: true
method: lcg
count: 3
params:
  a: {one-of: [13, 17, 21, 29, 37, 41]}
  c: {from: 11, to: 49, step: 2}
  m: 100
  seed: {from: 12, to: 98}
prompt: |
  Generate three random numbers from $X_i = ({{a}}\,X_{i-1} + {{c}}) \bmod 100$, with $X_0 = {{seed}}$.
hints:
  - step: state
    text: A remainder mod 100 is the last two digits.
  - step: x
    text: The seed gives no random number itself.
