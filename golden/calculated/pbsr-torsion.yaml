format: 1
title: DBDT on a two-story eccentric building
publication: Calculated from the equations of Bahmani (2015)
origin: calculated
note: Worked out by a model with NumPy, from the full 6 by 6 eigenproblem and not from decoupled modes.
document: pbsr
building:
  retrofit_method: with_torsion
  target_drift: 2%
  damping: 10%
  SMS: 1.5 g
  SM1: 0.9 g
  system_ductility: 3
  system_hardening: 0.1
  stories:
    - name: S1
      height: 120 in
      weight: 200 kip
      plan_width: {x: 720 in, y: 480 in}
      mass_center: {x: 400 in, y: 250 in}
      lateral_elements:
        - {name: A, resists: x, coordinate: 10 in, kind: stated, secant_stiffness: 60 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: B, resists: x, coordinate: 490 in, kind: stated, secant_stiffness: 140 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: C, resists: y, coordinate: 40 in, kind: stated, secant_stiffness: 150 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: D, resists: y, coordinate: 760 in, kind: stated, secant_stiffness: 70 kip/in,
           ultimate_displacement: 2.5 in}
    - name: S2
      height: 120 in
      weight: 120 kip
      plan_width: {x: 720 in, y: 480 in}
      mass_center: {x: 400 in, y: 250 in}
      lateral_elements:
        - {name: A, resists: x, coordinate: 10 in, kind: stated, secant_stiffness: 30 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: B, resists: x, coordinate: 490 in, kind: stated, secant_stiffness: 70 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: C, resists: y, coordinate: 40 in, kind: stated, secant_stiffness: 75 kip/in,
           ultimate_displacement: 2.5 in}
        - {name: D, resists: y, coordinate: 760 in, kind: stated, secant_stiffness: 35 kip/in,
           ultimate_displacement: 2.5 in}

runs:
  - title: As laid out
    values:
      - {id: K_theta, where: §2.2.2.3, at: {story: S1}, printed: 40032000 kip-in}
      - {id: K_coupling, where: §2.2.2.3, at: {story: S1}, printed: {x: -19200 kip, y: -28800 kip}}
      - {id: offset, where: §2.2.2.3, at: {story: S1}, printed: {x: -130.909 in, y: 96.000 in}}
      - {id: rho_y, where: §2.2.2.3, at: {story: S1}, printed: 1.1000}
      - {id: rho_theta, where: §2.2.2.3, at: {story: S1}, printed: 3.20769}
      - {id: decoupling_exact, where: §2.2.2.3, printed: yes}
      - {id: fundamental_period, where: §2.2.2.3, printed: 0.521743 s}
      - {id: coupled_period, where: §2.2.2.3, at: {mode: mode1, coupled_mode: middle}, printed: 0.472214 s}
      - {id: coupled_period, where: §2.2.2.3, at: {mode: mode2, coupled_mode: upper}, printed: 0.125806 s}
      - {id: coupled_drift, where: §2.2.3, at: {direction: x}, printed: {S1: 1.35511%, S2: 1.49825%}}
      - {id: coupled_drift, where: §2.2.3, at: {direction: y}, printed: {S1: 1.28569%, S2: 1.41655%}}
      - {id: element_drift, where: §2.2.3, at: {story: S1, lateral_element: A},
         printed: {x: 1.89456 in, y: 0.754558 in}}
      - {id: element_survives, where: §2.2.3, at: {story: S1, lateral_element: A}, printed: C}
      - {id: element_drift, where: §2.2.3, at: {story: S1, lateral_element: B},
         printed: {x: 1.36994 in, y: 0.529749 in}}
      - {id: element_survives, where: §2.2.3, at: {story: S1, lateral_element: B}, printed: C}
      - {id: element_drift, where: §2.2.3, at: {story: S1, lateral_element: C},
         printed: {x: 0.441249 in, y: 1.02517 in}}
      - {id: element_survives, where: §2.2.3, at: {story: S1, lateral_element: C}, printed: C}
      - {id: element_drift, where: §2.2.3, at: {story: S1, lateral_element: D},
         printed: {x: 0.873119 in, y: 2.08974 in}}
      - {id: element_survives, where: §2.2.3, at: {story: S1, lateral_element: D}, printed: C}
      - {id: drift_with_torsion, where: §2.2.3, at: {story: S1, direction: x}, printed: C}
      - {id: required_scale, where: §2.2.3, printed: 0.746374}
      - {id: Kreq, where: §2.2.3, at: {story: S1}, printed: {x: 149.275 kip/in, y: 164.202 kip/in}}
      - {id: first_story_period, where: §2.2.3, at: {direction: x}, printed: 0.370133 s}
      - {id: K_initial, where: §2.2.3, at: {story: S1, direction: x}, printed: 373.187 kip/in}
      - {id: stability_coefficient, where: §2.2.2.6, at: {story: S1, direction: x}, printed: 0.0133333}
      - {id: drift_limit_at, where: §2.2.2.6, arguments: {chi: 0.1}, printed: 2.0000%}
      - {id: drift_limit_at, where: §2.2.2.6, arguments: {chi: 0.101}, printed: 1.7980%}

  - title: Sized in proportion to the story shears
    inputs: {stiffness_profile: first_mode}
    values:
      - {id: Kreq, where: §2.2.3, at: {direction: x}, printed: {S1: 134.113 kip/in, S2: 73.1527 kip/in}}
