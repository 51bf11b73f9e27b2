format: 1
evidence: secondary
source: UFC 3-330-03A, §7-2f(5)(d) and examples D1 and D5

adopted:
  action_sign: §3.4.2.1
  QUD: §3.4.2.1A, Eq. 3-14
  QF_along: §3.4.2.1B, Eq. 3-15 and 3-16
  QUF: §3.4.2.1B, Eq. 3-15 and 3-16
  deformation_controlled: §3.4.2, Eq. 3-18

provisions:
  J:
    title: Force-delivery reduction factor, where the load path yields
    clause: §3.4.2.1B
    replaces: fema356.J
    range: 1 to 2
    evidence: recalled
    given_within: {at_most: "first_known(min(1 + SXS / 1 g, 2), 2)"}
    formula: min(1 + SXS / 1 g, 2)
