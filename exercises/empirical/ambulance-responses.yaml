title: Ambulance response times
points: 3
ready-made: true
method: empirical
count: 3
params:
  data: {count: 5, from: 2.5, to: 14, step: 0.1}
prompt: |
  Five ambulance responses took {{data}} minutes. Interpolate their empirical CDF, starting from 0, and
  generate three more.
hints:
  - step: slope
    text: Sort the data. With 0 in front they make five intervals, each of probability 0.2.
  - step: x
    text: Find the interval that holds $\rn{R}$. Then $\vx{X} = x_{(i-1)} + a_i(\rn{R} - (i-1)/5)$, where $a_i$ is five times its width.
