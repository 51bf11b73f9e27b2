format: 1
title: FEMA 273's walls, infill and single spans, at the limits that no published example reaches
publication: Worked out by a model, with arithmetic apart from the engine
origin: calculated
document: fema273

runs:
  - title: What limits a wall, and its shear
    values:
      - {id: wall_behavior, where: §6.8.2.3, arguments: {Vn: 100.1 kip, hinging: 100 kip}, printed: flexure}
      - {id: wall_behavior, where: §6.8.2.3, arguments: {Vn: 100 kip, hinging: 100 kip}, printed: shear}
      - {id: wall_behavior, where: §6.8.2.3, arguments: {Vn: 100 kip, hinging: 0 kip}, printed: unknown}
      - {id: wall_behavior, where: §6.8.2.3, arguments: {Vn: 0 kip, hinging: 100 kip}, printed: unknown}
      - id: wall_shear_demand
        where: §6.8.2.3
        arguments: {analysis: -30 kip, M: -199 kip-ft, MCE: 200 kip-ft, hinging: 50 kip}
        printed: 30.00 kip
      - id: wall_shear_demand
        where: §6.8.2.3
        arguments: {analysis: 30 kip, M: -200 kip-ft, MCE: 200 kip-ft, hinging: 50 kip}
        printed: 50.00 kip
      - id: wall_shear_demand
        where: §6.8.2.3
        arguments: {analysis: 30 kip, M: 300 kip-ft, MCE: 200 kip-ft, hinging: 0 kip}
        printed: unknown
      - {id: ductile_shear_stress, where: §6.8.2.4, arguments: {fc: 2500 psi}, printed: 300.00 psi}

  - title: A wall may yield in shear up to six times the root of f'c
    inputs:
      action.component: concrete_wall
      actions:
        - {name: On the limit, kind: shear, behavior: shear, axial_ratio: 0.15, shear_ratio: 6}
        - {name: Overstressed, kind: shear, behavior: shear, axial_ratio: 0.15, shear_ratio: 6.01}
        - {name: Overloaded, kind: shear, behavior: shear, axial_ratio: 0.16, shear_ratio: 2}
        - {name: Bending, kind: flexure, behavior: flexure, axial_ratio: 0.16, shear_ratio: 7}
    values:
      - {id: action_may_yield, where: §6.8.2.4, printed: {On the limit: yes, Overstressed: no, Overloaded: no}}
      - {id: action_may_yield, where: §6.8.2.4, printed: {Bending: yes}}

  - title: Default masonry is not raised, and never waives the frame's check
    inputs: {masonry_condition: good, infills: [{name: Panel, shear_strength: 27 psi}]}
    values:
      - {id: fme, where: §7.3.2, printed: 900.0 psi}
      - {id: infill_frame_waived, where: §7.5.2.2, printed: no}

  - title: Tested masonry under 50 psi waives it
    inputs:
      masonry_condition: tested
      infills: [{name: Under, shear_strength: 49.9 psi}, {name: On the limit, shear_strength: 50 psi}]
    values:
      - {id: infill_frame_waived, where: §7.5.2.2, printed: {Under: yes, On the limit: no}}

  - title: A panel of 90 by 120 in with a strut of 42 in
    note: >
      The diagonal is 150 in, and the strut turns from it by the angle whose sine is 0.28 and cosine 0.96. So
      cos θc = 0.8 × 0.96 + 0.6 × 0.28 = 0.936, and sin θb = 0.6 × 0.96 + 0.8 × 0.28 = 0.8.
    inputs: {infills: [{name: Panel, height: 90 in, length: 120 in, strut_force: 50 kip}]}
    given:
      strut_width: {value: 42 in, reason: Chosen for exact arithmetic.}
    values:
      - {id: infill_shear, where: §7.5.2.2, printed: 40.000 kip}
      - {id: infill_column_length, where: Eq. 7-16, printed: 44.872 in}
      - {id: infill_beam_length, where: Eq. 7-18, printed: 52.500 in}

  - title: The overlay at its limit of 450 / 0.65
    values:
      - {id: overlay_ultimate, where: §8.5.8.2, printed: 692.31 plf}
      - {id: overlay_worth_trying, where: §8.5.8.2, arguments: {v: 692.3076923077 plf}, printed: yes}
      - {id: overlay_worth_trying, where: §8.5.8.2, arguments: {v: -693 plf}, printed: no}

  - title: A stiff diaphragm is no simple span
    inputs:
      building_type: C2
      stories: [{height: 12 ft, weight: 100 kip, weight_parts: [{area: 1000 ft^2, unit_weight: 80 psf}]}]
    given: &force
      V: {value: 150 kip, reason: Chosen.}
    values:
      - {id: inertia_force, where: §3.3.1.3, arguments: {part: 20 kip}, printed: 30.000 kip}
      - {id: inertia_force, where: §3.3.1.3, arguments: {part: 0 kip}, printed: 0.000 kip}
      - {id: inertia_force, where: §3.3.1.3, arguments: {part: -1 kip}, printed: unknown}
      - {id: span_force, where: §3.3.1.3, printed: unknown}

  - title: In two stories the load does not follow the weight alone
    inputs: {stories: [{height: 12 ft, weight: 100 kip}, {height: 12 ft, weight: 100 kip}]}
    given: *force
    values:
      - {id: inertia_force, where: §3.3.1.3, arguments: {part: 20 kip}, printed: unknown}

  - title: Statics
    document: mechanics
    values:
      - {id: simple_span_moment, where: Statics, arguments: {w: -2 klf, L: 10 ft}, printed: 25.000 kip-ft}
      - {id: simple_span_shear, where: Statics, arguments: {w: 2 klf, L: 0 ft}, printed: unknown}
      - {id: opening_factor, where: Statics, arguments: {pierced: 90 kip/in, solid: 90 kip/in}, printed: 1.000}
      - {id: opening_factor, where: Statics, arguments: {pierced: 91 kip/in, solid: 90 kip/in}, printed: unknown}
      - {id: opening_factor, where: Statics, arguments: {pierced: 0 kip/in, solid: 90 kip/in}, printed: unknown}
      - {id: diagonal, where: Statics, arguments: {run: 0 ft, rise: 9 ft}, printed: unknown}
      - {id: diagonal, where: Statics, arguments: {run: 12 ft, rise: 0 ft}, printed: unknown}
      - {id: brace_force, where: Statics, arguments: {V: -40 kip, n: 1, run: 12 ft, rise: 9 ft}, printed: 50.000 kip}
      - {id: brace_force, where: Statics, arguments: {V: 40 kip, n: 0.9, run: 12 ft, rise: 9 ft}, printed: unknown}
      - {id: connection_resultant, where: Statics, arguments: {V: 30 kip, P: -40 kip}, printed: 50.000 kip}
