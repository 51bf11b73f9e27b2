# Each member action under the seismic combinations, in both senses.
format: 1
evidence: recalled

provisions:
  Eh_along:
    title: Action from the design base shear along the direction
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: E_h1
    formula: analysis_scale * abs(action.seismic)

  orthogonal_share:
    title: Share of the other direction's action that acts at the same time
    clause: §5.33 (UBC-97 §1633.1)
    symbol: c
    description: >
      A component of both directions' systems also takes 30% of the other direction, except in zone 1. So does every
      component of a building whose system is not parallel to the axes, or that twists under both directions.
    cases:
      - when: >
          zone != "1"
          and (action.intersecting or shown(nonparallel_system or all(any(torsion_irregular) over direction)))
        then: 30%
      - otherwise: 0

  Eh:
    title: Action from the horizontal earthquake
    clause: §5.33 (UBC-97 §1633.1)
    symbol: E_h
    cases:
      - when: orthogonal_share > 0
        then: Eh_along + orthogonal_share * at(Eh_along, direction = (if direction = x then y else x))
      - otherwise: Eh_along

  E_action:
    title: Earthquake action
    clause: §5.30.1 (UBC-97 Eq. 30-1)
    symbol: E
    interpretation: The vertical part acts up or down, whichever is worse.
    formula: rho * Eh + abs(Ev(action.dead))

  Em:
    title: Greatest earthquake action
    clause: §5.30.1 (UBC-97 Eq. 30-2)
    symbol: E_m
    formula: Omega0 * Eh

  in_sense:
    title: A gravity action, positive where it acts in the sense that is checked
    evidence: device
    clause: §5.12 (UBC-97 §1612)
    arguments:
      load: {title: Action}
    formula: if sense = positive then load else -load

  acting_dead:
    title: Dead load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: D
    formula: in_sense(action.dead)

  acting_live:
    title: Live load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: L
    interpretation: Live load and snow count only where they add to the action.
    formula: max(in_sense(action.live), 0)

  acting_snow:
    title: Snow load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: S
    formula: if shown(design_snow_load = 0) and not stated(action.snow) then 0 else max(in_sense(action.snow), 0)

  material_factor:
    title: Factor on the seismic combinations
    clause: §5.12.2 (UBC-97 §1612.2.1)
    symbol: gamma
    interpretation: A component whose material is not named is taken as concrete.
    formula: >
      if action.component in [steel_beam, steel_column, steel_brace, wood_wall] then 1 else concrete_seismic_factor

  seismic_demand:
    title: Factored action of the seismic combinations
    clause: §5.12.2 (UBC-97 Eqs. 12-5 and 12-6)
    symbol: U_E
    formula: >
      material_factor * max(strength_combination(seismic, acting_dead, acting_live, 0, acting_snow, 0, E_action),
                            strength_combination(seismic_uplift, acting_dead, 0, 0, 0, 0, E_action))

  special_demand:
    title: Factored action of the special seismic combinations
    clause: §5.12.4, §5.30.8 (UBC-97 Eqs. 12-17 and 12-18, §1630.8.2)
    symbol: U_Em
    applies: action.supports_offset
    formula: >
      max(strength_combination(special, acting_dead, acting_live, 0, 0, 0, Em),
          strength_combination(special_uplift, acting_dead, 0, 0, 0, 0, Em))

  factored_action:
    title: Governing factored action
    clause: §5.12 (UBC-97 §1612)
    symbol: U
    interpretation: The combinations of gravity and wind alone are no part of a seismic check.
    formula: max(seismic_demand, special_demand, 0)

  greatest_phi:
    title: Greatest strength reduction factor of the component and action
    clause: §5.12.2 (UBC-97 §1612.2, §1909.3.2)
    symbol: phi_max
    description: A column in compression takes that of a spiral column. Wood and unnamed components have no limit here.
    cases:
      - when: action.component in [steel_beam, steel_column, steel_brace]
        then: 0.9
      - when: action.component in [wood_wall, diaphragm, connection, foundation, unlisted]
        then: 1
      - when: action.kind in [shear, twist]
        then: 0.85
      - when: >
          action.component = concrete_column
          and (action.kind = axial and action.dead != 0 or shown(action.axial_ratio > 0.1))
        then: 0.75
      - otherwise: 0.9

  member_strength:
    title: Strength of members
    clause: §5.12.2 (UBC-97 §1612.2)
    answers: [C, NC]
    judgement: Every member and connection of the lateral system resists the seismic load combinations.
    check: required_strength <= design_strength

  listed_members_checked:
    title: Each listed action has what its check needs
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    applies: stated(action)
    description: An answer stands for members that are not listed, and never for a row that lacks a value.
    check: all(all(required_strength / design_strength >= 0) over sense)

  members_listed:
    title: The actions listed reach every story, direction and kind of member
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    applies: stated(action)
    check: >
      coverage.members_listed
      and (system_listed or unknown("the structural system's walls, braces or frames need rows in this story and direction"))

  system_listed:
    title: The story has rows for the members of the structural system
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    type: yes-no
    description: Where the system changes up the height, or in a basement or penthouse, any system's rows will do.
    formula: >
      basement or roof_house or shown(system_changes_with_height)
      or (system_walls != concrete or coverage.listed(wall_shear) and coverage.listed(wall_bending))
      and (system_walls != masonry or coverage.listed(masonry_shear))
      and (system_walls != steel_braces or coverage.listed(brace_axial) and coverage.listed(steel_column_axial))
      and (system_frames != concrete or concrete_frame_listed) and (system_frames != steel or steel_frame_listed)
      and (system_frames != either or concrete_frame_listed or steel_frame_listed)

  concrete_frame_listed:
    title: The story has rows for the beams and columns of a concrete frame
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    type: yes-no
    formula: >
      coverage.listed(column_bending) and coverage.listed(column_shear)
      and (coverage.listed(beam_bending) or coverage.listed(slab_bending))

  steel_frame_listed:
    title: The story has rows for the beams and columns of a steel frame
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    type: yes-no
    formula: coverage.listed(steel_column_bending) and coverage.listed(steel_beam_bending)

  column_shears_add_up:
    title: The columns' shears can add up to the base shear of the analysis
    clause: §5.30.6 (UBC-97 §1630.6)
    evidence: device
    description: The worst column of a bare frame takes at least an even share. A tenth is allowed for stairs and the like.
    applies: >
      stated(action) and shown(system_frames = concrete and system_walls = none and not infilled
                                     and first(columns) > 0 and not first(basement))
    check: >
      or_else(max(abs(action.seismic) * fema310.row_force_unit where coverage.member_group = column_shear), 0)
      >= 90% * analysis_base_shear / or_else(first(columns), 1)
      or unknown("the columns' shears are too small for analysis_base_shear; list the worst, in the unit that it names")

  shears_suit_ratio:
    title: The greatest column shear suits the element shear ratio of the lowest story
    clause: §5.30.6 (UBC-97 §1630.6)
    evidence: device
    description: >
      Two columns of a bare frame take that share of the base shear, so one takes half of it at least. A quarter of
      that is allowed, since the ratio may be a cautious estimate. A count of the columns is the better test.
    formula: >
      presumed(or_else(system_frames != concrete or system_walls != none or infilled or first(basement)
                       or shown(first(columns) > 0)
                       or or_else(max(coverage.column_row_shear)
                                  >= 25% * first(element_shear_ratio) * analysis_base_shear / 2, yes), yes))

  column_shears_plausible:
    title: The columns' shears against the element shear ratio
    clause: §5.30.6 (UBC-97 §1630.6)
    evidence: device
    applies: stated(action) and not shears_suit_ratio
    check: >
      unknown("the columns' shears are too small for element_shear_ratio and analysis_base_shear; take all from one
      analysis, state the lowest story's columns, or give shears_suit_ratio as yes with a reason")

  wall_shears_add_up:
    title: The walls' shears can add up to the base shear of the analysis
    clause: §5.30.6 (UBC-97 §1630.6)
    evidence: device
    description: Half is asked for, of the share that the smallest listed wall takes by its area.
    formula: >
      presumed(or_else(system_walls != concrete or system_frames != none or first(basement) or first(wall_area) = 0
                       or max(coverage.row_wall_shear) >= 50% * analysis_base_shear
                       * min(min(concrete_wall.thickness * concrete_wall.length) / first(wall_area), 1), yes))

  rows_carry_story:
    title: The table of actions carries the story's shear
    clause: §5.30.6 (UBC-97 §1630.6)
    evidence: device
    applies: stated(action) and stated(analysis_base_shear)
    requires:
      - that: wall_shears_add_up
        because: >
          the walls would carry under half of analysis_base_shear if each took the greatest shear in the table; list the
          most loaded wall, or give bcp2007.wall_shears_add_up as yes with a reason
    check: coverage.rows_balance and coverage.model_agrees

  rows_suit_sections:
    title: The rows' strengths suit the listed sections
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    applies: coverage.section_described
    check: coverage.strength_suits_sections

  beams_carry_gravity:
    title: Each concrete beam that is listed has a moment from dead load
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    description: A concrete beam bends under its own weight, so a row with none has left out the gravity case.
    formula: >
      not shown(any(action.component = concrete_beam and action.kind = flexure and action.dead = 0
                       and not coverage.from_member))

  gravity_listed:
    title: The beams' moments include gravity
    clause: §5.12.2 (UBC-97 §1612.2)
    evidence: device
    applies: stated(action) and system_frames = concrete and not beams_carry_gravity
    check: >
      unknown("a concrete beam's moment from dead load is zero; add the gravity actions, or give beams_carry_gravity as
      yes with a reason")

  offset_supports_listed:
    title: The actions listed include what supports the offset
    clause: §5.30.8 (UBC-97 §1630.8.2)
    evidence: device
    applies: stated(action) and has_offset
    check: any(action.supports_offset) or unknown("the building has an offset, and no row of the actions supports it")

  members_covered:
    title: Completeness of the member checks
    clause: §5.12.2 (UBC-97 §1612.2)
    answers: [C, NC]
    judgement: >
      The member checks cover every element of the load path, and their strengths allow for the axial force
      and the moment about the other axis that act with them. In zones 3 and 4 they cover the vertical earthquake
      on cantilevers and prestressed members.
