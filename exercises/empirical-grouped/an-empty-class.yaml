title: An empty class
points: 3
method: empirical-grouped
count: 2
r: [{from: 0.1001, to: 0.3499, step: 0.0002}, {from: 0.7001, to: 0.9499, step: 0.0002}]
given:
  light: {from: 16, to: 26, step: 2}
params:
  edges: [5, 15, 40, 60]
  frequencies: ["{{light}}", 0, "40 - {{light}}"]
prompt: |
  A courier carries parcels and crates. Of 40 loads, {{frequencies.1}} weighed from 5 to 15 kg, none from 15 to 40 kg,
  and {{frequencies.3}} from 40 to 60 kg. Generate two weights.
hints:
  - step: interval
    text: The CDF is flat across the empty class, so no $\rn{R}$ lands in it.
  - step: x
    text: The heavy class starts at 40 kg.
