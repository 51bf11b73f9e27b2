format: 1
title: Example D4, Tier 2 acceptance of the infill and the frame
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. x is the longitudinal direction. The example prints each demand with gravity and both
  directions already in it, so each is listed as the action of one direction.
document: ufc
building:
  use_group: IIIE
  building_type: C3
  site_class: D
  Ss: 1.00 g
  S1: 0.38 g
  fc: 3000 psi
  fy: 40 ksi
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 385 kip
  model_3d: yes
  stories: [{name: Station, height: 20 ft, weight: 377 kip}]
  given:
    V: {value: 385 kip, reason: As printed.}

runs:
  - title: The masonry, and the forces that the struts deliver
    document: ufc_rehab
    building:
      masonry_condition: good
      masonry_layup: running_bond
      infills:
        - {name: Longitudinal, height: 229 in, length: 226 in, strut_force: 80.8 kip, shear_strength: 33.8 psi}
        - {name: Upper D, height: 98 in, length: 332 in, strut_force: 94.1 kip}
        - {name: Lower C, height: 109 in, length: 332 in, strut_force: 33.7 kip}
        - {name: Lower D, height: 109 in, length: 332 in, strut_force: 40.8 kip}
    values:
      - {id: fme, where: D4 F.3, printed: 1125 psi}
      - {id: Eme, where: D4 F.3, printed: 619 ksi}
      - {id: masonry_fte, where: D4 F.3, printed: 25 psi}
      - {id: vte, where: D4 F.3, printed: 33.8 psi}
      - {id: mechanics.opening_factor, where: D4 F.3, arguments: {pierced: 727 kip/in, solid: 1651 kip/in},
         printed: 0.44}
      - {id: infill_angle, where: D4 F.4, printed: {Longitudinal: 0.79 rad, Upper D: 0.29 rad, Lower C: 0.32 rad}}
      - {id: infill_shear, where: D4 F.4, printed: {Longitudinal: 56.7 kip, Upper D: 90.2 kip}, tolerance: 0.2%}
      - {id: infill_shear, where: D4 F.4, printed: {Lower C: 32.0 kip, Lower D: 38.8 kip}}
      - {id: infill_frame_waived, where: D4 F.4, printed: {Longitudinal: no}}

  - title: The infill panels in shear
    inputs:
      action.component: infill_panel
      action.kind: shear
      action.control: deformation
      action.unit: kip
      action.dead: 0
      action.live: 0
      actions:
        - {name: Longitudinal, seismic: {x: 56.7, y: 0}, expected_strength: 19.1}
        - {name: Upper D, seismic: {x: 0, y: 90.2}, expected_strength: 28.1}
        - {name: C ends, seismic: {x: 0, y: 3}, expected_strength: 3.9}
        - {name: C middle, seismic: {x: 0, y: 26.1}, expected_strength: 12.2}
        - {name: D ends, seismic: {x: 0, y: 3.6}, expected_strength: 3.9}
        - {name: D middle, seismic: {x: 0, y: 32}, expected_strength: 12.2}
        - {name: C ends again, seismic: {x: 0, y: 5.0}, expected_strength: 6.2}
        - {name: C middle again, seismic: {x: 0, y: 43.7}, expected_strength: 19.5}
    values:
      - {id: action_m, where: D4 F.4, printed: 1.0}
      - {id: deformation_controlled, where: D4 F.4, printed: {Longitudinal: NC, Upper D: NC}}
      - {id: deformation_controlled, where: D4 F.4, printed: {C ends: C, C middle: NC, D ends: C, D middle: NC}}
      - {id: deformation_controlled, where: D4 F.4, printed: {C ends again: C, C middle again: NC}}

  - title: The columns on line A, bent about both axes
    note: The ratio about the weak axis is 46 / 196.
    inputs:
      actions:
        - {name: Column, component: concrete_column, kind: flexure, control: deformation, unit: kip_ft,
           dead: 0, live: 0,
           behavior: flexure, ductile: no, axial_ratio: 0, seismic: {x: 0, y: 540}, expected_strength: 324,
           other_axis_ratio: 0.2347}
    values:
      - {id: action_m, where: D4 F.4, printed: 1.5}
      - {id: interaction_ratio, where: D4 F.4, printed: 1.3}
      - {id: column_interaction, where: D4 F.4, printed: NC}
      - {id: fema273.ductility_demand, where: D4 F.4, arguments: {DCR: 1.90}, printed: low}

  - title: The beams in flexure
    inputs: &beams
      action.component: concrete_beam
      action.kind: flexure
      action.control: deformation
      action.unit: kip_ft
      action.behavior: flexure
      action.ductile: no
      action.dead: 0
      action.live: 0
      actions:
        - {name: Roof sagging, seismic: {x: 0, y: 162}, expected_strength: 121}
        - {name: Roof hogging, seismic: {x: 0, y: 301}, expected_strength: 287}
        - {name: Roof middle, seismic: {x: 0, y: 114}, expected_strength: 233}
        - {name: Floor sagging, seismic: {x: 0, y: 88}, expected_strength: 121}
        - {name: Floor hogging, seismic: {x: 0, y: 256}, expected_strength: 287}
        - {name: Floor middle, seismic: {x: 0, y: 136}, expected_strength: 233}
        - {name: Side sagging, seismic: {x: 18.3, y: 0}, expected_strength: 27}
        - {name: Side hogging, seismic: {x: 34.1, y: 0}, expected_strength: 52}
    values:
      - {id: action_m, where: D4 F.4, printed: 1.5}
      - id: deformation_controlled
        part: limit
        where: D4 F.4
        printed: {Roof sagging: 182, Roof hogging: 431, Roof middle: 350, Side sagging: 40.5, Side hogging: 78}
      - id: deformation_controlled
        where: D4 F.4
        printed: {Roof sagging: C, Roof hogging: C, Roof middle: C, Floor sagging: C, Floor hogging: C, Floor middle: C,
                  Side sagging: C, Side hogging: C}

  - title: The beams' ductility demands
    document: fema273
    inputs: *beams
    given:
      V: {value: 385 kip, reason: As printed.}
      p_delta_factor: {value: 1, reason: The example has none.}
    values:
      - id: action_DCR
        where: D4 F.4
        printed: {Roof sagging: 1.3, Roof hogging: 1.05, Roof middle: 0.5, Floor sagging: 0.7, Floor hogging: 0.9,
                  Floor middle: 0.6, Side sagging: 0.7, Side hogging: 0.7}
      - {id: ductility_demand, where: D4 F.4, arguments: {DCR: 1.3}, printed: low}
      - {id: embedment_stress, where: D4 F.4, arguments: {le: 8 in, db: 0.875 in, covered: yes}, printed: 22857 psi}

  - title: Where the struts bear on the frame
    note: The example finds its lengths from the angles as rounded.
    document: fema273
    building:
      infills:
        - {name: Longitudinal, height: 229 in, length: 226 in, column_moment: 196 kip-ft}
        - {name: Floor, height: 109 in, length: 332 in}
        - {name: Line D, height: 106 in, length: 332 in}
    given:
      strut_width: {value: {Longitudinal: 30.1 in, Floor: 18.2 in, Line D: 41.4 in}, reason: As rounded in the example.}
    values:
      - {id: column_strut_angle, where: D4 F.4, printed: {Longitudinal: 0.7 rad}}
      - {id: infill_column_length, where: D4 F.4, printed: {Longitudinal: 39.3 in}}
      - {id: infill_column_shear, where: D4 F.4, printed: {Longitudinal: 120 kip}}
      - {id: beam_strut_angle, where: D4 F.4, printed: {Longitudinal: 0.9 rad, Floor: 0.37 rad, Line D: 0.43 rad}}
      - {id: infill_beam_length, where: D4 F.4, printed: {Longitudinal: 38.7 in, Floor: 50.3 in, Line D: 99 in},
         tolerance: 1%}

  - title: Shear strength of the frame
    note: The column's overall depth is assumed. Without axial load it has no effect.
    document: fema273
    values:
      - {id: column_Vc, where: D4 F.4, arguments: {Nu: 0 kip, bw: 24 in, h: 16 in, d: 13.5 in, demand: low},
         printed: 62 kip}
      - id: column_Vn
        where: D4 F.4
        arguments: {Nu: 0 kip, bw: 24 in, h: 16 in, d: 13.5 in, Av: 0.51 in^2, s: 12 in, demand: low}
        printed: 85 kip
      - id: beam_Vn
        where: D4 F.4
        arguments: {bw: 16 in, d: 19.5 in, Av: 0.40 in^2, s: 12 in, demand: low}
        printed: 60 kip
      - id: beam_Vn
        where: D4 F.4
        arguments: {bw: 12 in, d: 11.5 in, Av: 0.40 in^2, s: 12 in, demand: low}
        printed: 30 kip
        erratum: D4-E2
        corrected: 15 kip
      - id: beam_shear_holds
        where: D4 F.4
        arguments: {shear: 24.5 kip, bw: 12 in, d: 11.5 in, Av: 0.40 in^2, s: 12 in, demand: low}
        printed: yes
        erratum: D4-E2
        corrected: no

  - title: The frame in shear
    inputs:
      action.kind: shear
      action.control: force
      action.delivery: limit
      action.unit: kip
      action.dead: 0
      action.live: 0
      actions:
        - {name: Column, component: concrete_column, limit_force: 120, strength: 85}
        - {name: Floor beam, component: concrete_beam, limit_force: 97, strength: 60}
        - {name: Roof beam D, component: concrete_beam, limit_force: 50, strength: 60}
        - {name: Other roof beams, component: concrete_beam, limit_force: 51, strength: 60}
    values:
      - {id: force_controlled, where: D4 F.4,
         printed: {Column: NC, Floor beam: NC, Roof beam D: C, Other roof beams: C}}

errata:
  D4-E2:
    where: D4 F.4, shear in the longitudinal beams
    printed: a strength of 30 kip, half of it from the ties, which passes against 24.5 kip
    corrected: 15 kip, which fails
    arithmetic: >
      The ties are 12 in apart and the depth is 11.5 in, so a crack at 45 degrees can miss them all. FEMA 273 §6.4.4 is
      recalled to discount ties that are more than one depth apart, even at a low ductility demand. The building
      fails either way, and once it is rehabilitated these beams carry only 3 kip.
    rests_on: FEMA 273 §6.4.4, as recalled
    changes_verdict: yes
  D4-E3:
    where: D4 F.4, shear in the columns
    printed: a strut 28.6 in wide, a moment of 197 kip-ft and a length of 39.3 ft
    corrected: 30.1 in, 196 kip-ft and 39.3 in
    arithmetic: The example finds 30.1 in for this panel, and only that gives 39.3 in. A strut of 28.6 in gives 37.5 in.
    changes_verdict: no
  D4-E4:
    where: D4 F.3 and F.4, the infill
    printed: a thickness of 3.0 in, then 2.5 in; and wall C checked twice, the second time with 4 in and another force
    corrected: 2.5 in, and one check
    arithmetic: Every strut and strength but those of the second check follows from 2.5 in. Both checks give like marks.
    changes_verdict: no
