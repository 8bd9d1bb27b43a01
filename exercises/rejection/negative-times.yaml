title: A time that cannot be negative
kind: concept
lesson: rejection
prompt: |
  You want a normal service time, given that it is positive. Your generator has just returned −0.4. What should you do?
choices:
  - text: Throw it away, and generate another.
    right: true
    feedback: What is kept then has the normal distribution conditional on being positive.
  - text: Use 0.
    feedback: That piles the whole negative tail onto one value.
  - text: Use 0.4.
    feedback: That folds the negative tail onto the short times, and makes them too common unless the mean is 0.
  - text: Use the mean.
    feedback: That puts a spike in the middle of the distribution.
hints:
  - Which choice leaves the positive values in the same proportions?
