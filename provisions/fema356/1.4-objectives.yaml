format: 1
evidence: secondary
source: Bouchard (2007) §2.1, Table 1

provisions:
  level:
    title: Performance level
    clause: §1.5.1
    choices: {CP: Collapse Prevention, LS: Life Safety, IO: Immediate Occupancy}
    ordered: yes
    cases:
      - {when: performance_level = CP, then: CP}
      - {when: performance_level = LS, then: LS}
      - {when: performance_level = IO, then: IO}
      - otherwise: unknown("Safe Egress is not a performance level of this document")

  objective:
    title: Rehabilitation objective
    clause: §1.4
    choices: {limited: Limited, basic: Basic Safety Objective, enhanced: Enhanced}
    ordered: yes
    interpretation: >
      A performance level that is stated once holds at both hazard levels. An objective counts as enhanced
      if either of its pairs asks for more than the Basic Safety Objective does.
    cases:
      - when: at(level, hazard = BSE1) > LS or at(level, hazard = BSE2) > CP
        then: enhanced
      - when: at(level, hazard = BSE1) = LS
        then: basic
      - otherwise: limited
