format: 1
evidence: secondary
source: Virk (2010) §3.3, Table 3.3

provisions:
  checklists:
    title: Checklists required
    clause: §3.3, Table 3-2
    type: list
    choices:
      low_seismicity: Low seismicity (§3.6)
      basic: Basic structural (§3.7)
      supplemental: Supplemental structural (§3.7)
      geologic: Geologic hazards and foundations (§3.8)
      nonstructural: Basic nonstructural (§3.9.1)
      supplemental_nonstructural: Supplemental nonstructural (§3.9.2)
    table:
      rows: [seismicity, level]
      grid: |
        seismicity     | level | checklists
        low            | LS    | [low_seismicity]
        low            | IO    | [basic, geologic, nonstructural]
        moderate       | LS    | [basic, geologic, nonstructural]
        high           | LS    | [basic, supplemental, geologic, nonstructural]
        moderate, high | IO    | [basic, supplemental, geologic, nonstructural, supplemental_nonstructural]

  screened:
    title: The building has this system, and it is not exempt
    clause: §3.2, §3.3
    evidence: device
    arguments:
      system: {title: Building type, like: building_type}
    formula: system in systems and not benchmark(system)

  other_checklists:
    title: Structural checklists for this building type and performance level
    clause: §3.7.15
    evidence: device
    per: direction
    not_encoded: a checklist for unreinforced masonry bearing walls at Immediate Occupancy, since none is known

  masonry_height_suits:
    title: Tier 1 for tall unreinforced masonry
    clause: §3.4, Table 3-3
    evidence: device
    description: >
      UFC 3-330-03A §4-2b eases Table 3-3 to allow these buildings six stories in moderate seismicity and three in
      high. So the table itself cannot allow more.
    applies: URMA in systems and (seismicity = high and story_count > 3 or seismicity = moderate and story_count > 6)
    check: unknown("Tier 1 cannot accept unreinforced masonry of this many stories, so evaluate it by Tier 2")

  tier1_sufficient:
    title: Tier 1 is enough for this type and height
    clause: §3.4, Table 3-3
    source: UFC 3-330-03A §4-2a and example D1
    answers: [C, NC]
    judgement: >
      For this building type, number of stories, seismicity and performance level, the standard's
      Table 3-3 does not call for a Tier 2 or Tier 3 evaluation of the whole building.
