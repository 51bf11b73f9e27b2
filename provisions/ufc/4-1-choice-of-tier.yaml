format: 1
evidence: primary

inputs:
  evaluation_tier:
    title: Tier of the structural evaluation
    description: Leave it out to take the lowest that the document allows. A lower one than that is raised to it.
    ordered: yes
    choices: {tier1: Tier 1 screening, tier2: Tier 2 linear analysis, tier3: Tier 3 nonlinear analysis}

provisions:
  no_obvious_deficiency:
    title: Preliminary assessment
    clause: §4-1a
    follow_up: Rehabilitation, with no further evaluation
    answers: [C, NC]
    judgement: >
      The drawings and the site visit show a load path for earthquake forces, and no clear distress, such as heavy
      cracking, split timber or serious decay.

  urma_story_limit:
    title: Most stories for screening of unreinforced masonry with stiff diaphragms
    clause: §4-2b
    description: There is no limit in low seismicity, nor for flexible diaphragms.
    table:
      rows: seismicity
      grid: |
        seismicity | stories
        low        | n/a
        moderate   | 6
        high       | 3

  least_tier:
    title: Lowest tier that can accept the building
    clause: §4-2
    like: evaluation_tier
    interpretation: >
      §4-2a reads Tier 1 at Safe Egress for groups II and IIIH, but §4-3b and Tables 4-1, 4-3 and 5-1 let only group I
      pass on it. The latter count, so any objective above Life Safety needs Tier 2.
    cases:
      - {when: objective > LS, then: tier2, clause: "§4-2a, §4-3b"}
      - when: any(URMA in systems over direction) and or_else(story_count > urma_story_limit, no)
        clause: §4-2b
        then: tier2
      - otherwise: tier1

  tier:
    title: Tier of the structural evaluation
    clause: §4-2a
    like: evaluation_tier
    formula: max(first_known(evaluation_tier, tier1), least_tier)

  route:
    title: How the structure is evaluated
    clause: §4-1b, §4-2
    choices: {exempted: Exempt, screening: By checklists, linear: By linear analysis, nonlinear: By nonlinear analysis}
    cases:
      - {when: structure_exempt, then: exempted}
      - {when: tier = tier1, then: screening}
      - {when: tier = tier2, then: linear}
      - otherwise: nonlinear

  checklists:
    title: Checklists required
    clause: §4-3a, Table 4-3
    replaces: fema310.checklists
    type: list
    choices:
      low_seismicity: Low seismicity (§3.6)
      basic: Basic structural (§3.7)
      supplemental: Supplemental structural (§3.7)
      geologic: Geologic hazards and foundations (§3.8)
      nonstructural: Basic nonstructural (§3.9.1)
      supplemental_nonstructural: Supplemental nonstructural (§3.9.2)
    interpretation: >
      The structural checklists are asked only where Tier 1 is to decide. §3-1 frees category A from geologic screening,
      and §1-2b asks it of every exempt building, so an exempt building in category A has it.
    table:
      rows: [SDC, route]
      grid: |
        SDC     | route             | checklists
        A       | screening         | [low_seismicity]
        A       | exempted          | [geologic]
        A       | linear, nonlinear | []
        B, C    | screening         | [basic, geologic, nonstructural]
        B, C    | exempted          | [geologic, nonstructural]
        B, C    | linear, nonlinear | [geologic, nonstructural]
        D, E, F | screening         | [basic, supplemental, geologic, nonstructural, supplemental_nonstructural]
        D, E, F | exempted          | [geologic, nonstructural, supplemental_nonstructural]
        D, E, F | linear, nonlinear | [geologic, nonstructural, supplemental_nonstructural]

  screening_checklists:
    title: Checklists whose findings Tiers 2 and 3 must take up
    clause: §4-2c, Table 4-3
    evidence: device
    like: checklists
    description: A building may skip Tier 1, but a statement that its file fails is a deficiency all the same.
    table:
      rows: SDC
      grid: |
        SDC     | checklists
        A       | [low_seismicity]
        B, C    | [basic, geologic, nonstructural]
        D, E, F | [basic, supplemental, geologic, nonstructural, supplemental_nonstructural]

  tier1_sufficient:
    title: Tier 1 is enough for this type and height
    clause: §4-2a, §4-2b
    replaces: fema310.tier1_sufficient
    applies: not all(only_bearing_masonry over direction)
    description: For unreinforced masonry bearing walls, §4-2b takes the place of FEMA 310's table.
    answers: [C, NC]
    judgement: >
      For this building type, number of stories and seismicity, Table 3-3 of FEMA 310 does not call for a Tier 2 or
      Tier 3 evaluation of the whole building.
