format: 1
evidence: secondary
source: Bouchard (2007) §4.1.1, Table 6

inputs:
  knowledge_level:
    title: Level of knowledge of the building
    worse: lower
    ordered: yes
    choices:
      minimum: Drawings or default properties, and no tests
      usual: Drawings and the usual tests
      comprehensive: Construction documents and comprehensive tests

provisions:
  knowledge:
    title: Level of knowledge
    clause: §2.2.6, Table 2-1
    like: knowledge_level
    interpretation: Piers that take default masonry properties hold the whole building to the minimum level.
    cases:
      - when: has_piers and masonry_condition != tested
        then: minimum
      - otherwise: knowledge_level

  kappa:
    title: Knowledge factor
    clause: §2.2.6.4, Table 2-1
    symbol: kappa
    range: 0.5 to 1
    interpretation: It is applied to new materials as well as to existing ones.
    given_within: {at_most: "if shown(knowledge = minimum) then 0.75 else 1"}
    cases:
      - when: knowledge = minimum or knowledge = usual and beyond_basic
        then: 0.75
      - otherwise: 1.0

  knowledge_suits_objective:
    title: An enhanced objective rests on tests
    clause: §2.2.6, Table 2-1
    check: knowledge > minimum or not beyond_basic

  knowledge_suits_nonlinear:
    title: A nonlinear procedure rests on tests
    clause: §2.2.6, Table 2-1
    check: knowledge > minimum
