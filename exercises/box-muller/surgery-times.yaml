title: Times in theatre
points: 3
method: lognormal
params:
  mu: {from: 3.5, to: 4.5, step: 0.25}
  sigma: {from: 0.3, to: 0.6, step: 0.1}
prompt: |
  The logarithm of an operation’s length, in minutes, is normal with mean {{mu}} and standard deviation {{sigma}}.
  Generate the lengths of two operations from one Box–Muller pair.
hints:
  - step: x1
    text: Make two normal variates with that mean and standard deviation, and raise $e$ to each.
