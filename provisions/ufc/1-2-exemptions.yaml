format: 1
evidence: primary

inputs:
  exemption_claimed:
    title: Exemption claimed from structural evaluation
    choices:
      none: No claim
      design_manual: Designed to a recent military manual
      replacement: Due for replacement
      low_occupancy: Seldom occupied
      dwelling: Detached house for one or two families
      small_building: Small one-story building of wood or light steel
    default: none

  design_manual:
    title: Military manual of the original design
    choices: {TM_809_10: TM 5-809-10, TM_809_10_1: TM 5-809-10-1}

  design_manual_year:
    title: Edition of the military manual
    type: count
    range: 1900 to 2200

  alteration_effect:
    title: Greatest loss of strength or gain in earthquake load that alterations caused in any component
    unit: "%"
    range: 0% to 1000%

  time_to_replacement:
    title: Time until the building's scheduled replacement
    unit: year
    range: 0 year to 200 year

  incidental_occupancy:
    title: The building is classed as agricultural, or is meant for incidental occupancy only
    type: yes-no

  daily_occupancy:
    title: Total time for which the building is occupied each day
    unit: hour
    range: 0 hour to 24 hour

  building_area:
    title: Floor area of the building
    unit: ft^2
    range: 10 ft^2 to 20000000 ft^2

  critical_facility:
    title: It is no building, or is a hazardous critical facility
    description: Such as a pier, a dam, a nuclear plant or a liquefied gas plant.
    type: yes-no
    default: no

provisions:
  within_scope:
    title: The document covers this structure
    clause: §1-2c
    check: not critical_facility or unknown("the document covers only buildings, and no hazardous critical facility")

  structure_exempt:
    title: The building is exempt from structural evaluation
    clause: §1-2b
    interpretation: >
      §2-2a frees an exempt building from the whole document, while §1-2b still asks for the geologic and nonstructural
      screening. The screening is kept. Of 280 m² and 3,000 ft², the smaller is the limit.
    description: Where the rest of the file speaks against a claim that is true, give this a value, with the reason.
    requires:
      - that: exemption_claimed != design_manual or presumed(year_built >= design_manual_year)
        because: the building is older than the edition of the manual that it is said to follow
      - that: exemption_claimed != low_occupancy or not seems_occupied
        because: the building is said to be seldom occupied, but its uses, type or daily hours say otherwise
      - that: exemption_claimed != dwelling or not seems_no_house
        because: the building is said to be a house for one or two families, but its uses or its size say otherwise
      - that: exemption_claimed != small_building or not seems_larger
        because: the stated floor area is too small for the building's plan, weight, height or occupants
    cases:
      - when: exemption_claimed = design_manual
        clause: §1-2b(1)
        then: >
          (if design_manual = TM_809_10 then design_manual_year >= 1982 else design_manual_year = 1988)
          and alteration_effect <= 10%
      - when: exemption_claimed = replacement
        clause: §1-2b(2)
        then: time_to_replacement <= 5 year
      - when: exemption_claimed = low_occupancy
        clause: §1-2b(3)
        then: incidental_occupancy or daily_occupancy < 2 hour
      - when: exemption_claimed = dwelling
        clause: §1-2b(4)
        then: SDS < 0.4 g
      - when: exemption_claimed = small_building
        clause: §1-2b(5)
        then: story_count = 1 and all(systems in [W1, W1A, W2, S3] over direction) and building_area < 3000 ft^2
      - otherwise: no

  benchmark:
    title: The structure is exempt as a benchmark building
    clause: §1-2b
    replaces: fema310.benchmark
    arguments:
      system: {title: Building type, like: building_type}
    interpretation: The document lists its own exemptions, and FEMA 310's benchmark years are not among them.
    formula: no

  seems_occupied:
    title: The file describes a building in which people live or work
    clause: §1-2b(3)
    evidence: device
    description: Eight hours is a full shift. Between two hours and that, a farm building can still be exempt.
    formula: >
      shown(
      overlap(occupancies, [day_care, school, college, nursing, detention, hospital, emergency_station, control_tower])
      or resident_patients > 0 or daily_occupancy >= 8 hour or any(W1A in systems over direction))

  seems_no_house:
    title: The file describes something other than a house for one or two families
    clause: §1-2b(4)
    evidence: device
    description: >
      The bounds are those of two large households: three stories on a basement, 30 people and 10,000 ft², which weigh
      1500 kip at the 150 psf of masonry with concrete floors.
    formula: >
      shown(
      group > I or overlap(occupancies, [assembly, day_care, school, college, nursing])
      or any(W1A in systems over direction) or count(story) > 4 or occupant_capacity > 30
      or building_area > 10000 ft^2 or sum(weight) > 1500 kip)

  seems_larger:
    title: The file describes a larger building than its floor area
    clause: §1-2b(5)
    evidence: device
    description: >
      An L-shaped plan fills three quarters of the rectangle round it. One story of wood or light steel weighs under
      100 psf with its walls and snow, and a standing crowd takes 5 ft² a head.
    formula: >
      shown(
      any(75% * at(plan_width, direction = x) * at(plan_width, direction = y) > building_area)
      or 75% * at(base_width, direction = x) * at(base_width, direction = y) > building_area
      or sum(weight) > 100 psf * building_area or occupant_capacity * 5 ft^2 > building_area
      or not stories_reach_roof)
