format: 1
title: Tier 1 limits on configuration and foundations
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Adjacent buildings, by adjacent gap, under FEMA 310
    document: fema310
    inputs: {adjacent_gap: {x: 4 ft, y: 3.99 ft}, roof_height: 100 ft}
    values: [{id: adjacent_buildings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Adjacent buildings, by adjacent gap
    inputs: {adjacent_gap: {x: 4 ft, y: 3.99 ft}, roof_height: 100 ft}
    values: [{id: adjacent_buildings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Adjacent buildings, by adjacent gap
    inputs: {adjacent_gap: {x: 2 ft, y: 1.999 ft}, roof_height: 100 ft, adjacent_height: 50 ft}
    values: [{id: adjacent_buildings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Adjacent buildings, by adjacent gap
    inputs: {adjacent_gap: {x: 4 ft, y: 3.999 ft}, roof_height: 100 ft, adjacent_height: 200 ft}
    values: [{id: adjacent_buildings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Weak story, by strength
    inputs: {stories: [{strength: {x: 80 kip, y: 79.9 kip}}, {strength: 100 kip}]}
    values: [{id: weak_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Weak story, by strength
    inputs: {stories: [{strength: 100 kip}, {strength: {x: 80 kip, y: 79.9 kip}}]}
    values: [{id: weak_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: {x: 80 kip/in, y: 79.9 kip/in}}, {stiffness: 90 kip/in}, {stiffness: 100 kip/in},
       {stiffness: 110 kip/in}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: 80 kip/in}, {stiffness: 80 kip/in}, {stiffness: 100 kip/in},
       {stiffness: {x: 70 kip/in, y: 69.9 kip/in}}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: {x: 70 kip/in, y: 69.9 kip/in}}, {stiffness: 100 kip/in}, {stiffness: 80 kip/in},
       {stiffness: 80 kip/in}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: 110 kip/in}, {stiffness: 100 kip/in}, {stiffness: 90 kip/in},
       {stiffness: {x: 80 kip/in, y: 79.9 kip/in}}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: {x: 80 kip/in, y: 79.9 kip/in}}, {stiffness: 95 kip/in}, {stiffness: 100 kip/in},
       {stiffness: 105 kip/in}, {stiffness: 115 kip/in}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Soft story, by stiffness
    inputs:
      {stories: [{stiffness: 115 kip/in}, {stiffness: 105 kip/in}, {stiffness: 100 kip/in}, {stiffness: 95 kip/in},
       {stiffness: {x: 80 kip/in, y: 79.9 kip/in}}]}
    values: [{id: soft_story, where: §3.7, printed: {x: C, y: NC}}]

  - title: Geometry, by system width
    inputs: {stories: [{system_width: {x: 130 ft, y: 130.1 ft}}, {system_width: 100 ft}]}
    values: [{id: geometry, where: §3.7, printed: {x: C, y: NC}}]

  - title: Geometry, by penthouse
    inputs:
      {stories: [{system_width: 200 ft}, {system_width: 200 ft}, {system_width: 20 ft, penthouse: {x: yes, y: no}}]}
    values: [{id: geometry, where: §3.7, printed: {x: C, y: NC}}]

  - title: Geometry, by system width
    inputs: {stories: [{system_width: 100 ft}, {system_width: {x: 130 ft, y: 130.1 ft}}]}
    values: [{id: geometry, where: §3.7, printed: {x: C, y: NC}}]

  - title: Mass, by weight
    inputs: {stories: [{weight: 100 kip}, {weight: {x: 150 kip, y: 150.1 kip}}]}
    values: [{id: mass, where: §3.7, printed: {x: C, y: NC}}]

  - title: Mass, by weight
    inputs: {light_roof: no, stories: [{weight: {x: 150 kip, y: 150.1 kip}}, {weight: 100 kip}]}
    values: [{id: mass, where: §3.7, printed: {x: C, y: NC}}]

  - title: Diaphragm reinforcement at openings, by largest opening share, for IO
    inputs: {performance_level: IO, largest_opening_share: {x: 50%, y: 50.1%}, large_openings_reinforced: no}
    values: [{id: diaphragm_openings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Diaphragm reinforcement at openings, by large openings reinforced, for IO
    inputs: {performance_level: IO, largest_opening_share: 60%, large_openings_reinforced: {x: yes, y: no}}
    values: [{id: diaphragm_openings, where: §3.7, printed: {x: C, y: NC}}]

  - title: Liquefaction, by liquefiable soil depth
    inputs: {liquefiable_soil_depth: {x: 50.1 ft, y: 50 ft}}
    values: [{id: liquefaction, where: §3.8, printed: {x: C, y: NC}}]

  - title: Pole foundations, by pole embedment
    inputs: {pole_embedment: {x: 4 ft, y: 3.99 ft}}
    values: [{id: pole_foundations, where: §3.8, printed: {x: C, y: NC}}]

  - title: Overturning of the foundation, by base width
    inputs: {building_type: C2, roof_height: 10 ft, base_width: {x: 3.001 ft, y: 3 ft}}
    values: [{id: foundation_overturning, where: §3.8, printed: {x: C, y: NC}}]

  - title: Ties between foundation elements, by site class
    inputs: {site_class: {x: C, y: D}, footings_tied: no}
    values: [{id: foundation_ties, where: §3.8, printed: {x: C, y: NC}}]

  - title: Ties between foundation elements, by footings tied
    inputs: {site_class: D, footings_tied: {x: yes, y: no}}
    values: [{id: foundation_ties, where: §3.8, printed: {x: C, y: NC}}]

  - title: Sloping site, by grade difference, for IO, under FEMA 310
    document: fema310
    inputs:
      {performance_level: IO, stories: [{height: 10 ft}, {height: 20 ft}], grade_difference: {x: 5 ft, y: 5.01 ft}}
    values: [{id: sloping_site, where: §3.8, printed: {x: C, y: NC}}]

  - title: Sloping site, by grade difference, for IO
    inputs:
      {performance_level: IO, stories: [{height: 10 ft}, {height: 20 ft}], grade_difference: {x: 10 ft, y: 10.01 ft}}
    values: [{id: sloping_site, where: §3.8, printed: {x: C, y: NC}}]

  - title: Deflection compatibility, by probable moment
    inputs:
      {fc: 2500 psi, fy: 40 ksi, secondary_columns: [{width: 10 in, depth: 20 in, effective_depth: 18 in,
       clear_height: 10 ft, axial_load: 0 kip, tie_area: 0.2 in^2, tie_spacing: 12 in,
       probable_moment: {x: 150 kip-ft, y: 150.1 kip-ft}}]}
    values: [{id: deflection_compatibility, where: §3.7, printed: {x: C, y: NC}}]

  - title: Deflection compatibility, by ductile, for IO
    inputs:
      {performance_level: IO, fc: 2500 psi, fy: 40 ksi, secondary_columns: [{width: 10 in, depth: 20 in,
       effective_depth: 18 in, clear_height: 10 ft, axial_load: 0 kip, tie_area: 0.2 in^2, tie_spacing: 12 in,
       probable_moment: 100 kip-ft, ductile: {x: yes, y: no}}]}
    values: [{id: deflection_compatibility, where: §3.7, printed: {x: C, y: NC}}]

  - title: Torsion, with the centers 19.99 ft apart
    inputs:
      {stories: [{mass_center: {x: 0 ft, y: 19.99 ft}, rigidity_center: {x: 0 ft, y: 0 ft}, plan_width: 100 ft}]}
    values: [{id: torsion, where: §3.7, printed: C}]

  - title: Torsion, with the centers 20 ft apart
    inputs: {stories: [{mass_center: {x: 0 ft, y: 20 ft}, rigidity_center: {x: 0 ft, y: 0 ft}, plan_width: 100 ft}]}
    values: [{id: torsion, where: §3.7, printed: NC}]

  - title: Torsion, from an origin off both centers
    inputs: {stories: [{mass_center: 40 ft, rigidity_center: 55 ft, plan_width: 100 ft}]}
    values: [{id: eccentricity_share, where: §3.7, printed: 15.00%}]
