format: 1

axes:
  direction:
    title: Direction of loading
    choices: [x, y]

inputs:
  building_type:
    title: Building type
    description: The system that resists lateral load. It may differ by direction.
    per: direction
    choices:
      W1: Light wood frame
      W1A: Multi-story, multi-unit wood frame
      W2: Commercial or industrial wood frame
      S1: Steel moment frame, stiff diaphragms
      S1A: Steel moment frame, flexible diaphragms
      S2: Steel braced frame, stiff diaphragms
      S2A: Steel braced frame, flexible diaphragms
      S3: Light steel frame
      S4: Steel frame with concrete walls
      S5: Steel frame with masonry infill, stiff diaphragms
      S5A: Steel frame with masonry infill, flexible diaphragms
      C1: Concrete moment frame
      C2: Concrete shear walls, stiff diaphragms
      C2A: Concrete shear walls, flexible diaphragms
      C3: Concrete frame with masonry infill, stiff diaphragms
      C3A: Concrete frame with masonry infill, flexible diaphragms
      PC1: Tilt-up walls, flexible diaphragms
      PC1A: Tilt-up walls, stiff diaphragms
      PC2: Precast frame with walls
      PC2A: Precast frame without walls
      RM1: Reinforced masonry walls, flexible diaphragms
      RM2: Reinforced masonry walls, stiff diaphragms
      URM: Unreinforced masonry walls, flexible diaphragms
      URMA: Unreinforced masonry walls, stiff diaphragms
    asked_early: 1

  secondary_types:
    title: Further building types
    description: >
      Other systems that also take lateral load, such as lift-well walls. Their checklists are added. It does not
      matter which system is named first.
    like: building_type
    type: list
    default: []
    asked_early: 1

  performance_level:
    title: Performance level
    description: The state that the building should be in after the earthquake.
    choices: {CP: Collapse Prevention, LS: Life Safety, SE: Safe Egress, IO: Immediate Occupancy}
    asked_early: 3

  use_group:
    title: Seismic use group
    choices: {I: Standard occupancy, II: Special occupancy, IIIH: Hazardous facility, IIIE: Essential facility}
    asked_early: 3

  year_built:
    title: Year built
    type: count
    range: 1000 to 2200
    asked_early: 3

  design_code:
    title: Seismic design code
    description: Name it only to claim that the building was designed and built to a benchmark edition.
    choices:
      none: No claim
      BOCA: National Building Code
      SBCC: Standard Building Code
      UBC: Uniform Building Code
      NEHRP: NEHRP Recommended Provisions
      FEMA178: FEMA 178
      CBC: California Building Code
    default: none

  design_code_year:
    title: Edition of the design code
    type: count
    range: 1900 to 2200

  roof_height:
    title: Height of the roof above the base
    symbol: h_n
    unit: ft
    range: 4 ft to 3000 ft
    description: >
      A stated height may fall short of the stories above the ground by half a story, since it may be measured to
      the eaves, or from the ground and not the footings.
    default: sum(height)
    agrees:
      - with: sum(height where not (basement or penthouse))
        lenient: lower
        within: min(height) / 2 / sum(height)
        from: the heights of the stories

  stories_reach_roof:
    title: The stories listed reach the roof
    description: >
      Left out, it holds unless the roof is half a story or more above them, as it is where a story is forgotten.
    type: yes-no
    default: presumed(roof_height < sum(height) + min(height) / 2)

  fc:
    title: Concrete compressive strength
    worse: lower
    symbol: f'_c
    unit: psi
    range: 300 psi to 20000 psi
    remedy: test

  fy:
    title: Yield strength of reinforcement
    symbol: f_y
    unit: ksi
    range: 20 ksi to 130 ksi
    remedy: test

  steel_yield:
    title: Yield strength of structural steel
    symbol: F_y
    unit: ksi
    range: 20 ksi to 130 ksi
    remedy: test

  frame_modulus:
    title: Elastic modulus of the frame
    symbol: E
    unit: ksi
    range: 500 ksi to 35000 ksi

  elements_discontinued:
    title: A column, wall or brace of the lateral system stops above the foundation
    type: yes-no

  slabs_act_as_beams:
    title: A moment frame relies on a flat slab between its columns
    type: yes-no

  adjacent_gap:
    title: Clear distance to the nearest building
    symbol: s_gap
    worse: lower
    unit: in
    range: 0 in to 10000 ft
    remedy: increase

  largest_opening_share:
    title: Largest diaphragm opening over the building's width
    description: The greater of the ratios in the two plan directions.
    unit: "%"
    range: 0% to 100%
    remedy: decrease

  large_openings_reinforced:
    title: Large diaphragm openings have reinforcement all round
    type: yes-no
