title: One random number, used twice
kind: concept
lesson: variates
prompt: |
  To save work, a student draws one $\rn{R}$ for each customer, and uses it for both the gap before that
  customer and their service time. What goes wrong?
choices:
  - text: Long gaps always come with long services, so the queue behaves differently.
    right: true
    feedback: Each distribution is right on its own, but the two are no longer independent.
  - text: The service times get the wrong distribution.
    feedback: Taken alone, they still come from uniform numbers by the right formula.
  - text: The mean gap is halved.
    feedback: Using a number again does not change the gap that was already made from it.
  - text: Nothing, as long as the generator is a good one.
    feedback: A good generator makes different numbers independent. It cannot do that for one number and itself.
hints:
  - Think of a customer whose $\rn{R}$ is 0.99. What are both of their times like?
