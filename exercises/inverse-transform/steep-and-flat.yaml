title: Where do the variates crowd?
kind: concept
lesson: inverse-transform
ready-made: true
prompt: |
  Many random numbers are sent through an inverse CDF. Where on the $x$ axis do the variates lie thickest?
choices:
  - text: Where the CDF is steepest
    right: true
    feedback: A steep stretch catches a wide band of $\rn{R}$ and sends it to a narrow band of $x$. The CDF’s slope is the density.
  - text: Where the CDF is highest
    feedback: Every CDF is highest far to the right, where values may be very rare.
  - text: Where the CDF is flattest
    feedback: A flat stretch covers almost none of the vertical axis, so hardly any $\rn{R}$ meets it.
  - text: Evenly, because the random numbers are uniform
    feedback: That holds only if the CDF is a straight line.
hints:
  - Sketch an S-shaped CDF, and draw ten evenly spaced horizontal lines across to it.
