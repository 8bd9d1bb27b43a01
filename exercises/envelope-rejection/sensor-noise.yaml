title: Noise from Cauchy candidates
kind: working
points: 3
ready-made: true
method: normal-cauchy
steps: [candidate, density, height, accept]
convention: stated
params: {}
prompt: |
  A sensor’s noise is standard normal. Generate one value by rejection from Cauchy candidates
  $Y = \tan(\pi(\rn{R_1} - \tfrac12))$, with $M = \sqrt{2\pi/e}$. In each pair the candidate’s number comes first.
hints:
  - step: envelope
    text: The envelope at $Y$ is $M/(\pi(1 + Y^2))$.
  - step: accept
    text: Accept when $\rn{R_2}$ times the envelope is below $e^{-Y^2/2}/\sqrt{2\pi}$.
