format: 1
title: BCP 2007 irregularities and the choice of procedure
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  Each limit is entered exactly, and then just past it. Numbers such as §1630, Table 16-N and Eq. 30-7 are those of
  UBC-97.
document: bcp2007

runs:
  - title: 70% of the stiffness above
    inputs:
      stories:
        - {name: S1, stiffness: 70 kN/mm}
        - {name: S2, stiffness: 100 kN/mm}
        - {name: S3, stiffness: 60 kN/mm}
    values: [{id: soft_story, where: Table 16-L, printed: {S1: no}}]
  - title: Just under 70% of the stiffness above
    inputs:
      stories:
        - {name: S1, stiffness: 69.9 kN/mm}
        - {name: S2, stiffness: 100 kN/mm}
        - {name: S3, stiffness: 60 kN/mm}
    values: [{id: soft_story, where: Table 16-L, printed: {S1: yes}}]
  - title: 80% of the mean of the three above
    inputs:
      stories:
        - {name: S1, stiffness: 80 kN/mm}
        - {name: S2, stiffness: 90 kN/mm}
        - {name: S3, stiffness: 90 kN/mm}
        - {name: S4, stiffness: 120 kN/mm}
        - {name: S5, stiffness: 900 kN/mm}
    values: [{id: soft_story, where: Table 16-L, printed: {S1: no}}]
  - title: Just under 80% of the mean of the three above
    inputs:
      stories:
        - {name: S1, stiffness: 79.9 kN/mm}
        - {name: S2, stiffness: 90 kN/mm}
        - {name: S3, stiffness: 90 kN/mm}
        - {name: S4, stiffness: 120 kN/mm}
        - {name: S5, stiffness: 10 kN/mm}
    values: [{id: soft_story, where: Table 16-L, printed: {S1: yes}}]
  - title: 150% of the level above
    inputs: {stories: [{name: S1, weight: 150 kN}, {name: S2, weight: 100 kN}, {name: S3, weight: 100 kN}]}
    values: [{id: mass_irregular, where: Table 16-L, printed: {S1: no}}]
  - title: Just over 150% of the level above
    inputs: {stories: [{name: S1, weight: 150.1 kN}, {name: S2, weight: 100 kN}, {name: S3, weight: 100 kN}]}
    values: [{id: mass_irregular, where: Table 16-L, printed: {S1: yes}}]
  - title: A roof of 150% of the floor
    inputs: {stories: [{name: S1, weight: 100 kN}, {name: S2, weight: 150 kN}]}
    values: [{id: mass_irregular, where: Table 16-L, printed: {S1: no}}]
  - title: A roof just over 150% of the floor
    inputs: {stories: [{name: S1, weight: 100 kN}, {name: S2, weight: 150.1 kN}]}
    values: [{id: mass_irregular, where: Table 16-L, printed: {S1: yes}}]
  - title: A light roof
    inputs: {stories: [{name: S1, weight: 300 kN}, {name: S2, weight: 100 kN}]}
    values: [{id: mass_irregular, where: Table 16-L, printed: {S1: no}}]
  - title: Widths of 13 and 10 m
    inputs: {stories: [{name: S1, system_width: 13 m}, {name: S2, system_width: 10 m}]}
    values: [{id: geometry_irregular, where: Table 16-L, printed: {S1: no}}]
  - title: Widths of 13.01 and 10 m
    inputs: {stories: [{name: S1, system_width: 13.01 m}, {name: S2, system_width: 10 m}]}
    values: [{id: geometry_irregular, where: Table 16-L, printed: {S1: yes}}]
  - title: Widths of 10 and 13.01 m
    inputs: {stories: [{name: S1, system_width: 10 m}, {name: S2, system_width: 13.01 m}]}
    values: [{id: geometry_irregular, where: Table 16-L, printed: {S1: yes}}]
  - title: A narrow penthouse
    inputs: {stories: [{name: S1, system_width: 30 m, penthouse: no}, {name: S2, system_width: 5 m, penthouse: yes}]}
    values: [{id: geometry_irregular, where: Table 16-L, printed: {S1: no}}]
  - title: A penthouse of two stories
    inputs:
      stories:
        - {name: S1, system_width: 30 m, penthouse: no}
        - {name: S2, system_width: 5 m, penthouse: yes}
        - {name: S3, system_width: 5 m, penthouse: yes}
    values: [{id: geometry_irregular, where: Table 16-L, printed: {S1: yes}}]
  - title: 80% of the strength above
    inputs: {stories: [{name: S1, strength: 80 kN}, {name: S2, strength: 100 kN}]}
    values: [{id: weak_story, where: Table 16-L, printed: {S1: no}}]
  - title: 79.9% of the strength above
    inputs: {stories: [{name: S1, strength: 79.9 kN}, {name: S2, strength: 100 kN}]}
    values: [{id: weak_story, where: Table 16-L, printed: {S1: yes}}]
  - title: End drifts of 12 and 8 mm
    inputs: {stories: [{name: S1, worse_end_drift: 12 mm, other_end_drift: 8 mm}]}
    values: [{id: torsion_irregular, where: Table 16-M, printed: {S1: no}}]
  - title: End drifts of 12.01 and 8 mm
    inputs: {stories: [{name: S1, worse_end_drift: 12.01 mm, other_end_drift: 8 mm}]}
    values: [{id: torsion_irregular, where: Table 16-M, printed: {S1: yes}}]
  - title: A soft story with 1.3 times the drift ratio above
    inputs:
      stories:
        - {name: S1, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 60 kN/mm, worse_end_drift: 13 mm,
           other_end_drift: 13 mm}
        - {name: S2, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 100 kN/mm, worse_end_drift: 10 mm,
           other_end_drift: 10 mm}
    values:
      - {id: even_drifts, where: §1629.5.3, printed: yes}
      - {id: needs_modal_distribution, where: §1629.5.3, printed: no}
  - title: A soft story with 1.301 times the drift ratio above
    inputs:
      stories:
        - {name: S1, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 60 kN/mm, worse_end_drift: 13.01 mm,
           other_end_drift: 13.01 mm}
        - {name: S2, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 100 kN/mm, worse_end_drift: 10 mm,
           other_end_drift: 10 mm}
    values:
      - {id: even_drifts, where: §1629.5.3, printed: no}
      - {id: needs_modal_distribution, where: §1629.5.3, printed: yes}
  - title: A regular building
    inputs:
      in_plane_offset: no
      out_of_plane_offset: no
      nonparallel_system: no
      corner_projection: 0%
      diaphragm_open_area: 0%
      diaphragm_stiffness_change: 0%
      stories:
        - {name: S1, strength: 90 kN, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 90 kN/mm,
           worse_end_drift: 5 mm, other_end_drift: 5 mm}
        - {name: S2, strength: 90 kN, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 90 kN/mm,
           worse_end_drift: 5 mm, other_end_drift: 5 mm}
    values:
      - {id: regular, where: §1629.5, printed: yes}
      - {id: has_severe_irregularity, where: §1629.4.2, printed: no}
  - title: A building whose only irregularity is a weak story
    inputs:
      in_plane_offset: no
      out_of_plane_offset: no
      nonparallel_system: no
      corner_projection: 0%
      diaphragm_open_area: 0%
      diaphragm_stiffness_change: 0%
      stories:
        - {name: S1, strength: 60 kN, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 90 kN/mm,
           worse_end_drift: 5 mm, other_end_drift: 5 mm}
        - {name: S2, strength: 90 kN, height: 3 m, weight: 100 kN, system_width: 9 m, stiffness: 90 kN/mm,
           worse_end_drift: 5 mm, other_end_drift: 5 mm}
    values:
      - {id: regular, where: §1629.5, printed: no}
      - {id: has_severe_irregularity, where: §1629.4.2, printed: yes}
  - title: An offset out of plane
    inputs: {out_of_plane_offset: yes}
    values: [{id: has_offset, where: Table 16-M, printed: yes}, {id: regular, where: §1629.5, printed: no}]
  - title: Projections of 15% and 40%
    inputs: {corner_projection: {x: 15%, y: 40%}}
    values: [{id: reentrant_corner, where: Table 16-M, printed: no}]
  - title: Projections of 15.1% and 40%
    inputs: {corner_projection: {x: 15.1%, y: 40%}}
    values: [{id: reentrant_corner, where: Table 16-M, printed: yes}]
  - title: A diaphragm 50% open, whose stiffness changes by 50%
    inputs: {diaphragm_open_area: 50%, diaphragm_stiffness_change: 50%}
    values: [{id: diaphragm_irregular, where: Table 16-M, printed: no}]
  - title: A diaphragm 50.1% open, whose stiffness changes by 0%
    inputs: {diaphragm_open_area: 50.1%, diaphragm_stiffness_change: 0%}
    values: [{id: diaphragm_irregular, where: Table 16-M, printed: yes}]
  - title: A diaphragm 0% open, whose stiffness changes by 50.1%
    inputs: {diaphragm_open_area: 0%, diaphragm_stiffness_change: 50.1%}
    values: [{id: diaphragm_irregular, where: Table 16-M, printed: yes}]
  - title: Anything in zone 1
    inputs:
      zone: 1
      soil_profile: SD
      occupancy_category: essential
      roof_height: 300 ft
      system_changes_with_height: no
    given:
      regular: {value: no, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: static}, {id: static_permitted, where: §1629.8, printed: C}]
  - title: A standard occupancy in zone 2B
    inputs:
      zone: 2B
      soil_profile: SD
      occupancy_category: standard
      roof_height: 300 ft
      system_changes_with_height: no
    given:
      regular: {value: no, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: static}, {id: static_permitted, where: §1629.8, printed: C}]
  - title: An essential facility in zone 2B
    inputs:
      zone: 2B
      soil_profile: SD
      occupancy_category: essential
      roof_height: 30 m
      system_changes_with_height: no
    given:
      regular: {value: no, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: dynamic}, {id: static_permitted, where: §1629.8, printed: NC}]
  - title: Regular and just under 240 ft
    inputs:
      zone: 3
      soil_profile: SD
      occupancy_category: standard
      roof_height: 239.9 ft
      system_changes_with_height: no
    given:
      regular: {value: yes, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: static}, {id: static_permitted, where: §1629.8, printed: C}]
  - title: Regular and 240 ft
    inputs:
      zone: 3
      soil_profile: SD
      occupancy_category: standard
      roof_height: 240 ft
      system_changes_with_height: no
    given:
      regular: {value: yes, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: dynamic}, {id: static_permitted, where: §1629.8, printed: NC}]
  - title: Low and irregular in plan
    inputs:
      zone: 3
      soil_profile: SD
      occupancy_category: standard
      roof_height: 15 m
      system_changes_with_height: no
    given:
      regular: {value: no, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: yes, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: static}, {id: static_permitted, where: §1629.8, printed: C}]
  - title: Low with a soft story
    inputs:
      zone: 3
      soil_profile: SD
      occupancy_category: standard
      roof_height: 15 m
      system_changes_with_height: no
    given:
      regular: {value: no, reason: Assumed}
      needs_modal_distribution: {value: yes, reason: Assumed}
      low_rise: {value: yes, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: dynamic}, {id: static_permitted, where: §1629.8, printed: NC}]
  - title: A system that changes up the height
    inputs:
      zone: 3
      soil_profile: SD
      occupancy_category: standard
      roof_height: 30 m
      system_changes_with_height: yes
    given:
      regular: {value: yes, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: dynamic}, {id: static_permitted, where: §1629.8, printed: NC}]
  - title: Soil SF at 0.7 s
    inputs:
      zone: 3
      soil_profile: SF
      occupancy_category: standard
      roof_height: 30 m
      system_changes_with_height: no
    given:
      regular: {value: yes, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
      T: {value: 0.7 s, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: static}, {id: static_permitted, where: §1629.8, printed: C}]
  - title: Soil SF past 0.7 s
    inputs:
      zone: 3
      soil_profile: SF
      occupancy_category: standard
      roof_height: 30 m
      system_changes_with_height: no
    given:
      regular: {value: yes, reason: Assumed}
      needs_modal_distribution: {value: no, reason: Assumed}
      low_rise: {value: no, reason: Assumed}
      T: {value: 0.701 s, reason: Assumed}
    values: [{id: procedure, where: §1629.8, printed: dynamic}, {id: static_permitted, where: §1629.8, printed: NC}]
  - title: 5 stories and 65 ft
    inputs:
      roof_height: 65 ft
      stories:
        - {name: S1, height: 10 ft}
        - {name: S2, height: 10 ft}
        - {name: S3, height: 10 ft}
        - {name: S4, height: 10 ft}
        - {name: S5, height: 10 ft}
    values: [{id: low_rise, where: §1629.8.3, printed: yes}]
  - title: 5 stories and 65.1 ft
    inputs:
      roof_height: 65.1 ft
      stories:
        - {name: S1, height: 10 ft}
        - {name: S2, height: 10 ft}
        - {name: S3, height: 10 ft}
        - {name: S4, height: 10 ft}
        - {name: S5, height: 10 ft}
    values: [{id: low_rise, where: §1629.8.3, printed: no}]
  - title: 6 stories and 60 ft
    inputs:
      roof_height: 60 ft
      stories:
        - {name: S1, height: 10 ft}
        - {name: S2, height: 10 ft}
        - {name: S3, height: 10 ft}
        - {name: S4, height: 10 ft}
        - {name: S5, height: 10 ft}
        - {name: S6, height: 10 ft}
    values: [{id: low_rise, where: §1629.8.3, printed: no}]
