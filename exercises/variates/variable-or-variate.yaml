title: Variable, variate or random number?
kind: concept
lesson: variates
ready-made: true
given:
  minutes: {from: 2.1, to: 9.9, step: 0.1}
prompt: |
  A simulation of a clinic decides that the twelfth patient will be with the doctor for {{minutes}} minutes.
  What is that {{minutes}}?
choices:
  - text: A random variate
    right: true
    feedback: It is one value that the random variable “consultation time” took.
  - text: A random variable
    feedback: A variable has a distribution and no settled value. This number is settled.
  - text: A random number
    feedback: In simulation that name is kept for uniform values between 0 and 1.
  - text: A seed
    feedback: A seed only starts the generator. It has no meaning in the model.
hints:
  - Is it a definite number? Does it lie between 0 and 1?
