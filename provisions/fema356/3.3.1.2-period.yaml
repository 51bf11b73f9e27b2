format: 1
evidence: recalled

inputs:
  period_method:
    title: How the period of the linear static procedure is found
    choices:
      modal: From the modes
      empirical: From the height and the building type
      diaphragm: From the deflections of the walls and flexible diaphragm of a single story
      urm_diaphragm: From the deflection of the flexible diaphragms of an unreinforced masonry building
    default: empirical

  diaphragm_length: {title: Span of the diaphragm between walls, symbol: L_d, unit: ft, range: 3 ft to 1000 ft}
  diaphragm_depth:
    title: Depth of the diaphragm along the load
    symbol: b_d
    unit: ft
    range: 3 ft to 1000 ft
    agrees:
      - {with: max(plan_width), lenient: higher, within: 5%, from: the width of the plan}
  diaphragm_thickness: {title: Thickness of the diaphragm, symbol: t_d, unit: in, range: 0.01 in to 48 in}
  diaphragm_modulus: {title: Effective modulus of the diaphragm, symbol: E_d, unit: psi, range: 100 psi to 30000 ksi}
  diaphragm_unit_weight: {title: Weight that moves with the diaphragm, symbol: w_d, unit: psf, range: 1 psf to 1000 psf}

provisions:
  frames_stiffened:
    title: The file describes walls, braces or infill along the direction
    clause: §3.3.1.2.2
    evidence: device
    formula: >
      shown(any(story_has_piers) or any(wall_area > 0 and not basement) or not infills_isolated
      or stated(infill) and not stated(infills_isolated)
      or any(action.component in [concrete_wall, masonry_wall, infill_panel, steel_brace] and coverage.works_along))

  period_system:
    title: System that sets the period
    clause: §3.3.1.2.2
    choices:
      wood: Wood
      steel_frame: Steel moment frames
      concrete_frame: Concrete moment frames
      stiffer: Any other system
    interpretation: >
      The stiffest of the building's systems sets it, whichever is named first. Braced frames count among the other
      systems, since type S2 does not say that they are eccentric.
    cases:
      - {when: "fema310.systems in [W1, W1A, W2]", then: wood}
      - {when: "fema310.systems not in [W1, W1A, W2, S1, S1A, C1] or frames_stiffened", then: stiffer}
      - {when: C1 in fema310.systems, then: concrete_frame}
      - otherwise: steel_frame

  Ct:
    title: Period coefficient
    clause: §3.3.1.2.2
    symbol: C_t
    table:
      rows: period_system
      grid: |
        system         | Ct
        wood           | 0.060
        steel_frame    | 0.035
        concrete_frame | 0.018
        stiffer        | 0.020

  period_exponent:
    title: Period exponent
    clause: §3.3.1.2.2
    symbol: beta_T
    table:
      rows: period_system
      grid: |
        system         | exponent
        steel_frame    | 0.80
        concrete_frame | 0.90
        other          | 0.75

  period_height:
    title: Height from the ground to the main roof
    clause: §3.3.1.2.2
    symbol: h_n
    unit: ft
    interpretation: A penthouse or a basement does not lengthen the period.
    cases:
      - when: shown(any(basement or roof_penthouse))
        then: min(roof_height, sum(height where not basement and not roof_penthouse))
      - otherwise: roof_height

  T_empirical:
    title: Period from the height and the system
    clause: §3.3.1.2.2, Eq. 3-7
    evidence: device
    symbol: T_a
    unit: s
    range: more than 0 s
    formula: Ct * (period_height / 1 ft) ^ period_exponent * 1 s

  flexible_diaphragms:
    title: Some diaphragm is flexible
    clause: §3.2.4.2
    formula: >
      overlap(fema310.systems, [W1, W1A, W2, S1A, S2A, S3, S5A, C2A, C3A, PC1, RM1, URM])
      or shown(any(not stiff_diaphragm))

  flexible_types:
    title: Each of the building's types has flexible diaphragms
    clause: §3.2.4.2
    evidence: device
    formula: fema310.systems in [W1, W1A, W2, S1A, S2A, S3, S5A, C2A, C3A, PC1, RM1, URM]

  all_diaphragms_flexible:
    title: Every diaphragm is flexible
    clause: §3.2.4.2
    evidence: device
    formula: flexible_types and not shown(any(stated(stiff_diaphragm) and stiff_diaphragm))

  diaphragm_inertia:
    title: Moment of inertia of the diaphragm in its plane
    clause: §3.2.4
    symbol: I_d
    unit: in^4
    evidence: secondary
    source: Bouchard (2007) Appendix C
    formula: diaphragm_thickness * diaphragm_depth ^ 3 / 12

  diaphragm_weight:
    title: Inertial force of the diaphragm at 1 g
    clause: §3.3.1.2.3
    symbol: F_d
    unit: kip
    evidence: secondary
    source: Bouchard (2007) Appendix C
    description: A wall line carries half of a span, so the diaphragm weighs no more than twice a level's stated weight.
    agrees:
      - {with: 2 * max(weight), lenient: higher, within: 5%, from: twice the heaviest level}
    formula: diaphragm_unit_weight * diaphragm_length * diaphragm_depth

  diaphragm_deflection:
    title: Deflection of the diaphragm under its own weight acting sideways
    clause: §3.3.1.2.3
    symbol: Delta_d
    unit: in
    range: more than 0 in
    evidence: secondary
    source: Bouchard (2007) Appendix C
    interpretation: >
      A simply supported beam in bending under a parabolic load. Give this value where shear, nail slip or
      chord slip matter. The weight must include the walls that the diaphragm holds out of their plane.
    formula: 61 / 3840 * diaphragm_weight * diaphragm_length ^ 3 / (diaphragm_modulus * diaphragm_inertia)

  wall_deflection:
    title: Deflection of the walls under the weight acting sideways
    clause: §3.3.1.2.3
    symbol: Delta_w
    unit: in
    range: at least 0 in
    formula: W / first(story_stiffness)

  T_diaphragm:
    title: Period of a single story with a flexible diaphragm
    clause: §3.3.1.2.3, Eq. 3-8
    symbol: T_d
    unit: s
    evidence: secondary
    source: UFC 3-330-03A, example D3, which quotes the same formula from FEMA 273
    requires:
      - that: all_diaphragms_flexible and story_count = 1
        because: this period is only for one story with a flexible diaphragm
    formula: sqrt((0.1 * wall_deflection + 0.078 * diaphragm_deflection) / 1 in) * 1 s

  urm_period_suits:
    title: The building is unreinforced masonry of up to six stories, with flexible diaphragms
    clause: §3.3.1.2.3
    formula: URM in fema310.systems and all_diaphragms_flexible and story_count <= 6

  T_urm:
    title: Period of an unreinforced masonry building with flexible diaphragms
    clause: §3.3.1.2.3, Eq. 3-9
    symbol: T_u
    unit: s
    evidence: secondary
    source: Bouchard (2007) Eq. 4-1
    requires:
      - that: urm_period_suits
        because: this period is only for unreinforced masonry of up to six stories with flexible diaphragms
    formula: sqrt(0.078 * diaphragm_deflection / 1 in) * 1 s

  T:
    title: Fundamental period
    clause: §3.3.1.2
    unit: s
    range: more than 0 s and at most 20 s
    applies: analysed
    cases:
      - {when: period_method = modal, then: T1, clause: §3.3.1.2.1}
      - {when: period_method = diaphragm, then: T_diaphragm}
      - {when: period_method = urm_diaphragm, then: T_urm}
      - otherwise: Ct * (period_height / 1 ft) ^ period_exponent * 1 s
        clause: §3.3.1.2.2, Eq. 3-7
