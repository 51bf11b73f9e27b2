format: 1
title: Formulas and limits of FEMA 307 that its examples do not reach
publication: Worked out by a model, with arithmetic apart from the engine
origin: calculated
document: fema307

runs:
  - title: Members of infilled frames
    building:
      fc: 4000 psi
      surveyed_walls:
        - name: Frame
          wall_components:
            - {name: Concrete, type: infill_frame, mode: ductile_flexure, severity: moderate, ductility: 4,
               softening_exponent: 0.5, concrete_moment_share: 0.4, cumulative_plastic_drift: 0.08, hinge_length: 10 in,
               length: 20 in, gross_area: 400 in^2, neutral_axis: 5 in, concrete_force: 320 kip,
               monotonic_ductility: 10, cycles: 3, fatigue: concrete}
            - {name: Spent, type: infill_frame, mode: ductile_flexure, severity: heavy, ductility: 8,
               softening_exponent: 1, concrete_moment_share: 0.4, cumulative_plastic_drift: 0.5, hinge_length: 10 in,
               length: 20 in, gross_area: 400 in^2, neutral_axis: 5 in, concrete_force: 320 kip,
               monotonic_ductility: 10, cycles: 3, fatigue: concrete}
            - {name: Steel, type: infill_frame, mode: ductile_flexure, severity: moderate, ductility: 4,
               softening_exponent: 0.25, concrete_moment_share: 0, monotonic_ductility: 10, cycles: 3, fatigue: steel}
            - {name: Sliding, type: infill_frame, mode: bed_joint_sliding, severity: slight, ductility: 0.5,
               softening_exponent: 0.5, concrete_moment_share: 0, fatigue: friction}
    values:
      - {id: lambda_K, where: Eq. 5-1, printed: {Concrete: 0.5000, Spent: 0.1250, Steel: 0.7071, Sliding: 1.000}}
      - {id: plastic_drift_capacity, where: Eq. 5-5, printed: {Concrete: 0.1600}}
      - {id: lambda_Q, where: Eq. 5-2, printed: {Concrete: 0.800, Spent: 0.600, Steel: 1.000}}
      - {id: fatigue_damage, where: Eq. 5-7, printed: {Concrete: 0.480, Spent: 1.920, Steel: 0.192}}
      - {id: lambda_D, where: Eq. 5-8, printed: {Concrete: 0.7211, Spent: 0.000, Steel: 0.9314, Sliding: 1.000}}

  - title: Limits on the concrete's shear strength
    building:
      fc: 2000 psi
      concrete_strength_gain: 2
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: Between, type: RC1, length: 100 in, thickness: 10 in, gross_area: 1000 in^2, shear_span: 140 in,
               longitudinal_ratio: 0.02, axial_load: -250 kip}
            - {name: Beyond, type: RC1, length: 100 in, thickness: 10 in, gross_area: 1000 in^2, shear_span: 200 in,
               longitudinal_ratio: 0.03, axial_load: -600 kip}
            - {name: Unloaded, type: RC1, length: 100 in, thickness: 10 in, gross_area: 1000 in^2, axial_load: 0 kip,
               drift: 1%}
            - {name: Loaded, type: RC1, length: 100 in, thickness: 10 in, gross_area: 1000 in^2, axial_load: 1196 kip,
               drift: 1%}
    values:
      - {id: alpha, where: §7.2.4.2, printed: {Between: 1.250, Beyond: 1.000}}
      - {id: beta, where: §7.2.4.2, printed: {Between: 0.900, Beyond: 1.000}}
      - {id: tension_factor, where: §7.2.4.3, printed: {Between: 0.500, Beyond: 0.000, Unloaded: 1.000}}
      - {id: Vc, where: §7.2.4.2, arguments: {demand: low}, printed: {Between: 199.22 kip}}
      - {id: Vc, where: §7.2.4.2, arguments: {demand: high}, printed: {Beyond: 30.36 kip}}
      - {id: Vwc, where: §7.2.4.3, printed: {Unloaded: 822.86 kip, Loaded: 5647.1 kip}}

  - title: Unreinforced piers on the limit of rocking and past it
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: On the limit, type: URM_pier, length: 125 in, effective_height: 100 in, thickness: 10 in,
               ends: cantilever, axial_stress: 35 psi, prism_strength: 1000 psi, push_test: 100 psi, friction: 1}
            - {name: Squat, type: URM_pier, length: 126 in, effective_height: 100 in, thickness: 10 in,
               ends: cantilever, axial_stress: 35 psi, prism_strength: 1000 psi, push_test: 100 psi, friction: 1}
            - {name: Slender, type: URM_pier, length: 50 in, effective_height: 100 in, thickness: 10 in,
               ends: fixed, axial_stress: 200 psi, prism_strength: 4000 psi, bond: 140 psi, friction: 1}
    values:
      - {id: calculated_mode, where: §4.1.2.1, printed: {On the limit: pier_rocking, Squat: toe_crushing}}
      - id: urm_strength
        where: §4.1.2.1
        printed: {On the limit: 24.609 kip, Squat: 26.394 kip, Slender: 45.00 kip}
      - {id: urm_residual_strength, where: §4.1.2.1, printed: {On the limit: 14.766 kip}}
      - {id: urm_drift_capacity, where: §4.1.2.1, printed: {On the limit: 0.320%}}

  - title: Repairs, and the factors after them
    building:
      surveyed_walls:
        - name: Wall
          wall_components:
            - {name: Replaced, type: RC3, mode: preemptive_shear, severity: heavy, volume: 10 ft^3}
            - {name: Injected, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 20 ft}
            - {name: Left, type: RC1, mode: flexure_shear, severity: moderate, crack_length: 5 ft,
               planned_repair: cosmetic}
            - {name: Hairline, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
            - {name: Intact, type: RM1, mode: preemptive_shear, severity: none}
            - {name: Read, type: RC1, mode: preemptive_shear, severity: slight, guide_repair: cosmetic,
               factors_from_guide: yes, lambda_K: 0.7, lambda_Q: 0.9, lambda_D: 0.95}
      injection_rate: 10 USD/ft
      replacement_rate: 100 USD/ft^3
      spall_volume: 2 ft^3
      mortar_rate: 50 USD/ft^3
      repainted_area: 0 ft^2
      painting_rate: 1 USD/ft^2
      fallen_ceiling_area: 0 ft^2
      ceiling_rate: 1 USD/ft^2
      further_repairs: [{name: Glazing, cost: 650 USD}]
      repair_markup: 10%
    values:
      - {id: guide, where: §7.2.4.2, printed: {Hairline: RC1B, Intact: RM2G, Read: RC2H}}
      - {id: repair, where: §7.3.1, printed: {Left: inject, Hairline: cosmetic, Intact: no_repair, Read: cosmetic}}
      - {id: injection_width, where: §7.3.1, printed: {Injected: 0.0100 in, Left: 0.0625 in}}
      - id: restored_lambda_K
        where: §7.4.6.2
        printed: {Replaced: 1.00, Injected: 0.80, Left: 0.50, Hairline: 0.80, Intact: 1.00, Read: 0.70}
      - id: restored_lambda_Q
        where: §7.4.6.2
        printed: {Replaced: 1.00, Injected: 1.00, Left: 0.80, Hairline: 1.00, Intact: 1.00, Read: 0.90}
      - id: restored_lambda_D
        where: §7.4.6.2
        printed: {Replaced: 1.00, Injected: 1.00, Left: 0.90, Hairline: 1.00, Intact: 1.00, Read: 0.95}
      - {id: direct_cost, where: §7.3.3, printed: 2200 USD}
      - {id: restoration_cost, where: §7.4.7.3, printed: 2145 USD}

  - title: An elastic-plastic building, by the coefficient method
    building: &oscillator
      pre_event_pushover: [[0 in, 0 kip], [1 in, 1000 kip], [12 in, 1000 kip]]
      post_event_pushover: [[0 in, 0 kip], [1.6 in, 800 kip], [12 in, 800 kip]]
      restoration_planned: no
      pre_event_period: 0.5 s
      pushover_weight: 2500 kip
      roof_factor: 1.2
      p_delta_factor: 1
      damping: 10%
      event_displacement: 1 in
      damaged_behavior_type: B
      damage_objectives:
        - {name: Long, level: CP, SXS: 1 g, SX1: 0.4 g}
        - {name: Short, level: CP, SXS: 1 g, SX1: 0.9 g, pre_event_capacity: 6 in, post_event_capacity: 3 in}
    values:
      - {id: Vy, where: §7.4.5.1, printed: {pre_event: 1000.0 kip, post_event: 800.0 kip}}
      - {id: dd, where: Eq. 6-2, printed: {pre_event: {Long: 2.8166 in, Short: 5.6085 in}}}
      - {id: dd, where: §7.4.5.1, printed: {post_event: {Short: 5.9127 in}}}
      - {id: dd2, where: §7.4.5.1, printed: {Short: 6.9374 in}}
      - {id: performance_loss, where: §7.4.5.2, printed: {Short: 52.57%}}
      - id: C2_at
        where: §6.5.2.1
        arguments: {period: 0.05 s, corner: 0.5 s}
        printed: 1.500
      - id: inelastic_factor
        where: Eq. 6-3
        arguments: {r: 0.5, period: 0.2 s, corner: 0.5 s}
        printed: 1.000

  - title: The same, where the damaging earthquake was the stronger
    building: *oscillator
    inputs: {event_displacement: 10 in}
    values:
      - {id: dd, where: §7.4.5.1, printed: {post_event: {Short: 6.9374 in}}}

  - title: The same, by the secant method
    building: *oscillator
    inputs: {demand_method: secant}
    values:
      - {id: dd, where: §6.5.2.2, printed: {pre_event: {Long: 5.5091 in}}}

  - title: The same, by the capacity spectrum method
    building: *oscillator
    inputs: {demand_method: capacity_spectrum}
    values:
      - {id: dd, where: §6.5.2.3, printed: {pre_event: {Long: 1.9978 in}}}

  - title: A bilinear curve fitted to a curve of three lines
    note: >
      The area to 4 in is 3568.75 kip-in. With 60% of the yield strength on the first line, the two lines enclose
      (4 V + 1200 (4 − V / 1200)) / 2, so V is 779.17 kip.
    building:
      pre_event_pushover: [[0 in, 0 kip], [0.5 in, 600 kip], [1.5 in, 925 kip], [4 in, 1200 kip]]
    values:
      - id: yield_strength_at
        where: §7.4.5.1
        arguments: {d: 4 in}
        printed: {pre_event: 779.17 kip}
