format: 1
title: BCP 2007 period, base shear and its distribution
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  Each of the four base shear equations governs in one of the first four runs. Numbers such as §1630, Table 16-N and
  Eq. 30-7 are those of UBC-97.
document: bcp2007

runs:
  - title: The period equation governs
    note: 0.40 x 1.25 x 20000 / (5.5 x 1.1) = 1652.89 kN
    inputs: {zone: 2B, soil_profile: SD}
    given:
      I: {value: 1.25, reason: Assumed}
      R: {value: 5.5, reason: Assumed}
      T: {value: 1.1 s, reason: Assumed}
      W: {value: 20000 kN, reason: Assumed}
    values:
      - {id: V_period, where: Eq. 5.30-4, printed: 1652.89 kN}
      - {id: V_cap, where: Eq. 5.30-5, printed: 3181.82 kN}
      - {id: V_floor, where: Eq. 5.30-6, printed: 770.000 kN}
      - {id: V_floor_zone4, where: Eq. 30-7, printed: not applicable}
      - {id: V, where: §5.30.2.1, printed: 1652.89 kN}
      - {id: Ft, where: Eq. 30-14, printed: 127.273 kN}
  - title: The cap governs
    note: 2.5 x 0.28 x 1.25 x 20000 / 5.5 = 3181.82 kN
    inputs: {zone: 2B, soil_profile: SD}
    given:
      I: {value: 1.25, reason: Assumed}
      R: {value: 5.5, reason: Assumed}
      T: {value: 0.3 s, reason: Assumed}
      W: {value: 20000 kN, reason: Assumed}
    values:
      - {id: V_period, where: Eq. 5.30-4, printed: 6060.61 kN}
      - {id: V_cap, where: Eq. 5.30-5, printed: 3181.82 kN}
      - {id: V_floor, where: Eq. 5.30-6, printed: 770.000 kN}
      - {id: V_floor_zone4, where: Eq. 30-7, printed: not applicable}
      - {id: V, where: §5.30.2.1, printed: 3181.82 kN}
      - {id: Ft, where: Eq. 30-14, printed: 0.00000 kN}
  - title: The floor governs, and the top force is at its cap
    note: 0.11 x 0.28 x 1.25 x 20000 = 770 kN
    inputs: {zone: 2B, soil_profile: SD}
    given:
      I: {value: 1.25, reason: Assumed}
      R: {value: 8.5, reason: Assumed}
      T: {value: 4 s, reason: Assumed}
      W: {value: 20000 kN, reason: Assumed}
    values:
      - {id: V_period, where: Eq. 5.30-4, printed: 294.118 kN}
      - {id: V_cap, where: Eq. 5.30-5, printed: 2058.82 kN}
      - {id: V_floor, where: Eq. 5.30-6, printed: 770.000 kN}
      - {id: V_floor_zone4, where: Eq. 30-7, printed: not applicable}
      - {id: V, where: §5.30.2.1, printed: 770.000 kN}
      - {id: Ft, where: Eq. 30-14, printed: 192.500 kN}
  - title: The floor of zone 4 governs
    note: 0.8 x 0.40 x 1.6 x 1.25 x 20000 / 5.5 = 2327.27 kN
    inputs: {zone: 4, soil_profile: SD, source_type: A, source_distance: 5 km}
    given:
      I: {value: 1.25, reason: Assumed}
      R: {value: 5.5, reason: Assumed}
      T: {value: 3 s, reason: Assumed}
      W: {value: 20000 kN, reason: Assumed}
    values:
      - {id: V_period, where: Eq. 5.30-4, printed: 1551.52 kN}
      - {id: V_cap, where: Eq. 5.30-5, printed: 6000.00 kN}
      - {id: V_floor, where: Eq. 5.30-6, printed: 1452.00 kN}
      - {id: V_floor_zone4, where: Eq. 30-7, printed: 2327.27 kN}
      - {id: V, where: §5.30.2.1, printed: 2327.27 kN}
      - {id: Ft, where: Eq. 30-14, printed: 488.727 kN}
  - title: Top force at 0.7 s
    given: {T: {value: 0.7 s, reason: Assumed}, V: {value: 1000 kN, reason: Assumed}}
    values: [{id: Ft, where: Eq. 30-14, printed: 0.00000 kN}]
  - title: Top force at 0.701 s
    given: {T: {value: 0.701 s, reason: Assumed}, V: {value: 1000 kN, reason: Assumed}}
    values: [{id: Ft, where: Eq. 30-14, printed: 49.0700 kN}]
  - title: Method A, steel SMRF
    inputs: {structural_system: steel_SMRF, roof_height: 30 m}
    values: [{id: T, where: Eq. 30-8, printed: 1.09343 s}]
  - title: Method A, concrete IMRF
    inputs: {structural_system: concrete_IMRF, roof_height: 30 m}
    values: [{id: T, where: Eq. 30-8, printed: 0.937040 s}]
  - title: Method A, frame steel EBF
    inputs: {structural_system: frame_steel_EBF, roof_height: 30 m}
    values: [{id: T, where: Eq. 30-8, printed: 0.937040 s}]
  - title: Method A, frame concrete wall
    inputs: {structural_system: frame_concrete_wall, roof_height: 30 m}
    values: [{id: T, where: Eq. 30-8, printed: 0.625548 s}]
  - title: Method A from two walls, the longer at its limit of 0.9
    inputs:
      roof_height: 12 m
      period_from_walls: yes
      base_walls:
        - {area: 1.5 m^2, length: 6 m}
        - {area: 3 m^2, length: 12 m}
      structural_system: frame_concrete_wall
    values: [{id: Ac, where: Eq. 30-9, printed: 3.70500 m^2}, {id: T, where: §1630.2.2, printed: 0.248875 s}]
  - title: A moment frame cannot take its period from walls
    inputs:
      roof_height: 12 m
      period_from_walls: yes
      base_walls:
        - {area: 1.5 m^2, length: 6 m}
        - {area: 3 m^2, length: 12 m}
      structural_system: steel_SMRF
    values: [{id: T, where: §1630.2.2, printed: unknown}]
  - title: Method B from trial forces
    inputs:
      zone: 3
      structural_system: concrete_SMRF
      bcp_period_method: B
      stories:
        - {name: S1, height: 4 m, weight: 3000 kN, trial_force: 100 kN, trial_deflection: 2 mm}
        - {name: S2, height: 3.5 m, weight: 2800 kN, trial_force: 200 kN, trial_deflection: 4 mm}
        - {name: S3, height: 3.5 m, weight: 2000 kN, trial_force: 250 kN, trial_deflection: 5.5 mm}
    values: [{id: T, where: Eq. 30-10, printed: 0.445899 s}, {id: W, where: §1630.1.1, printed: 7800.0 kN}]
  - title: Method B at its cap in zone 3
    inputs: {zone: 3, structural_system: concrete_SMRF, bcp_period_method: B, analysis_period: 2 s, roof_height: 11 m}
    values: [{id: T, where: §1630.2.2, printed: 0.618144 s}, {id: drift_limit, where: §1630.10.2, printed: 2.000%}]
  - title: Method B at its cap in zone 4
    inputs: {zone: 4, structural_system: concrete_SMRF, bcp_period_method: B, analysis_period: 2 s, roof_height: 11 m}
    values: [{id: T, where: §1630.2.2, printed: 0.573991 s}, {id: drift_limit, where: §1630.10.2, printed: 2.000%}]
  - title: Distribution over three stories, the first of which twists
    inputs:
      stories:
        - {name: S1, height: 4 m, weight: 3000 kN, plan_width: {x: 30 m, y: 20 m}, worse_end_drift: 14 mm,
           other_end_drift: 6 mm}
        - {name: S2, height: 3.5 m, weight: 2800 kN, plan_width: {x: 30 m, y: 20 m}, worse_end_drift: 10 mm,
           other_end_drift: 9 mm}
        - {name: S3, height: 3.5 m, weight: 2000 kN, plan_width: {x: 30 m, y: 20 m}, worse_end_drift: 8 mm,
           other_end_drift: 8 mm}
    given: {V: {value: 1000 kN, reason: Assumed}, T: {value: 1.2 s, reason: Assumed}}
    values:
      - {id: Fx, where: Eq. 30-15, printed: {S1: 199.855 kN, S2: 349.745 kN, S3: 366.400 kN}}
      - {id: story_shear, where: §1630.6, printed: {S1: 1000.00 kN, S2: 800.145 kN, S3: 450.400 kN}}
      - {id: overturning_moment, where: §1630.8, printed: {S1: 8376.91 kN*m, S2: 4376.91 kN*m, S3: 1576.40 kN*m}}
      - {id: accidental_eccentricity, where: §1630.6, printed: {x: 1.0000 m, y: 1.5000 m}}
      - {id: Ax, where: Eq. 30-16, printed: {S1: 1.36111, S2: 1.05194, S3: 1.00000}}
      - {id: accidental_torsion, where: §1630.7, printed: {y: {S1: 1635.50 kN*m, S2: 1227.47 kN*m, S3: 675.600 kN*m}}}
  - title: Amplification of torsion, with end drifts of 10 and -2 mm
    inputs: {stories: [{name: S1, worse_end_drift: 10 mm, other_end_drift: -2 mm}]}
    values: [{id: Ax, where: Eq. 30-16, printed: 3.0000}]
  - title: Amplification of torsion, with end drifts of 10 and 9 mm
    inputs: {stories: [{name: S1, worse_end_drift: 10 mm, other_end_drift: 9 mm}]}
    values: [{id: Ax, where: Eq. 30-16, printed: 1.0000}]
  - title: The simplified procedure
    inputs:
      zone: 2B
      soil_profile: SD
      static_method: simplified
      occupancy_category: standard
      structural_system: bearing_masonry_wall
      stories:
        - {name: S1, height: 3 m, weight: 900 kN}
        - {name: S2, height: 3 m, weight: 600 kN}
    values:
      - {id: V, where: Eq. 30-11, printed: 280.000 kN}
      - {id: Fx, where: Eq. 30-12, printed: {S1: 168.000 kN, S2: 112.000 kN}}
      - {id: Ft, where: §1630.2.3, printed: 0.000 kN}
      - {id: story_drift, where: §1630.2.3, printed: N/A}
  - title: The simplified procedure for 3 stories of masonry wall
    inputs:
      occupancy_category: standard
      structural_system: bearing_masonry_wall
      stories:
        - {name: S1, height: 3 m}
        - {name: S2, height: 3 m}
        - {name: S3, height: 3 m}
    values:
      - {id: simplified_permitted, where: §1629.8.2, printed: no}
      - {id: wood_panel_stories, where: Table 16-N, printed: N/A}
  - title: The simplified procedure for 3 stories of wood panel
    inputs:
      occupancy_category: standard
      structural_system: bearing_wood_panel
      stories:
        - {name: S1, height: 3 m}
        - {name: S2, height: 3 m}
        - {name: S3, height: 3 m}
    values:
      - {id: simplified_permitted, where: §1629.8.2, printed: yes}
      - {id: wood_panel_stories, where: Table 16-N, printed: C}
  - title: The simplified procedure for 4 stories of wood panel
    inputs:
      occupancy_category: standard
      structural_system: bearing_wood_panel
      stories:
        - {name: S1, height: 3 m}
        - {name: S2, height: 3 m}
        - {name: S3, height: 3 m}
        - {name: S4, height: 3 m}
    values:
      - {id: simplified_permitted, where: §1629.8.2, printed: no}
      - {id: wood_panel_stories, where: Table 16-N, printed: NC}
  - title: Least dynamic base shear, regular
    inputs: {elastic_base_shear: 4000 kN, structural_system: concrete_SMRF}
    given: {V: {value: 1000 kN, reason: Assumed}, regular: {value: yes, reason: Assumed}}
    values:
      - {id: least_dynamic_shear, where: §1631.5.4, arguments: {site_specific: no}, printed: 900.000 kN}
      - {id: least_dynamic_shear, where: §1631.5.4, arguments: {site_specific: yes}, printed: 800.000 kN}
  - title: Least dynamic base shear, irregular
    inputs: {elastic_base_shear: 4000 kN, structural_system: concrete_SMRF}
    given: {V: {value: 1000 kN, reason: Assumed}, regular: {value: no, reason: Assumed}}
    values:
      - {id: least_dynamic_shear, where: §1631.5.4, arguments: {site_specific: no}, printed: 1000.00 kN}
      - {id: least_dynamic_shear, where: §1631.5.4, arguments: {site_specific: yes}, printed: 1000.00 kN}
  - title: Least dynamic base shear, where the elastic one over R governs
    inputs: {elastic_base_shear: 10200 kN, structural_system: concrete_SMRF}
    given: {V: {value: 1000 kN, reason: Assumed}, regular: {value: yes, reason: Assumed}}
    values:
      - {id: least_dynamic_shear, where: 10200 / 8.5, arguments: {site_specific: no}, printed: 1200.00 kN}
