title: Mix or add?
kind: concept
lesson: composition
prompt: |
  Half of all jobs take about 2 minutes, and half about 10. A colleague generates one time of each kind, and takes their average. What comes out?
choices:
  - text: Times near 6 minutes, which hardly any real job takes.
    right: true
    feedback: The mean is right, but a mixture picks one kind for each job.
  - text: The right distribution, for two random numbers a job.
    feedback: A mixture adds the densities. Adding the variates is a convolution.
  - text: The right shape, with half the mean.
    feedback: The mean is the one thing that is right.
  - text: Times spread evenly from 2 to 10 minutes.
    feedback: Each average has one short and one long time in it, so all are near 6.
hints:
  - Work out one such average.
