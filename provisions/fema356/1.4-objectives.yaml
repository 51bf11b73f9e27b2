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
