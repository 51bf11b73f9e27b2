format: 1
title: FEMA 356 periods, coefficients and limits
publication: Worked out from the clauses by separate arithmetic, by a model
origin: calculated
document: fema356
note: The labels of the axis of modes serve here only to hold several cases in one run.

runs:
  - title: Empirical periods and effective mass
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}, {name: S2, height: 10 ft, weight: 100 kip},
      {name: S3, height: 10 ft, weight: 100 kip}]}
    inputs: {building_type: {mode1: W2, mode2: S1, mode3: C1, mode4: C2, mode5: S2, mode6: RM1}}
    values:
      - {id: T, where: Eq. 3-7, printed: {mode1: 0.76912 s, mode2: 0.53182 s, mode3: 0.38431 s, mode4: 0.25637 s,
         mode5: 0.25637 s, mode6: 0.25637 s}}
      - {id: Cm, where: Table 3-1, printed: {mode1: 1.0000, mode2: 0.90000, mode3: 0.90000, mode4: 0.80000,
         mode5: 0.90000, mode6: 1.0000}}
  - title: Coefficients by period
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}, {name: S2, height: 10 ft, weight: 100 kip},
      {name: S3, height: 10 ft, weight: 100 kip}]}
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: LS, building_type: C2, T: {mode1: 0.05 s,
      mode2: 0.3 s, mode3: 0.5 s, mode4: 1 s, mode5: 1.01 s, mode6: 1.75 s, mode7: 3 s, mode8: 1.74 s}}
    values:
      - {id: Cm, where: Table 3-1, printed: {mode4: 0.80000, mode5: 1.0000}}
      - {id: C1, where: §3.3.1.3.1, printed: {mode1: 1.5000, mode2: 1.2500, mode3: 1.0000, mode4: 1.0000,
         mode5: 1.0000}}
      - {id: k, where: §3.3.1.3.2, printed: {mode1: 1.0000, mode2: 1.0000, mode3: 1.0000, mode4: 1.2500,
         mode5: 1.2550, mode6: 1.6250, mode7: 2.0000}}
      - {id: static_period_limit, where: §2.4.1.2, printed: {mode6: NC, mode8: C}}
  - title: Three soft stories
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip, stiffness: 12.5 kip/in,
      stabilizing_moment: 1000 kip-ft}, {name: S2, height: 10 ft, weight: 100 kip, stiffness: 12.5 kip/in,
      stabilizing_moment: 1000 kip-ft}, {name: S3, height: 10 ft, weight: 100 kip, stiffness: 12.5 kip/in,
      stabilizing_moment: 1000 kip-ft}]}
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: LS, building_type: S1, T: 1.5 s,
      knowledge_level: minimum, diaphragm_depth: 40 ft, diaphragm_strength: 500 plf, diaphragm_m: 2}
    values:
      - {id: stability_coefficient, where: Eq. 3-2, printed: {S1: 0.20000, S2: 0.13333, S3: 0.066667}}
      - {id: p_delta_factor, where: §3.2.5.1.1, printed: {S1: 1.2500, S2: 1.1538, S3: 1.0000}}
      - {id: C3, where: §3.3.1.3.1, printed: 1.3333}
      - {id: V, where: Eq. 3-10, printed: 133.33 kip}
      - {id: Fx, where: Eq. 3-11, printed: {S1: 14.774 kip, S2: 41.788 kip, S3: 76.770 kip}}
      - {id: Fpx, where: Eq. 3-13, printed: {S1: 44.444 kip, S2: 59.279 kip, S3: 76.770 kip}}
      - {id: overturning_moment, where: §3.2.10.1, printed: {S1: 3286.6 kip-ft}}
      - {id: overturning, where: Eq. 3-6, part: ratio, printed: {S1: 0.34236}}
      - {id: diaphragm_acceptance, where: §3.3.1.3.4, part: ratio, printed: {S3: 1.2795}}
  - title: Limits of stability
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip, stiffness: 10 kip/in,
      gravity_load: {mode1: 119 kip, mode2: 120 kip, mode3: 396 kip, mode4: 397 kip}}]}
    values:
      - {id: stability, where: §3.2.5.1.1, printed: {mode1: C, mode2: C, mode3: C, mode4: NC}}
      - {id: p_delta_factor, where: §3.2.5.1.1, printed: {mode1: 1.0000, mode2: 1.1111}}
  - title: Limits of regularity
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip, plan_width: {x: 140 ft, y: 141 ft},
      stiffness: 100 kip/in, greatest_displacement: {x: 1.5 in, y: 1.51 in}, average_displacement: 1 in}, {name: S2,
      height: 10 ft, weight: 100 kip, plan_width: 100 ft, stiffness: {x: 150 kip/in, y: 151 kip/in},
      greatest_displacement: {x: 1.5 in, y: 1.51 in}, average_displacement: 1 in}]}
    inputs: {building_type: C1}
    given: {story_shear: {value: 10 kip, reason: For the case}}
    values:
      - {id: static_plan_limit, where: §2.4.1.2, printed: {x: C, y: NC}}
      - {id: static_stiffness_limit, where: §2.4.1.2, printed: {x: C, y: NC}}
      - {id: static_torsion_limit, where: §2.4.1.2, printed: {x: C, y: NC}}
  - title: One story with a flexible diaphragm
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip, stiffness: 200 kip/in}]}
    inputs: {building_type: RM1, period_method: diaphragm, diaphragm_deflection: 2 in}
    values:
      - {id: T, where: Eq. 3-8, printed: 0.45387 s}
  - title: C0 of any building
    given: {story_count: {value: {mode1: 1, mode2: 2, mode3: 3, mode4: 4, mode5: 5, mode6: 10, mode7: 20},
      reason: For the case}}
    values:
      - {id: C0, where: Table 3-2, printed: {mode1: 1.0000, mode2: 1.2000, mode3: 1.3000, mode4: 1.3500,
         mode5: 1.4000, mode6: 1.5000, mode7: 1.5000}}
  - title: C0 of a shear building
    inputs: {shear_building: yes}
    given: {story_count: {value: {mode1: 1, mode2: 2, mode3: 3, mode4: 5, mode5: 10}, reason: For the case}}
    values:
      - {id: C0, where: Table 3-2, at: {load_pattern: modal}, printed: {mode1: 1.0000, mode2: 1.2000, mode3: 1.2000,
         mode4: 1.3000, mode5: 1.3000}}
      - {id: C0, where: Table 3-2, at: {load_pattern: uniform}, printed: {mode1: 1.0000, mode2: 1.1500, mode3: 1.2000,
         mode4: 1.2000, mode5: 1.2000}}
  - title: Factors for IO
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: IO}
    given: {Te: {value: {mode1: 0.1 s, mode2: 0.3 s, mode3: 0.5 s}, reason: For the case}}
    values:
      - {id: C2_nonlinear, where: Table 3-3, printed: {mode1: 1.0000, mode2: 1.0000, mode3: 1.0000}}
      - {id: chi, where: Table 2-4, arguments: {flexible: yes}, printed: 1.8000}
      - {id: chi, where: Table 2-4, arguments: {flexible: no}, printed: 0.60000}
      - {id: ROT, where: §3.2.10.1, printed: 4.0000}
  - title: Factors for LS
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: LS}
    given: {Te: {value: {mode1: 0.1 s, mode2: 0.3 s, mode3: 0.5 s}, reason: For the case}}
    values:
      - {id: C2_nonlinear, where: Table 3-3, printed: {mode1: 1.3000, mode2: 1.2000, mode3: 1.1000}}
      - {id: chi, where: Table 2-4, arguments: {flexible: yes}, printed: 1.2000}
      - {id: chi, where: Table 2-4, arguments: {flexible: no}, printed: 0.40000}
      - {id: ROT, where: §3.2.10.1, printed: 8.0000}
  - title: Factors for CP
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: CP}
    given: {Te: {value: {mode1: 0.1 s, mode2: 0.3 s, mode3: 0.5 s}, reason: For the case}}
    values:
      - {id: C2_nonlinear, where: Table 3-3, printed: {mode1: 1.5000, mode2: 1.3500, mode3: 1.2000}}
      - {id: chi, where: Table 2-4, arguments: {flexible: yes}, printed: 0.90000}
      - {id: chi, where: Table 2-4, arguments: {flexible: no}, printed: 0.30000}
      - {id: ROT, where: §3.2.10.1, printed: 10.000}
  - title: A softening system of framing type 2
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: LS, framing_type: stable}
    given: {Te: {value: 0.4 s, reason: For the case}, R: {value: {mode1: 0.8, mode2: 1.2, mode3: 5},
      reason: For the case}, alpha: {value: -0.1, reason: For the case}}
    values:
      - {id: C1_nonlinear, where: §3.3.3.3.2, printed: {mode1: 1.0000, mode2: 1.0417, mode3: 1.1250}}
      - {id: C2_nonlinear, where: Table 3-3, printed: 1.0000}
      - {id: C3_nonlinear, where: Eq. 3-17, printed: {mode1: 1.0000, mode2: 1.0224, mode3: 3.0000}}
  - title: C3 capped by that of the linear procedure
    building: {stories: [{name: S1, height: 10 ft, weight: 10 kip, stiffness: 10 kip/in, gravity_load: 150 kip}]}
    inputs: {site_class: B, Ss: 1 g, S1: 0.5 g, performance_level: LS}
    given: {Te: {value: 0.4 s, reason: For the case}, R: {value: 5, reason: For the case}, alpha: {value: -0.1,
      reason: For the case}}
    values:
      - {id: C3_nonlinear, where: §3.3.3.3.2, printed: 1.3125}
  - title: Wall anchors
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    inputs: {site_class: B, Ss: {mode1: 0.5 g, mode2: 1 g, mode3: 1.5 g}, S1: 0.5 g, performance_level: LS,
      building_type: URM, knowledge_level: minimum, wall_unit_weight: {mode1: 20 psf, mode2: 100 psf, mode3: 20 psf},
      anchor_tributary_area: 48 ft^2, wall_anchor_spacing: {mode1: 8 ft, mode2: 8 ft, mode3: 8.1 ft},
      wall_anchor_strength: {mode1: 5 kip, mode2: 7.68 kip, mode3: 6.4 kip}}
    values:
      - {id: anchorage_force, where: Eq. 2-6, printed: {mode1: 3.2000 kip, mode2: 5.7600 kip, mode3: 4.8600 kip}}
      - {id: anchorage_spacing, where: §2.6.7.1, printed: {mode1: C, mode2: C, mode3: NC}}
      - {id: anchorage_strength, where: §2.6.7.1, printed: {mode1: C, mode2: C, mode3: NC}}
  - title: Limits on the modes
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    given: {total_mass_ratio: {value: {x: 90%, y: 89.9%}, reason: For the case}, higher_mode_ratio: {value: {x: 1.3,
      y: 1.31}, reason: For the case}}
    values:
      - {id: modal_mass, where: §3.3.2.2.3, printed: {x: C, y: NC}}
      - {id: higher_modes, where: §2.4.2.1, printed: {x: C, y: NC}}
  - title: Limits on a pushover
    building: {pushover_curve: [[0, 0], [1 in, 100 kip], [4 in, 80 kip], [6 in, 60 kip]]}
    given: {target_displacement: {value: {mode1: 4 in, mode2: 4.01 in, mode3: 6 in, mode4: 6.01 in},
      reason: For the case}, Vy: {value: 100 kip, reason: For the case}, Ke: {value: 100 kip/in,
      reason: For the case}}
    values:
      - {id: pushed_far_enough, where: §3.3.3.2.1, printed: {mode1: C, mode2: NC}}
      - {id: strength_retained, where: §3.4.3.2.1, printed: {mode1: C, mode2: NC}}
      - {id: target_reached, where: §3.4.3.2.1, printed: {mode3: C, mode4: NC}}
