title: Two designs on the same numbers
kind: concept
lesson: adding-masses
prompt: |
  You simulate daily orders with a mean of 4, and again with a mean of 5, on the same random numbers. Why is inversion better
  for this than the product rule?
choices:
  - text: Each day keeps its own random number, so a busy day in one run is busy in the other.
    right: true
    feedback: The difference between the runs then comes from the mean, and much less from luck.
  - text: The product rule is only approximately Poisson.
    feedback: Both methods are exact.
  - text: Inversion takes the same work whatever the mean.
    feedback: It takes one round for each count that it passes, so its work grows too.
  - text: Inversion gives counts with a smaller variance.
    feedback: Both give the same distribution, and so the same variance.
hints:
  - Under each method, which random numbers does the second day get?
