title: Pump lifetimes
points: 3
ready-made: true
method: weibull
count: 2
params:
  scale: {from: 6, to: 14}
  shape: {one-of: [1.6, 2, 2.5, 4]}
prompt: |
  A pump’s life, in thousands of hours, is Weibull with scale {{scale}} and shape {{shape}}. Generate two lifetimes.
hints:
  - step: log
    text: Start from $-\ln(1 - \rn{R})$, as for an exponential.
  - step: x
    text: Raise that to the power $1/{{shape}}$, then multiply by the scale.
