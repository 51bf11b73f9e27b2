# The building of FEMA 307 chapter 7, transcribed by a model. x is east-west, the only direction that it analyzes,
# and the positive sense is towards the east. Values marked "fitted" or "assumed" are not in print.
format: 1
name: Two-story concrete wall building of the 1950s, after an earthquake
rules: fema307-damage
report_units: US

building_type: C2
fc: 3000 psi
fy: 40 ksi

surveyed_walls:           # Tables 7-4 and 7-5; §7.2.4 calculates the first two
  - name: 2/B-C
    wall_components:
      - name: Wall
        type: RC1
        mode: wall_rocking
        severity: insignificant
        crack_length: 11 ft           # assumed: §7.3.1.2 has 22 ft in two walls that it does not name
        thickness: 12 in
        length: 26 ft
        gross_area: 4176 in^2
        shear_span: 20 ft
        axial_load: 419 kip
        neutral_axis: {positive: 16.8 in, negative: 33 in}
        boundary_steel: 15.3 in^2
        web_steel: 9.2 in^2
        flange_steel: {positive: 0 in^2, negative: 3.8 in^2}
        flange_load: {positive: 0 kip, negative: 320 kip}
        longitudinal_steel: 41.2 in^2
        transverse_ratio: 0.00256
        shear_steel_extent: 27 ft
        drift: 1%
        can_rock: yes
        rocking_load: 496 kip
        lifted_end_load: {positive: 16 kip, negative: 462 kip}

  - name: 7/L-M
    wall_components:
      - name: Pier L
        type: RC1
        mode: pier_rocking
        severity: insignificant
        crack_length: 0 ft
        thickness: 12 in
        length: 126 in
        gross_area: 1620 in^2
        axial_load: {positive: 773 kip, negative: -265 kip}
        moment_strength: {positive: 6470 kip-ft, negative: 2190 kip-ft}
        shear_span: {positive: 12 ft, negative: 5.53 ft}    # the moment at the base over the shear at rocking
        neutral_axis: 17.2 in         # fitted to the printed Vp
        longitudinal_ratio: 0.013
        transverse_ratio: 0.00256
        shear_steel_extent: 7 ft 3 in
        drift: 1%
        coupled: yes
        can_rock: yes
        rocking_shear: {positive: 330 kip, negative: 300 kip}
      - name: Pier M
        type: RC1
        mode: pier_rocking
        severity: insignificant
        crack_length: 0 ft
        thickness: 12 in
        length: 126 in
        gross_area: 1620 in^2
        axial_load: {positive: -215 kip, negative: 823 kip}
        moment_strength: {positive: 7120 kip-ft, negative: 6660 kip-ft}
        shear_span: {positive: 4.93 ft, negative: 12.6 ft}    # the moment at the base over the shear at rocking
        neutral_axis: 18 in         # fitted to the printed Vp
        longitudinal_ratio: 0.013
        transverse_ratio: 0.00256
        shear_steel_extent: 7 ft 3 in
        drift: 1%
        coupled: yes
        can_rock: yes
        rocking_shear: {positive: 300 kip, negative: 330 kip}
      - name: First-floor beam
        type: RC3
        mode: preemptive_shear
        severity: heavy
        thickness: 12 in
        length: 75 in
        clear_span: 78 in
        effective_depth: 73 in        # fitted to the printed sliding strength
        shear_span: 3 ft 3 in
        moment_strength: 1210 kip-ft
        longitudinal_ratio: 0.0059
        transverse_ratio: 0.00256
        shear_steel_extent: 75 in
      - name: Second-floor beam
        type: RC3
        mode: preemptive_shear
        severity: moderate
        crack_length: 8 ft 4 in       # assumed: the 100 ft of §7.3.1.1, shared evenly among twelve beams
        thickness: 12 in
        length: 75 in
        clear_span: 78 in
        effective_depth: 73 in        # fitted to the printed sliding strength
        shear_span: 3 ft 3 in
        moment_strength: 1210 kip-ft
        longitudinal_ratio: 0.0059
        transverse_ratio: 0.00256
        shear_steel_extent: 75 in

  - name: 10/L-M
    wall_components:
      - {name: Pier L, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier M, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: heavy,
         thickness: 12 in, length: 75 in, clear_span: 78 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: B/2-3
    wall_components:
      - {name: Pier 2, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 3, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: B/5-7
    wall_components:
      - {name: Pier 5, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 7, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: B/10-12
    wall_components:
      - {name: Pier 10, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 12, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: B/14-15
    wall_components:
      - {name: Pier 14, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 15, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: heavy,
         thickness: 12 in, length: 75 in, clear_span: 78 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: E/2-3
    wall_components:
      - {name: Pier 2, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 3, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: insignificant,
         guide_repair: cosmetic}
  - name: E/14-15
    wall_components:
      - {name: Pier 14, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: Pier 15, type: RC1, mode: pier_rocking, severity: insignificant, crack_length: 0 ft}
      - {name: First-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
      - {name: Second-floor beam, type: RC3, mode: preemptive_shear, severity: moderate, crack_length: 8 ft 4 in}
  - name: 2/D-E
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: 7/C-D
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 11 ft}
  - name: 10/C-D
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: 15/B-C
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: 15/D-E
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: G/7-8
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: G/9-10
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: M/7-8
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: M/9-10
    wall_components:
      - {name: Wall, type: RC1, mode: wall_rocking, severity: insignificant, crack_length: 0 ft}
  - name: M/8-9
    wall_components:
      - {name: Wall, type: RC1, mode: flexure_shear, severity: insignificant, crack_length: 0 ft}

spall_volume: 3 ft^3      # Table 7-6, in dollars of 1997
repainted_area: 10175 ft^2
fallen_ceiling_area: 15000 ft^2
injection_rate: 25 USD/ft
replacement_rate: 74 USD/ft^3
mortar_rate: 0 USD/ft^3   # the table puts no price on the spalls
painting_rate: 0.60 USD/ft^2
ceiling_rate: 2 USD/ft^2
further_repairs: []
repair_markup: 30%

# The curves of Figures 7-13 and 7-15 are not tabulated. These are fitted to the stiffnesses and yield points of
# §7.4.5.1 and to the description in §7.4.3 and §7.4.6.2.
pre_event_pushover:
  x: [[0 in, 0 kip], [0.05 in, 1395 kip], [0.186 in, 3600 kip], [0.28 in, 5000 kip], [0.45 in, 6135 kip],
      [1 in, 7010 kip], [1.7 in, 7780 kip], [2.2 in, 8000 kip], [3 in, 8100 kip]]
post_event_pushover:
  x: [[0 in, 0 kip], [0.05 in, 1250 kip], [0.192 in, 3360 kip], [0.29 in, 4650 kip], [0.47 in, 5780 kip],
      [1 in, 6740 kip], [1.7 in, 7740 kip], [2.2 in, 8000 kip], [3 in, 8100 kip]]
restored_pushover:
  x: [[0 in, 0 kip], [0.05 in, 1370 kip], [0.188 in, 3600 kip], [0.285 in, 5000 kip], [0.45 in, 6130 kip],
      [1 in, 7050 kip], [1.7 in, 7860 kip], [2.2 in, 8100 kip], [3 in, 8250 kip]]
pre_event_period: {x: 0.25 s}
pushover_weight: 21430 kip            # fitted to Vy / W = 0.28
roof_factor: 1.25
p_delta_factor: 1
damping: 6%                           # of the damaged building
event_displacement: {x: 0.6 in}
restoration_tolerance: 2%

damage_objectives:        # Table 7-7, with the coupling beams as primary components
  - name: Life Safety     # 10% in 50 years
    level: LS
    SXS: 1.0 g
    SX1: 0.56 g
    hysteresis_factor: 1
    pre_event_capacity: {x: 0.88 in}
    post_event_capacity: {x: 0.66 in}
    restored_capacity: {x: 0.89 in}   # fitted to the index of 0.53
  - name: Immediate Occupancy         # 50% in 50 years
    level: IO
    SXS: 0.68 g
    SX1: 0.35 g
    hysteresis_factor: 1
    pre_event_capacity: {x: 0.65 in}
    post_event_capacity: {x: 0.47 in}
    restored_capacity: {x: 0.645 in}  # fitted to the index of 0.66

given:
  replacement_volume: {value: 122 ft^3, reason: "Three beams, rounded as in Table 7-6."}

answers:
  survey_complete: C
  mode_confirmed: {status: C, note: The other walls are evaluated like the two that are calculated here (§7.2.6).}
  models_reflect_damage: {status: C, note: The model and the damage give about the same displacement (§7.4.4).}
