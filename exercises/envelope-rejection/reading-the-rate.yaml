title: From the bound to the bill
kind: concept
lesson: envelope-rejection
prompt: |
  An envelope has $M = 1.25$, and each trial takes two random numbers. About how many do 1,000 variates take?
choices:
  - text: "2,500"
    right: true
    feedback: A variate takes $M$ trials on average, and each trial takes two numbers.
  - text: "1,250"
    feedback: That is the number of trials.
  - text: "1,600"
    feedback: That multiplies by the acceptance rate $1/M$. Rejections add work, so divide by it.
  - text: "2,000"
    feedback: That would be so if no candidate were ever rejected.
hints:
  - The acceptance rate is $1/M$.
