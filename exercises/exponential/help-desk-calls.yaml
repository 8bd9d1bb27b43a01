title: Calls to a help desk
points: 3
ready-made: true
method: exponential
count: 3
params:
  rate: {one-of: [0.4, 0.5, 0.8, 1.25, 2, 2.5, 4]}
prompt: |
  Calls reach a help desk at random, at a rate of {{rate}} a minute. Generate three times between calls, in minutes.
hints:
  - step: x
    text: Gaps between random arrivals are exponential, and you are given the rate $\lambda$.
  - step: x
    text: $\vx{X} = -\ln(1 - \rn{R})/\lambda$, with the natural logarithm.
