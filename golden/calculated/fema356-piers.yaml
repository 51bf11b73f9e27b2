format: 1
title: FEMA 356 masonry piers
publication: Worked out from the clauses by separate arithmetic, by a model
origin: calculated
document: fema356
note: The labels of the axis of modes serve here only to hold several cases in one run.

runs:
  - title: A primary pier at IO
    building: {performance_level: IO, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: primary}, {name: Tall, length: 4 ft, height: 8 ft, role: primary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: primary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 1.0000, Tall: 3.0000, Squat: 1.0000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.10000%, Tall: 0.10000%}}
  - title: A primary pier at LS
    building: {performance_level: LS, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: primary}, {name: Tall, length: 4 ft, height: 8 ft, role: primary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: primary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 3.0000, Tall: 6.0000, Squat: 1.5000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.30000%, Tall: 0.60000%}}
  - title: A primary pier at CP
    building: {performance_level: CP, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: primary}, {name: Tall, length: 4 ft, height: 8 ft, role: primary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: primary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 4.0000, Tall: 8.0000, Squat: 2.0000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.40000%, Tall: 0.80000%}}
  - title: A secondary pier at IO
    building: {performance_level: IO, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: secondary}, {name: Tall, length: 4 ft, height: 8 ft, role: secondary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: secondary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 1.0000, Tall: 3.0000, Squat: 1.0000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.10000%, Tall: 0.10000%}}
  - title: A secondary pier at LS
    building: {performance_level: LS, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: secondary}, {name: Tall, length: 4 ft, height: 8 ft, role: secondary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: secondary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 6.0000, Tall: 12.000, Squat: 3.0000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.60000%, Tall: 1.2000%}}
  - title: A secondary pier at CP
    building: {performance_level: CP, stories: [{height: 12 ft, piers: [{name: Slides, length: 4 ft, height: 8 ft,
      role: secondary}, {name: Tall, length: 4 ft, height: 8 ft, role: secondary}, {name: Squat, length: 32 ft,
      height: 8 ft, role: secondary}]}]}
    given: {urm_ductile_mode: {value: {Slides: sliding, Tall: rocking, Squat: rocking}, reason: For the case}}
    values:
      - {id: urm_m, where: Table 7-3, printed: {Slides: 8.0000, Tall: 16.000, Squat: 4.0000}}
      - {id: urm_drift_limit, where: Table 7-4, printed: {Slides: 0.80000%, Tall: 1.6000%}}
  - title: A pier that slides beside a cantilever that rocks
    building: {performance_level: LS, knowledge_level: comprehensive, masonry_condition: tested, tested_fm: 1500 psi,
      tested_fme: 2000 psi, tested_vte: 20 psi, tested_ft: 10 psi, masonry_density: 120 pcf,
      directions_analysed: x_only, stories: [{name: S1, height: 12 ft, weight: 100 kip, masonry_thickness: 12 in,
      masonry_above: 10 ft, floor_dead_on_wall: 800 plf, floor_live_on_wall: 200 plf, piers: [{name: Long,
      direction: x, length: 20 ft, height: 4 ft, ends: fixed}, {name: Thin, direction: x, length: 2 ft, height: 8 ft,
      ends: cantilever}]}]}
    given: {story_shear: {value: 100 kip, reason: For the case}, story_displacement: {value: 0.1 in,
      reason: For the case}}
    values:
      - {id: pier_mode, where: §7.4.2, printed: {Long: sliding, Thin: rocking}}
      - {id: pier_strength, where: §7.4.2.2, printed: {Long: 45.800 kip, Thin: 0.54450 kip}}
      - {id: Vtc, where: Eq. 7-6, printed: {Thin: 1.1916 kip}}
      - {id: pier_k, where: §7.4.2.1, printed: {Long: 25984 kip/in, Thin: 49.624 kip/in}}
      - {id: urm_d, where: Table 7-4, printed: {Long: 0.40000%, Thin: 1.6000%}}
      - {id: urm_e, where: Table 7-4, printed: {Long: 0.80000%, Thin: 3.2000%}}
      - {id: urm_c, where: Table 7-4, printed: 0.60000}
      - {id: pier_deformation, where: Eq. 3-20, part: ratio, printed: {Long: 0.72641}}
      - {id: story_deformation, where: Eq. 3-20, part: ratio, printed: {x: 0.69476}}
      - {id: pushover_pier_drift, where: §3.4.3.2.1, part: ratio, printed: {Long: 0.69444, Thin: 0.086806}}
      - {id: pier_compression, where: §7.4.2.2.3, part: ratio, printed: {Long: 0.016476}}
  - title: A tested shear strength counts up to 100 psi
    inputs: {masonry_condition: tested, tested_vte: {BSE1: 99 psi, BSE2: 101 psi}}
    values:
      - {id: vte, where: §7.3.2.6, printed: {BSE1: 99.000 psi, BSE2: 100.00 psi}}
  - title: Reinforced piers
    building: {performance_level: LS, knowledge_level: comprehensive, masonry_condition: tested, tested_fm: 1500 psi,
      tested_fme: 2000 psi, tested_vte: 20 psi, tested_ft: 10 psi, masonry_density: 120 pcf, fy: 60 ksi,
      frp_strength: 100 ksi, frp_modulus: 10000 ksi, stories: [{name: S1, height: 12 ft, weight: 100 kip,
      masonry_thickness: 12 in, masonry_above: 10 ft, floor_dead_on_wall: 800 plf, floor_live_on_wall: 200 plf,
      piers: [{name: Bars, direction: x, length: 6 ft, height: 10 ft, ends: fixed, reinforcement: bars,
      edge_area: 0.4 in^2, flexure_m: 3, flexure_drift: 0.5%, edge_distance: 6 in}, {name: Free, direction: x,
      length: 6 ft, height: 10 ft, ends: cantilever, reinforcement: bars, edge_area: 0.4 in^2,
      shear_steel: 0.1 in^2/ft, edge_distance: 6 in}, {name: Heavy, direction: x, length: 6 ft, height: 10 ft,
      ends: fixed, reinforcement: bars, edge_area: 3 in^2, shear_steel: 1 in^2/ft, edge_distance: 6 in}, {name: Squat,
      direction: x, length: 6 ft, height: 2 ft, ends: fixed, reinforcement: bars, edge_area: 0.4 in^2,
      shear_steel: 1 in^2/ft, edge_distance: 6 in}, {name: Strips, direction: x, length: 6 ft, height: 10 ft,
      ends: fixed, reinforcement: frp, edge_area: 0.5 in^2, edge_distance: 6 in}]}]}
    given: {pier_QUF: {value: 500 kip, reason: For the case}}
    values:
      - {id: rm_flexure_expected, where: §7.4.4.2.1, printed: {Bars: 38.800 kip, Free: 19.400 kip}}
      - {id: rm_flexure_greatest, where: §7.4.4.2.1, printed: {Bars: 40.902 kip}}
      - {id: pier_QCL, where: §7.4.4.2, printed: {Bars: 87.751 kip, Strips: 30.626 kip, Free: 95.991 kip,
         Heavy: 148.72 kip, Squat: 200.78 kip}}
      - {id: pier_mode, where: §7.4.4.3, printed: {Bars: flexure, Strips: flexure, Heavy: shear}}
      - {id: pier_action, where: §7.4.4.3, printed: {Bars: deformation, Strips: force, Heavy: force}}
      - {id: pier_m, where: §7.4.4.3, printed: {Bars: 3.0000, Free: 1.0000}}
      - {id: pier_drift_limit, where: §7.4.4.3, printed: {Bars: 0.50000%}}
      - {id: pier_shear, where: Eq. 3-21, part: ratio, printed: {Bars: 0.46612}}
  - title: Out of plane, one story
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}]}
    given: {SX1: {value: {mode1: 0.24 g, mode2: 0.241 g, mode3: 0.37 g, mode4: 0.371 g}, reason: For the case}}
    values:
      - {id: slenderness_limit, where: Table 7-5, printed: {mode1: 20.000, mode2: 16.000, mode3: 16.000,
         mode4: 13.000}}
  - title: Out of plane, three stories
    building: {stories: [{name: S1, height: 10 ft, weight: 100 kip}, {name: S2, height: 10 ft, weight: 100 kip},
      {name: S3, height: 10 ft, weight: 100 kip}]}
    given: {SX1: {value: {mode1: 0.24 g, mode2: 0.241 g, mode3: 0.37 g, mode4: 0.371 g}, reason: For the case}}
    values:
      - {id: slenderness_limit, where: Table 7-5, at: {story: S1}, printed: {mode1: 20.000, mode2: 18.000,
         mode3: 18.000, mode4: 15.000}}
      - {id: slenderness_limit, where: Table 7-5, at: {story: S2}, printed: {mode1: 20.000, mode2: 16.000,
         mode3: 16.000, mode4: 13.000}}
      - {id: slenderness_limit, where: Table 7-5, at: {story: S3}, printed: {mode1: 14.000, mode2: 14.000,
         mode3: 14.000, mode4: 9.0000}}
  - title: Cracking out of plane
    building: {performance_level: IO, knowledge_level: comprehensive, masonry_condition: tested, tested_fm: 1500 psi,
      tested_fme: 2000 psi, tested_vte: 20 psi, tested_ft: 10 psi, masonry_density: 120 pcf, stories: [{name: S1,
      height: 12 ft, weight: 100 kip, masonry_thickness: 12 in, masonry_above: 10 ft, floor_dead_on_wall: 800 plf,
      floor_live_on_wall: 200 plf, piers: [{name: Pier, direction: x, length: 6 ft, height: 6 ft, ends: fixed}]}]}
    given: {SXS: {value: 1 g, reason: For the case}, SX1: {value: 0.5 g, reason: For the case}}
    values:
      - {id: out_of_plane_cracking, where: §7.4.3.3, part: ratio, printed: 4.1500}
      - {id: out_of_plane_stability, where: Table 7-5, part: ratio, printed: 0.92308}
