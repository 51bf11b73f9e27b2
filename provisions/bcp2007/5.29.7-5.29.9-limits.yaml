format: 1
evidence: recalled

inputs:
  static_method:
    title: Static method of BCP 2007
    choices: {standard: Static force procedure, simplified: Simplified static procedure}
    default: standard

  system_changes_with_height:
    title: The structural system changes up the height
    type: yes-no
    agrees: [{with: walls_stop, lenient: no, from: the stories' wall areas}]

  dual_frame_strength:
    title: Base shear that the moment frames of a dual system resist alone
    worse: lower
    description: Their design strength.
    symbol: V_frame
    per: direction
    unit: kN
    range: 0 kN to 20000000 kN
    agrees: [{with: first(strength), lenient: higher, from: the strength of the whole first story}]
    remedy: increase

provisions:
  building_height:
    title: Height of the building
    clause: §5.29.7 (UBC-97 §1629.7)
    symbol: h
    unit: m
    interpretation: For a limit on height, the greater of the roof's height and the sum of the stories counts.
    formula: max(roof_height, first_known(sum(height), roof_height))

  highest_zone:
    title: Highest zone in which the system is permitted
    clause: §5.29.6 (UBC-97 Table 16-N)
    like: zone
    cases:
      - when: structural_system in [concrete_OMRF, wall_frame_interaction]
        then: '"1"'
      - when: greatest_height = 0
        then: '"2B"'
      - otherwise: '"4"'

  system_permitted:
    title: The system is permitted in the zone
    clause: §5.29.6 (UBC-97 Table 16-N)
    check: zone <= highest_zone

  height_limit:
    title: Height limit
    clause: §5.29.7 (UBC-97 §1629.7)
    applies: high_zone and or_else(greatest_height > 0, no)
    check: building_height <= greatest_height

  combination_height:
    title: Height of a building whose directions have different systems
    clause: §5.30.4 (UBC-97 §1630.4.3)
    description: Past the limit, only dual systems and special moment frames may be combined.
    applies: >
      at(structural_system, direction = x) != at(structural_system, direction = y) and high_zone
      and not (dual_system or structural_system in [steel_SMRF, concrete_SMRF])
    check: building_height <= 160 ft

  least_R_named:
    title: Systems that change up the height
    clause: §5.30.4 (UBC-97 §1630.4.2)
    applies: shown(system_changes_with_height)
    answers: [C, NC]
    judgement: Along each direction, the structural system named is the one with the least R and the lowest height limit.

  is_building:
    title: A miscellaneous structure is a building
    clause: §5.34 (UBC-97 §1634)
    applies: occupancy_category = miscellaneous
    answers: [C, NC]
    judgement: The structure is a building, and not a tank, tower, silo or the like, which has forces of its own.

  wood_panel_stories:
    title: Number of stories with wood structural panels
    clause: §5.29.6 (UBC-97 Table 16-N)
    applies: structural_system in [bearing_wood_panel, frame_wood_panel]
    check: count(story) <= 3

  dual_frame_share:
    title: Strength of the frames of a dual system
    clause: §5.29.6 (UBC-97 §1629.6.5)
    applies: dual_system
    check: dual_frame_strength >= 25% * V

  low_rise:
    title: The building has at most five stories and 65 ft
    clause: §5.29.8 (UBC-97 §1629.8.3)
    type: yes-no
    formula: count(story) <= 5 and building_height <= 65 ft

  simplified_permitted:
    title: The simplified static procedure may be used
    clause: §5.29.8 (UBC-97 §1629.8.2)
    type: yes-no
    formula: ordinary_occupancy and (count(story) <= 2 or count(story) <= 3 and light_frame)

  procedure:
    title: Least procedure that may be used
    clause: §5.29.8 (UBC-97 §1629.8.3, §1629.8.4)
    ordered: yes
    choices: {static: Static force procedure, dynamic: Dynamic analysis}
    interpretation: >
      One clause allows the static procedure for any irregular building of up to five stories, and the next asks for
      dynamic analysis of vertical types 1 to 3. The stricter holds here. Soil SF calls for it in every zone.
    cases:
      - when: soil_profile = SF and T > 0.7 s
        then: dynamic
      - when: zone = "1" or zone in ["2A", "2B"] and ordinary_occupancy
        then: static
      - when: building_height >= 240 ft or any(needs_modal_distribution over direction)
        then: dynamic
      - when: low_rise
        then: static
      - when: regular and not (high_zone and system_changes_with_height)
        then: static
      - otherwise: dynamic

  static_permitted:
    title: The static procedure may be used
    clause: §5.29.8 (UBC-97 §1629.8)
    follow_up: Dynamic analysis, §5.31
    eased_by:
      weight: More weight on a light level can remove an irregularity of mass.
      stiffness: A softer story above can make the one below regular.
    check: procedure = static

  extreme_weak_story:
    title: Story with less than 65% of the strength of the one above
    clause: §5.29.9 (UBC-97 §1629.9.1)
    applies: has_story_above and (count(story) > 2 or building_height > 30 ft)
    eased_by: {strength: A weaker story above makes the one below less weak beside it.}
    description: Such a story is allowed if it resists the design force times Omega0.
    check: strength >= 65% * or_else(above(strength), 0) or or_else(strength >= Omega0 * story_shear, no)

  site_and_foundations:
    title: Site hazards and foundations
    clause: Chapters 3 and 4
    answers: [C, NC]
    judgement: >
      Fault rupture, liquefaction, landslide and sensitive clay are ruled out or designed for,
      and the foundations carry the design forces, overturning included.

  detailing:
    title: Detailing of the system
    clause: §5.33 (UBC-97 §1633)
    answers: [C, NC]
    judgement: >
      Members, connections, diaphragms, collectors, wall anchors and separations have the details
      that the system and the zone require, and the gravity frame can follow the inelastic drift.

  rigid_infill:
    title: Infill that touches the frame
    clause: §5.33 (UBC-97 §1633.2.4)
    applies: infilled
    answers: [C, NC]
    judgement: >
      The stiffness, drifts and member actions allow for the infill, and neither its action nor its failure impairs
      the frame, as by a soft story or a short column.

  wall_reinforcement:
    title: Least reinforcement of concrete walls
    clause: §5.33 (UBC-97 §1633, §1914.3)
    applies: stated(concrete_wall)
    description: Every wall needs this much. What a shear wall needs beyond it is left to the statement on detailing.
    check: >
      fema310.vertical_steel_ratio >= 0.0012 and fema310.horizontal_steel_ratio >= 0.0020
      and max(concrete_wall.vertical_bar_spacing, concrete_wall.horizontal_bar_spacing) <= 18 in

  separation:
    title: Gap to the nearest building
    clause: §5.33 (UBC-97 §1633.2.11)
    applies: stated(adjacent_gap)
    interpretation: >
      The gap takes at least this building's own sway, in its worse direction, up to the neighbour's height. The
      neighbour's sway is left to the statement on detailing.
    check: adjacent_gap >= max(sum(Delta_M where beside_neighbour) over direction)

  beside_neighbour:
    title: The story starts below the top of the nearest building
    clause: §5.33 (UBC-97 §1633.2.11)
    evidence: device
    type: yes-no
    formula: presumed(foot_height < adjacent_height)
