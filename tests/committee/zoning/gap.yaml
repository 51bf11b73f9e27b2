format: 1
title: A gap at the property line
proposer: Subcommittee on structures
status: accepted
changes:
  - add: bcp2007.boundary_gap
    input: {title: Distance to the property line, unit: mm, range: 0 mm to 100000 mm}
    reason: The new clause needs it.
  - add: bcp2007.boundary_setback
    provision:
      title: Setback from the property line
      clause: §5.30.12
      text: A building shall stand back from the property line by no less than the displacement of its roof.
      check: boundary_gap >= sum(Delta_M)
    reason: A neighbour may build up to the line.
  - add: bcp2007-static.drift
    check: boundary_setback
    reason: It runs the new clause.
