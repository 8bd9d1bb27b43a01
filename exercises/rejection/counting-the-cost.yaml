title: What the rejections cost
kind: concept
lesson: rejection
prompt: |
  A method accepts one trial in five. How many candidates does it **reject** for each variate, on average?
choices:
  - text: Four.
    right: true
    feedback: A variate takes five trials on average, and the last of them is accepted.
  - text: Five.
    feedback: That is the number of trials, with the accepted one among them.
  - text: "0.8"
    feedback: That is the chance that one trial is rejected. A variate may need many.
  - text: "1.25"
    feedback: That is 1 over the chance of rejection. The mean number of trials is 1 over the chance of acceptance.
hints:
  - The number of trials is geometric.
