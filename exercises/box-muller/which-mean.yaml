title: Which mean is μ?
kind: concept
lesson: box-muller
prompt: |
  Repairs take 3 hours on average. A colleague generates them as $e^{3 + 0.5Z}$. What goes wrong?
choices:
  - text: They average about 23 hours, because 3 has become the mean of their logarithm.
    right: true
    feedback: The mean is $e^{\mu + \sigma^2/2}$, so $\mu$ should be $\ln 3 - 0.125$.
  - text: Nothing, because $Z$ has mean 0.
    feedback: Even $Z = 0$ gives $e^3$, which is about 20.
  - text: Some of them are negative.
    feedback: A power of $e$ never is.
  - text: They average $\ln 3$ hours.
    feedback: The formula raises $e$ to the power, so it makes the times larger.
hints:
  - Try $Z = 0$.
