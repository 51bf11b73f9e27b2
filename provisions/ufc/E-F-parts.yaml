# The checks that Appendices E and F make on fasteners and beams.
format: 1
evidence: primary

provisions:
  part_checked:
    title: The item needs its attachment checked
    clause: §5-3a
    evidence: device
    formula: item_evaluated and item.support != free_standing

  part_load:
    title: Load that reaches the part
    clause: Appendices E and F
    symbol: P
    unit: lb
    range: at least 0 lb
    requires:
      - that: part.loaded_by != none or part.kind in [steel_beam, timber_beam]
        because: only a beam can be checked for dead load alone
      - that: part.loaded_by not in [base, stop] or part.count >= 2
        because: one fastener cannot resist overturning
      - that: part.takes = both or part.angle != (if part.takes = shear then 90 deg else 0 deg)
        because: at this angle the load has nothing of what the part is said to take
    cases:
      - {when: part.loaded_by = none, then: 0}
      - {when: part.loaded_by = brace, then: part.share * item_brace_tension}
      - otherwise: part.share * item_design_force

  part_tension:
    title: Tension on the part
    clause: Appendices E and F
    symbol: T_u
    unit: lb
    range: at least 0 lb
    description: Under overturning, it is what the group would take if all were loaded as the worse half is.
    interpretation: Example F2 has no net uplift. Where there is some, it is added to the tension in a stop's fasteners.
    cases:
      - when: part.loaded_by = base
        then: 2 * part.share * max(edge_uplift, 0)
      - when: part.loaded_by = stop
        then: 2 * part_load * part.stop_height / part.row_spacing + part.share * max(edge_uplift, 0)
      - when: part.takes = shear
        then: 0
      - otherwise: part_load * sin(part.angle)

  part_shear:
    title: Shear on the part
    clause: Appendices E and F
    symbol: V_u
    unit: lb
    range: at least 0 lb
    cases:
      - {when: "part.loaded_by in [base, stop]", then: part_load}
      - {when: part.takes = tension or part.angle = 90 deg, then: 0}
      - otherwise: part_load * cos(part.angle)

  fastener_tension:
    title: Tension on one fastener
    clause: Appendices E and F
    symbol: P_u
    unit: lb
    range: at least 0 lb
    formula: part_tension / part.count

  fastener_shear:
    title: Shear on one fastener
    clause: Appendices E and F
    symbol: V_u
    unit: lb
    range: at least 0 lb
    formula: part_shear / part.count

  working_load_factor:
    title: Design strength of an anchor over its working load
    clause: Example E2, after FEMA 273 §C6.4.6.2
    formula: if part.quarter_of_ultimate then 2 else 1

  fastener_tension_strength:
    title: Design strength of one fastener in tension
    clause: Appendices E and F
    symbol: P_c
    unit: lb
    range: more than 0 lb
    cases:
      - when: part.kind = concrete_anchor
        then: working_load_factor * part.working_tension
      - when: part.kind = masonry_anchor
        then: fema302.Ba(part.embedment, part.edge_distance, part.masonry_strength, part.bolt_area, part.yield_stress)
      - when: part.kind = bolt
        then: lrfd.design_bolt_tension(A307, part.diameter, 1)
      - when: part.kind in [weld, rated]
        then: fastener_shear_strength
      - otherwise: unknown("a beam, ballast or a bolt across a spacer has its own check, and no such strength")

  fastener_shear_strength:
    title: Design strength of one fastener in shear
    clause: Appendices E and F
    symbol: V_c
    unit: lb
    range: more than 0 lb
    cases:
      - when: part.kind = concrete_anchor
        then: working_load_factor * part.working_shear
      - when: part.kind = masonry_anchor
        then: fema302.Bv(part.edge_distance, part.masonry_strength, part.bolt_area, part.yield_stress)
      - when: part.kind = bolt
        then: lrfd.design_bolt_shear(A307, no, part.diameter, 1)
      - when: part.kind = weld
        then: lrfd.design_weld_strength(part.weld_size, part.electrode, part.weld_length)
      - when: part.kind = rated
        then: part.rated_strength
      - otherwise: unknown("a beam, ballast or a bolt across a spacer has its own check, and no such strength")

  group_shear_strength:
    title: Design strength of the fasteners together in shear
    clause: Example E1
    symbol: V_n
    unit: lb
    range: more than 0 lb
    formula: part.count * part.group_factor * fastener_shear_strength

  fastener_tension_ratio:
    title: Tension over strength
    clause: Appendices E and F
    range: at least 0
    formula: if fastener_tension = 0 then 0 else fastener_tension / (part.group_factor * fastener_tension_strength)

  fastener_shear_ratio:
    title: Shear over strength
    clause: Appendices E and F
    range: at least 0
    formula: if fastener_shear = 0 then 0 else part.count * fastener_shear / group_shear_strength

  fasteners:
    title: Fasteners in tension and shear together
    clause: Examples E1 to E3, F1 and F2
    applies: part_checked and part.kind in [concrete_anchor, masonry_anchor, bolt, weld, rated]
    check: fastener_tension_ratio + fastener_shear_ratio <= 1

  # A bolt that passes through sheathing between two steel plates

  spacer_bolt_moment:
    title: Moment in a bolt across a spacer
    clause: Example E1
    symbol: M
    unit: kip-in
    formula: fastener_shear * part.bending_length / 2

  spacer_bolt_modulus:
    title: Section modulus at the root of the thread
    clause: Example E1
    symbol: S
    unit: in^3
    formula: pi * part.root_diameter ^ 3 / 32

  spacer_bolt_bending:
    title: Bending stress in the bolt
    clause: Example E1
    symbol: f_b
    unit: ksi
    formula: spacer_bolt_moment / spacer_bolt_modulus

  spacer_bolt_shear:
    title: Shear stress in the bolt
    clause: Example E1
    symbol: f_v
    unit: ksi
    formula: fastener_shear / lrfd.Ab(part.root_diameter)

  spacer_bolt_tension:
    title: Tensile stress in the bolt
    clause: Example E1
    symbol: f_t
    unit: ksi
    formula: fastener_tension / lrfd.Ab(part.root_diameter)

  spacer_bolts:
    title: Combined stress in a bolt across a spacer
    clause: Example E1
    applies: part_checked and part.kind = spacer_bolt
    check: sqrt(spacer_bolt_bending ^ 2 + spacer_bolt_shear ^ 2 + spacer_bolt_tension ^ 2) <= 0.67 * 20 ksi * 1.7

  # Weight that holds a brace down

  brace_held_down:
    title: Upward reaction of a brace on a wall
    clause: Example E1
    applies: part_checked and part.kind = ballast
    interpretation: The example counts the whole weight. It takes the 0.9 of dead load that opposes the earthquake.
    requires:
      - that: part.loaded_by = brace and part.takes = shear
        because: weight resists only the part of a brace's force that runs along the wall, so it takes shear alone
    check: part_shear <= 0.9 * part.ballast_weight

  # Beams

  part_moment:
    title: Moment in the beams
    clause: Example E1
    symbol: M_u
    unit: kip-ft
    range: at least 0 kip-ft
    interpretation: >
      The two greatest moments are added wherever they lie. Dead load takes the factor of Eq. 7-1 on steel, and none on
      timber, which is held to an allowable stress.
    requires:
      - that: part.loaded_by in [item, brace, none] and part.takes != shear
        because: a beam is bent by the item's force, by a brace, or by dead load
      - that: part.loaded_by != brace or part.load_position < part.span
        because: the brace must meet the beam within its span
    formula: >
      (if part.kind = steel_beam then 1.2 else 1) * part.dead_load * part.span ^ 2 / 8
      + (if part.loaded_by = brace
      then part_tension * part.load_position * (part.span - part.load_position) / part.span
      else if part.loaded_by = item then part_tension * part.span / 8 else 0)

  part_moment_strength:
    title: Design flexural strength of the steel beams
    clause: Example E1
    symbol: M_c
    unit: kip-ft
    range: more than 0 kip-ft
    cases:
      - when: part.laterally_braced
        then: part.count * lrfd.phi_b * lrfd.Mp(part.plastic_modulus, part.yield_stress)
      - otherwise: >
          part.count
          * lrfd.design_Mn(lrfd.Mp(part.plastic_modulus, part.yield_stress), part.Mr, part.span, part.Lp, part.Lr, 1)

  steel_supports:
    title: Steel waler or strongback in flexure
    clause: Example E1
    applies: part_checked and part.kind = steel_beam
    check: part_moment <= part_moment_strength

  waler_deflection:
    title: Deflection of a waler at service load
    clause: Example E1
    symbol: Delta
    unit: in
    applies: part.kind = steel_beam and part.loaded_by = item
    formula: 5 * (part_tension / 1.4) * part.span ^ 3 / (384 * lrfd.E * part.count * part.inertia)

  waler_stiffness:
    title: Stiffness of a waler
    clause: Example E1
    description: The example accepts 1/275 of the span and states no limit, so the engineer sets one or answers.
    applies: part_checked and part.kind = steel_beam and part.loaded_by = item
    answers: [C, NC]
    judgement: The wall that the waler holds can follow its deflection at service load.
    check: waler_deflection <= part.span / part.span_ratio

  timber_modulus:
    title: Section modulus of the timber beams
    clause: Example E1
    symbol: S
    unit: in^3
    formula: part.count * part.width * part.depth ^ 2 / 6

  timber_supports:
    title: Timber beam in flexure
    clause: Example E1
    applies: part_checked and part.kind = timber_beam
    check: part_moment / timber_modulus <= part.allowable_stress
