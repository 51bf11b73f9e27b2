format: 1
evidence: primary

adopted:
  target_reached: §7-2f(5)(d)2ii

provisions:
  is_brace:
    title: The action is the axial force of a steel brace
    clause: §7-2f(5)(d)2ii
    evidence: device
    formula: action.component = steel_brace and action.kind = axial

  pushover_rotation:
    title: Rotations at the target displacement
    clause: §7-2f(5)(d)2ii
    replaces: fema273.pushover_rotation
    applies: action.control = deformation and not is_brace
    interpretation: For Safe Egress the limit is that for Immediate Occupancy.
    check: abs(action.plastic_rotation) <= action_kappa * action_rotation_limit

  rotations_confirmed:
    title: Rotation limits that are not stated
    clause: §7-2f(5)(d)2ii
    applies: any(action.control = deformation and not is_brace and not stated(action_stated_rotation))
    answers: [C, NC]
    judgement: No rotation limit that this evaluation takes from its own tables is above that of TI 809-04, Chapter 7.

  brace_ratio:
    title: Deformation of a brace over that at yield
    clause: §7-2f(5)(d)2ii, Figure 7-2
    symbol: mu
    range: at least 0
    applies: action.control = deformation and is_brace
    formula: abs(action.axial_deformation) / action.yield_deformation

  brace_ratio_limit:
    title: Limit on the deformation of a brace over that at yield
    clause: §7-2f(5)(d)2ii; TI 809-04 Table 7-11
    symbol: mu_lim
    range: 0.1 to 20
    evidence: secondary
    source: Example D2
    given_within: {at_most: "if performance = IO then 0.8 else not_applicable"}
    cases:
      - {when: performance = IO, then: "min(0.8, first_known(action.deformation_limit, 0.8))"}
      - otherwise: action.deformation_limit

  pushover_brace:
    title: Braces at the target displacement
    clause: §7-2f(5)(d)2ii
    applies: action.control = deformation and is_brace
    check: brace_ratio <= action_kappa * brace_ratio_limit

  pushover_force:
    title: Force-controlled actions at the target displacement
    clause: §7-2f(5)(d)2ii, Eq. 7-3
    replaces: fema273.pushover_force
    applies: action.control = force
    interpretation: A pushover does not part gravity from the earthquake, so the factor of Eq. 7-4 applies to both.
    check: vulnerable_factor * fema356.pushover_demand <= action_kappa * QCL
