title: Too many runs
kind: concept
lesson: independence-tests
prompt: |
  In 40 numbers you count 38 runs up and down, so $Z_0$ is about $+4.5$. What do you conclude?
choices:
  - text: Reject, because the numbers zigzag too regularly.
    right: true
    feedback: If up is nearly always followed by down, the next number can be foretold.
  - text: Do not reject, because many runs are a sign of randomness.
    feedback: Random numbers give about 26. The test has two tails.
  - text: Reject, because the numbers drift.
    feedback: A drift makes long runs, and so few of them.
  - text: Reject, because the numbers are not uniform.
    feedback: This test looks only at their order.
hints:
  - What would the list look like?
