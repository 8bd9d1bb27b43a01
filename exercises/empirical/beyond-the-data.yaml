title: Beyond the data
kind: concept
lesson: empirical
ready-made: true
given:
  longest: {from: 31, to: 58}
prompt: |
  The longest of 20 observed outages lasted {{longest}} minutes. You generate a million outages from the
  interpolated empirical CDF. About how many last longer than {{longest}} minutes?
choices:
  - text: None
    right: true
    feedback: Even $\rn{R} = 1$ gives only the largest observation. Real outages can be longer, so this model understates the worst case.
  - text: About 50,000
    feedback: About that many fall in the last interval, which ends at the largest observation.
  - text: A handful
    feedback: That would take a tail. Where does the interpolated CDF reach 1?
  - text: It depends on the seed
    feedback: Think of the most extreme random number that any seed could give.
hints:
  - What does the method give for $\rn{R} = 1$?
