format: 1
evidence: primary

adopted:
  QCE: §5-2a(4)(a)
  deformation_controlled: §5-2a(4)(a), Eq. 5-1

provisions:
  tier2_scope:
    title: Scope of the Tier 2 evaluation
    clause: §4-2c, §5-1b(1)
    applies: evaluation_scope = deficiencies
    interpretation: >
      Only group III is named as needing the whole building evaluated. But a list of deficiencies comes from the
      structural checklists, which Table 4-3 keeps for group I, so group II needs it too.
    check: least_tier = tier1 or unknown("a building that Tier 1 cannot accept must be evaluated as a whole")

  screened_first:
    title: Screening came before an evaluation of deficiencies only
    clause: §5-1b(1), §5-2a(1)(a)
    applies: evaluation_scope = deficiencies
    answers: [C, NC]
    judgement: >
      The structural checklists of Table 4-3 were completed, and this evaluation takes up each statement that failed.

  linear_analysis_allowed:
    title: A linear analysis is enough
    clause: §5-2a(2), §5-2b(1)
    answers: [C, NC]
    judgement: >
      TI 809-04, §5-2 and §5-3, allow the linear procedure used. In group II or III, the building also has none of the
      features for which its §5-4b requires a nonlinear one.

  global_stability:
    title: P-delta effects
    clause: §5-1e
    answers: [C, NC]
    judgement: >
      By FEMA 273 §2.11.2, the building stays stable under gravity load at its drift in each direction, and the actions
      hold any increase that it asks for.

  material_strengths:
    title: Strengths of materials
    clause: §5-2a(3)
    answers: [C, NC]
    judgement: >
      The strengths come from drawings, tests or FEMA 273's defaults, and fit the condition seen on site. Where the
      result hangs on an assumed one, it will be tested before any rehabilitation is designed.

  special_procedure_stiff:
    title: Special procedure for unreinforced masonry with stiff diaphragms
    clause: §5-2a(2)
    applies: URMA in systems
    interpretation: >
      §5-1b(1)(c) asks for the procedure where diaphragms are flexible, and §5-2a(2) for all unreinforced bearing walls.
      So a linear analysis alone accepts neither kind.
    not_encoded: the special procedure for unreinforced masonry bearing walls

  special_procedure_allowed:
    title: Use group of an unreinforced masonry building
    clause: §5-2a(2), §8-2a(3)(d)
    applies: overlap(systems, [URM, URMA])
    interpretation: >
      The procedure is required for these buildings and allowed only in group I, so the others have no Tier 2.
    check: group = I or unknown("outside group I there is no Tier 2 procedure for unreinforced masonry bearing walls")

  QG:
    title: Gravity action that is worse in this sense
    clause: §5-2a(4), Eq. 7-1
    replaces: fema310.QG
    symbol: Q_G
    interpretation: >
      §5-2a(4) takes the actions from FEMA 310, and so its Eq. 4-6. Example D1 says that Eq. 7-1 is used in its place,
      D2 and D4 use it too, and the list of symbols allows both. Either can be the greater, so the worse counts.
    formula: >
      sense_sign * max(sense_sign * QG_heavy, sense_sign * QG_light, sense_sign * ufc_rehab.QG_heavy)

  greatest_gravity:
    title: Greatest of the gravity combinations of a coexisting action
    clause: §5-2a(4), Eq. 7-1
    replaces: fema310.greatest_gravity
    arguments:
      dead: {title: Action from dead load}
      live: {title: Action from the design live load}
      snow: {title: Action from the design snow load}
    formula: max(fema310.greatest_gravity(dead, live, snow), ufc_rehab.greatest_gravity(dead, live, snow))

  action_m:
    title: m-factor of the action
    clause: §4-2a, §5-2a(4)(a)
    replaces: fema310.action_m
    symbol: m
    range: 1 to 20
    applies: action.control = deformation
    given_within: {at_most: "if objective = SE then (m_cap(LS) + m_cap(IO)) / 2 else m_cap(level)"}
    cases:
      - {when: objective = SE, then: (m_at(LS) + m_at(IO)) / 2}
      - otherwise: m_at(level)

  force_controlled:
    title: Force-controlled actions
    clause: §5-2a(4)(b), Eq. 5-2
    replaces: fema310.force_controlled
    applies: action.control = force
    check: force_demand <= QCN

  out_of_plane_forces:
    title: Out-of-plane forces on walls
    clause: §5-2a(4)(d)
    applies: evaluation_scope = whole_building and presumed(ufc_rehab.has_heavy_walls)
    description: A building that skips Tier 1 meets no other statement on this.
    answers: [C, NC]
    judgement: Any concrete or masonry walls, and their anchors, resist the out-of-plane forces of FEMA 310.

  out_of_plane_anchors:
    title: Wall anchors under the out-of-plane force
    clause: §5-2a(4)(d)
    evidence: recalled
    description: The force is that of example D3, which FEMA 310 is recalled to share with FEMA 273.
    check: >
      presumed(walls_anchored)
      and ufc_rehab.anchorage_per_length(wall_unit_weight * anchor_tributary_area / wall_anchor_spacing)
      * wall_anchor_spacing <= wall_anchor_strength

  tier3_authorized:
    title: Approval of a nonlinear analysis
    clause: §4-2d, §5-2b
    description: The document advises against the nonlinear dynamic procedure.
    answers: [C, NC]
    judgement: The agency approved the nonlinear procedure beforehand, and for Life Safety approved it specifically.

  tier3_method:
    title: Tier 3 is a pushover
    clause: §5-2b(2)
    evidence: device
    description: The document ufc_tier3 holds the pushover's criteria.
    requires:
      - that: analysis_method != nonlinear_dynamic
        because: the document advises against the nonlinear dynamic procedure, and gives no criteria for it
      - that: analysis_method = nonlinear_static
        because: Tier 3 takes a nonlinear analysis, and a linear one belongs to Tier 2
    check: yes
