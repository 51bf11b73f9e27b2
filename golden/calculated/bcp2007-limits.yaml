format: 1
title: BCP 2007 limits on height, redundancy, drift and strength
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  Each limit is entered exactly, and then just past it. Numbers such as §1630, Table 16-N and Eq. 30-7 are those of
  UBC-97.
document: bcp2007

runs:
  - title: Bearing walls 160 ft high in zone 3
    inputs: {zone: 3, structural_system: bearing_concrete_wall, roof_height: 160 ft}
    values: [{id: height_limit, where: §1629.7, printed: C}, {id: system_permitted, where: Table 16-N, printed: C}]
  - title: Bearing walls 160.1 ft high in zone 4
    inputs: {zone: 4, structural_system: bearing_concrete_wall, roof_height: 160.1 ft}
    values: [{id: height_limit, where: §1629.7, printed: NC}, {id: system_permitted, where: Table 16-N, printed: C}]
  - title: Bearing walls 200 ft high in zone 2B
    inputs: {zone: 2B, structural_system: bearing_concrete_wall, roof_height: 200 ft}
    values: [{id: height_limit, where: §1629.7, printed: N/A}, {id: system_permitted, where: Table 16-N, printed: C}]
  - title: A concrete OMRF in zone 1
    inputs: {zone: 1, structural_system: concrete_OMRF, roof_height: 9 m}
    values: [{id: system_permitted, where: Table 16-N, printed: C}, {id: height_limit, where: §1629.7, printed: N/A}]
  - title: A concrete OMRF in zone 2A
    inputs: {zone: 2A, structural_system: concrete_OMRF, roof_height: 9 m}
    values: [{id: system_permitted, where: Table 16-N, printed: NC}, {id: height_limit, where: §1629.7, printed: N/A}]
  - title: A concrete IMRF in zone 2B
    inputs: {zone: 2B, structural_system: concrete_IMRF, roof_height: 9 m}
    values: [{id: system_permitted, where: Table 16-N, printed: C}, {id: height_limit, where: §1629.7, printed: N/A}]
  - title: A concrete IMRF in zone 3
    inputs: {zone: 3, structural_system: concrete_IMRF, roof_height: 9 m}
    values: [{id: system_permitted, where: Table 16-N, printed: NC}, {id: height_limit, where: §1629.7, printed: N/A}]
  - title: Dual frames that resist 250 kN of 1000
    inputs: {structural_system: dual_EBF_SMRF, dual_frame_strength: 250 kN}
    given: {V: {value: 1000 kN, reason: Assumed}}
    values: [{id: dual_frame_share, where: §1629.6.5, printed: C}]
  - title: Dual frames that resist 249.9 kN of 1000
    inputs: {structural_system: dual_EBF_SMRF, dual_frame_strength: 249.9 kN}
    given: {V: {value: 1000 kN, reason: Assumed}}
    values: [{id: dual_frame_share, where: §1629.6.5, printed: NC}]
  - title: 65% of the strength above
    inputs:
      structural_system: steel_SMRF
      stories:
        - {name: S1, height: 9 ft, strength: 65 kN}
        - {name: S2, height: 9 ft, strength: 100 kN}
        - {name: S3, height: 9 ft, strength: 90 kN}
    given: {story_shear: {value: 100 kN, reason: Assumed}}
    values: [{id: extreme_weak_story, where: §1629.9.1, printed: {S1: C}}]
  - title: Just under 65%, in three stories
    inputs:
      structural_system: steel_SMRF
      stories:
        - {name: S1, height: 9 ft, strength: 64.9 kN}
        - {name: S2, height: 9 ft, strength: 100 kN}
        - {name: S3, height: 9 ft, strength: 90 kN}
    given: {story_shear: {value: 100 kN, reason: Assumed}}
    values: [{id: extreme_weak_story, where: §1629.9.1, printed: {S1: NC}}]
  - title: A weak story in two stories and 30 ft
    inputs:
      structural_system: steel_SMRF
      stories:
        - {name: S1, height: 15 ft, strength: 50 kN}
        - {name: S2, height: 15 ft, strength: 100 kN}
    given: {story_shear: {value: 100 kN, reason: Assumed}}
    values: [{id: extreme_weak_story, where: §1629.9.1, printed: {S1: N/A}}]
  - title: A weak story in just over 30 ft
    inputs:
      structural_system: steel_SMRF
      stories:
        - {name: S1, height: 15.05 ft, strength: 50 kN}
        - {name: S2, height: 15.05 ft, strength: 100 kN}
    given: {story_shear: {value: 100 kN, reason: Assumed}}
    values: [{id: extreme_weak_story, where: §1629.9.1, printed: {S1: NC}}]
  - title: A weak story that resists 2.8 times its shear
    inputs:
      structural_system: steel_SMRF
      stories:
        - {name: S1, height: 9 ft, strength: 56 kN}
        - {name: S2, height: 9 ft, strength: 100 kN}
        - {name: S3, height: 9 ft, strength: 90 kN}
    given: {story_shear: {value: 20 kN, reason: Assumed}}
    values: [{id: extreme_weak_story, where: §1629.9.1, printed: {S1: C}}]
  - title: Redundancy in zone 3 with a ratio of 0.1
    inputs:
      zone: 3
      ground_floor_area: 400 m^2
      stories:
        - {name: S1, height: 3 m, element_shear_ratio: 0.05}
        - {name: S2, height: 3 m, element_shear_ratio: 0.1}
        - {name: S3, height: 3 m, element_shear_ratio: 1}
    values: [{id: rho, where: Eq. 30-3, printed: 1.00000}]
  - title: Redundancy in zone 3 with a ratio of 0.35
    inputs:
      zone: 3
      ground_floor_area: 400 m^2
      stories:
        - {name: S1, height: 3 m, element_shear_ratio: 0.05}
        - {name: S2, height: 3 m, element_shear_ratio: 0.35}
        - {name: S3, height: 3 m, element_shear_ratio: 1}
    values: [{id: rho, where: Eq. 30-3, printed: 1.12857}]
  - title: Redundancy in zone 4 with a ratio of 0.9
    inputs:
      zone: 4
      ground_floor_area: 400 m^2
      stories:
        - {name: S1, height: 3 m, element_shear_ratio: 0.05}
        - {name: S2, height: 3 m, element_shear_ratio: 0.9}
        - {name: S3, height: 3 m, element_shear_ratio: 1}
    values: [{id: rho, where: Eq. 30-3, printed: 1.50000}]
  - title: Redundancy in zone 2B with a ratio of 0.9
    inputs:
      zone: 2B
      ground_floor_area: 400 m^2
      stories:
        - {name: S1, height: 3 m, element_shear_ratio: 0.05}
        - {name: S2, height: 3 m, element_shear_ratio: 0.9}
        - {name: S3, height: 3 m, element_shear_ratio: 1}
    values: [{id: rho, where: Eq. 30-3, printed: 1.00000}]
  - title: A story that starts just under two thirds of the height
    inputs:
      stories:
        - {name: S1, height: 3 m, element_shear_ratio: 0.1}
        - {name: S2, height: 2.99 m, element_shear_ratio: 0.2}
        - {name: S3, height: 3.01 m, element_shear_ratio: 0.3}
    values: [{id: r_max, where: §1630.1.1, printed: 0.300}]
  - title: A redundancy factor of 1.25
    inputs: {structural_system: steel_SMRF, stories: [{name: S1, strength: 125 kN}]}
    given: {rho: {value: 1.25, reason: Assumed}, story_shear: {value: 100 kN, reason: Assumed}}
    values:
      - {id: special_frame_redundancy, where: §1630.1.1, printed: C}
      - {id: story_strength, where: §1630.1.1, printed: C}
  - title: A redundancy factor of 1.251
    inputs: {structural_system: steel_SMRF, stories: [{name: S1, strength: 125 kN}]}
    given: {rho: {value: 1.251, reason: Assumed}, story_shear: {value: 100 kN, reason: Assumed}}
    values:
      - {id: special_frame_redundancy, where: §1630.1.1, printed: NC}
      - {id: story_strength, where: §1630.1.1, printed: NC}
  - title: A drift of 10 mm at 0.699 s
    inputs:
      analysis_base_shear: 500 kN
      stories:
        - {name: S1, height: 2.8 m, worse_end_drift: 10 mm, other_end_drift: 7 mm}
    given:
      V: {value: 1000 kN, reason: Assumed}
      R: {value: 5, reason: Assumed}
      T: {value: 0.699 s, reason: Assumed}
    values: [{id: Delta_M, where: Eq. 30-17, printed: 70.0000 mm}, {id: story_drift, where: §1630.10.2, printed: C}]
  - title: A drift of 10.01 mm at 0.699 s
    inputs:
      analysis_base_shear: 500 kN
      stories:
        - {name: S1, height: 2.8 m, worse_end_drift: 10.01 mm, other_end_drift: 7 mm}
    given:
      V: {value: 1000 kN, reason: Assumed}
      R: {value: 5, reason: Assumed}
      T: {value: 0.699 s, reason: Assumed}
    values: [{id: Delta_M, where: Eq. 30-17, printed: 70.0700 mm}, {id: story_drift, where: §1630.10.2, printed: NC}]
  - title: A drift of 8 mm at 0.7 s
    inputs:
      analysis_base_shear: 500 kN
      stories:
        - {name: S1, height: 2.8 m, worse_end_drift: 8 mm, other_end_drift: 7 mm}
    given: {V: {value: 1000 kN, reason: Assumed}, R: {value: 5, reason: Assumed}, T: {value: 0.7 s, reason: Assumed}}
    values: [{id: Delta_M, where: Eq. 30-17, printed: 56.0000 mm}, {id: story_drift, where: §1630.10.2, printed: C}]
  - title: A drift of 8.01 mm at 0.7 s
    inputs:
      analysis_base_shear: 500 kN
      stories:
        - {name: S1, height: 2.8 m, worse_end_drift: 8.01 mm, other_end_drift: 7 mm}
    given: {V: {value: 1000 kN, reason: Assumed}, R: {value: 5, reason: Assumed}, T: {value: 0.7 s, reason: Assumed}}
    values: [{id: Delta_M, where: Eq. 30-17, printed: 56.0700 mm}, {id: story_drift, where: §1630.10.2, printed: NC}]
  - title: P-delta in zone 2B, 2500 kN on 12 mm
    inputs: {zone: 2B, stories: [{name: S1, height: 3 m, gravity_load: 2500 kN}]}
    given:
      Delta_S: {value: 12 mm, reason: Assumed}
      R: {value: 5, reason: Assumed}
      story_shear: {value: 100 kN, reason: Assumed}
    values: [{id: stability_ratio, where: §1630.1.3, printed: 0.100000}, {id: p_delta, where: §1630.1.3, printed: C}]
  - title: P-delta in zone 2B, 2501 kN on 12 mm
    inputs: {zone: 2B, stories: [{name: S1, height: 3 m, gravity_load: 2501 kN}]}
    given:
      Delta_S: {value: 12 mm, reason: Assumed}
      R: {value: 5, reason: Assumed}
      story_shear: {value: 100 kN, reason: Assumed}
    values: [{id: stability_ratio, where: §1630.1.3, printed: 0.100040}, {id: p_delta, where: §1630.1.3, printed: NC}]
  - title: P-delta in zone 3, 9000 kN on 12 mm
    inputs: {zone: 3, stories: [{name: S1, height: 3 m, gravity_load: 9000 kN}]}
    given:
      Delta_S: {value: 12 mm, reason: Assumed}
      R: {value: 5, reason: Assumed}
      story_shear: {value: 100 kN, reason: Assumed}
    values: [{id: stability_ratio, where: §1630.1.3, printed: 0.360000}, {id: p_delta, where: §1630.1.3, printed: C}]
  - title: P-delta in zone 3, 9000 kN on 12.01 mm
    inputs: {zone: 3, stories: [{name: S1, height: 3 m, gravity_load: 9000 kN}]}
    given:
      Delta_S: {value: 12.01 mm, reason: Assumed}
      R: {value: 5, reason: Assumed}
      story_shear: {value: 100 kN, reason: Assumed}
    values: [{id: stability_ratio, where: §1630.1.3, printed: 0.360300}, {id: p_delta, where: §1630.1.3, printed: NC}]
  - title: P-delta in zone 2B, 9000 kN on 12 mm, analyzed
    inputs: {zone: 2B, analysis_includes_p_delta: yes, stories: [{name: S1, height: 3 m, gravity_load: 9000 kN}]}
    given:
      Delta_S: {value: 12 mm, reason: Assumed}
      R: {value: 5, reason: Assumed}
      story_shear: {value: 100 kN, reason: Assumed}
    values: [{id: stability_ratio, where: §1630.1.3, printed: 0.360000}, {id: p_delta, where: §1630.1.3, printed: C}]
