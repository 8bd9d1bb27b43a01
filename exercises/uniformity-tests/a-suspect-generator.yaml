title: A suspect generator
kind: working
points: 4
method: ks-test
params: {}
r: {from: 0.45, to: 0.99, step: 0.01, count: 6}
prompt: |
  A generator seems to avoid small numbers. Fill in the Kolmogorov–Smirnov table for these six, from the smallest to the largest, and
  decide at $\alpha = 0.05$. Write a negative gap as it is.
hints:
  - step: d
    text: The gap above is $i/6 - \rn{R_{(i)}}$, and the gap below is $\rn{R_{(i)}} - (i - 1)/6$.
