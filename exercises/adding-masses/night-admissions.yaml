title: Admissions in a night
kind: working
points: 4
ready-made: true
method: poisson-inverse
params:
  mean: {from: 1.2, to: 2.4, step: 0.2}
prompt: |
  A ward admits {{mean}} patients a night on average, at random. Generate one night’s count by inversion. The first round is
  for a count of 0. Leave the rounds that you do not need blank.
hints:
  - step: mass
    text: The first mass is $e^{-\alpha}$.
  - step: mass
    text: Multiply a mass by $\alpha/i$ to get the one for $i$.
