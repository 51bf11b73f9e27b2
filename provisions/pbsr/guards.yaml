# The method's scope, and what the layout shows about other inputs.
format: 1
evidence: device

provisions:
  verified_damping:
    title: Total damping of the dissertation's retrofit
    clause: §5.2, step 3
    evidence: primary
    unit: "%"
    description: Its shake-table tests bear out this value. It leaves the damping of other systems to later research.
    formula: 1% + 17%

  softening:
    title: Secant stiffness of the element, over its initial stiffness
    clause: §3.2, Eq. 3-7
    description: >
      An existing element whose initial stiffness is not stated softens as its story does. Where nothing shows the
      initial stiffness, the element is taken to yield.
    cases:
      - when: lateral_element.kind = wood_wall
        then: unit_stiffness / (wall_force(0.001 in) / 0.001 in)
      - when: stated(lateral_element.initial_stiffness)
        then: element_stiffness / lateral_element.initial_stiffness
      - when: lateral_element.retrofit
        then: 0
      - otherwise: first_known(at(Kavail / stiffness, direction = lateral_element.resists), 0)

  element_damping:
    title: Most damping that the element is credited with
    clause: §3.2, Eq. 3-7
    unit: "%"
    description: >
      An elastic element has the spectrum's 5%. One that softens adds at most the loop of an elastic-plastic spring
      with the same two slopes, and no element has more than the dissertation verified.
    formula: clamp(5% + 2 / pi * (1 - softening), 5%, verified_damping)

  element_energy:
    title: Work done on the element at the target drift, along its secant
    clause: §3.2, Eq. 3-7
    unit: kip-in
    formula: force_at_target * element_displacement / 2

  greatest_damping:
    title: Most damping that the walls and frames can supply
    clause: §3.2, Eq. 3-7
    unit: "%"
    description: Each element counts by its share of the work, and the direction with less governs.
    formula: >
      min(sum(sum(element_damping * element_energy where lateral_element.resists = direction))
          / sum(sum(element_energy where lateral_element.resists = direction)) over direction)

  least_element_height:
    title: Least height over which an element of the story drifts
    clause: §5.3
    unit: in
    formula: min(lateral_element.effective_height)

  floors_have_weight:
    title: Each level weighs as much as a floor of its widths must
    clause: §3.2, Eq. 3-1
    type: yes-no
    description: The lightest roof, on half of its outline, weighs 4 psf. Widths in feet for inches give far less.
    formula: presumed(all(weight >= 4 psf * at(plan_width, direction = x) * at(plan_width, direction = y)))

  weights_suit_gravity:
    title: The levels weigh half of their gravity load at least
    clause: §3.2, Eq. 3-1
    type: yes-no
    formula: presumed(sum(weight) >= 50% * sum(if stated(gravity_load) then gravity_load else 0 kip))

  panel_run:
    title: Length of structural panel on the element, over all its faces
    clause: §5.3.2
    unit: ft
    formula: >
      if lateral_element.kind = wood_wall
      then lateral_element.length * sum(sheathing_layer.faces where structural_panel) else 0

  line_place:
    title: Place of the element's line, with the lines of both directions laid end to end
    clause: §5.3.2
    unit: ft
    formula: lateral_element.coordinate + (if lateral_element.resists = x then 40000 ft else 120000 ft)

  panels_by_line:
    title: Length of structural panel against the place of the line
    clause: §5.3.2
    curve: {x: ft, y: ft}
    formula: in_parallel(curve(0 ft, 0 ft, line_place - 1 in, 0 ft, line_place, panel_run, line_place + 1 in, 0 ft))

  panels_fit_line:
    title: The structural panels of the element's line fit on its two faces
    clause: §5.3.2
    type: yes-no
    formula: >
      presumed(value_at(panels_by_line, line_place) <= 2 * 1.02 * at(plan_width, direction = lateral_element.resists))

  elements_on_axes:
    title: Elements that lie along neither axis
    clause: §2.2.2.3, condition a
    evidence: primary
    applies: shown(bcp2007.nonparallel_system or not fema356.orthogonal_system)
    not_encoded: a building whose walls or frames do not lie at right angles

  large_target:
    title: A target drift past that which the method was verified for
    clause: §5.2, step 1
    applies: target_drift > 2%
    answers: [C, NC]
    judgement: The gravity system, and every wall and frame, still carry their loads at the target drift.

  stable_ground:
    title: Ground that needs a site study
    clause: §3.2
    applies: shown(site_class = F or special_soils or liquefiable_soil_depth <= 50 ft)
    answers: [C, NC]
    judgement: SMS and SM1 come from a study of the site, and the ground and the foundations will not fail under them.
