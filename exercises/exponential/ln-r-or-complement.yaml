title: ln R or ln(1 − R)?
kind: concept
lesson: exponential
prompt: |
  Two programs read the same random numbers. One computes $-\ln(1 - \rn{R})/\lambda$, and the other
  $-\ln(\rn{R})/\lambda$. How do their outputs compare?
choices:
  - text: Different values, from the same distribution
    right: true
    feedback: $\rn{R}$ and $1 - \rn{R}$ are both uniform. Where one program gives a short time, the other gives a long one.
  - text: The same values, in the same order
    feedback: Try $\rn{R} = 0.1$ in both.
  - text: Only the first is exponential
    feedback: The derivation needs only that what goes into the logarithm is uniform on $[0, 1]$.
  - text: The second gives negative times
    feedback: $\ln \rn{R}$ is negative too, and the minus in front makes it positive.
hints:
  - What is the distribution of $1 - \rn{R}$?
