format: 1
title: Tier 1 limits on concrete walls
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it. The site gives SDS = 0.5 g, so one story of 100 kip has V = 50 kip times C.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Concrete wall cracks, by wall crack width
    inputs: {wall_crack_width: {x: 0.1249 in, y: 0.125 in}, wall_cracks_clustered: no}
    values: [{id: wall_cracks, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Concrete wall cracks, by wall crack width, for IO
    inputs: {performance_level: IO, wall_crack_width: {x: 0.06249 in, y: 0.0625 in}, wall_cracks_clustered: no}
    values: [{id: wall_cracks, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Concrete wall cracks, by wall cracks clustered
    inputs: {wall_crack_width: 0 in, wall_cracks_clustered: {x: no, y: yes}}
    values: [{id: wall_cracks, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Redundancy of walls, by wall lines
    inputs: {stories: [{wall_lines: {x: 2, y: 1}}]}
    values: [{id: wall_redundancy, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in walls, by vertical bar area
    inputs:
      {concrete_walls: [{thickness: 10 in, vertical_bar_area: {x: 0.1501 in^2, y: 0.15 in^2},
       vertical_bar_spacing: 10 in, horizontal_bar_area: 0.5 in^2, horizontal_bar_spacing: 10 in}]}
    values: [{id: wall_steel, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in walls, by horizontal bar area
    inputs:
      {concrete_walls: [{thickness: 10 in, vertical_bar_area: 0.3 in^2, vertical_bar_spacing: 10 in,
       horizontal_bar_area: {x: 0.2501 in^2, y: 0.25 in^2}, horizontal_bar_spacing: 10 in}]}
    values: [{id: wall_steel, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in walls, by horizontal bar spacing
    inputs:
      {concrete_walls: [{thickness: 10 in, vertical_bar_area: 0.3 in^2, vertical_bar_spacing: 10 in,
       horizontal_bar_area: 0.5 in^2, horizontal_bar_spacing: {x: 18 in, y: 18.01 in}}]}
    values: [{id: wall_steel, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in walls, by vertical bar spacing
    inputs:
      {concrete_walls: [{thickness: 10 in, vertical_bar_area: 0.3 in^2, vertical_bar_spacing: {x: 18 in, y: 18.01 in},
       horizontal_bar_area: 0.5 in^2, horizontal_bar_spacing: 10 in}]}
    values: [{id: wall_steel, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Coupling beams, by stirrup spacing
    inputs:
      {coupling_beams: [{stirrup_spacing: {x: 10 in, y: 10.01 in}, effective_depth: 20 in, hook_angle: 135 deg,
       develops_uplift: yes}]}
    values: [{id: coupling_beams, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Coupling beams, by hook angle
    inputs:
      {coupling_beams: [{stirrup_spacing: 10 in, effective_depth: 20 in, hook_angle: {x: 135 deg, y: 134.9 deg},
       develops_uplift: yes}]}
    values: [{id: coupling_beams, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Coupling beams, by develops uplift, for IO
    inputs:
      {performance_level: IO, coupling_beams: [{stirrup_spacing: 10 in, effective_depth: 20 in, hook_angle: 135 deg,
       develops_uplift: {x: yes, y: no}}]}
    values: [{id: coupling_beams, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Overturning of walls, by height, for IO
    inputs: {performance_level: IO, concrete_walls: [{height: {x: 39.9 ft, y: 40 ft}, length: 10 ft}]}
    values: [{id: wall_overturning, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Confinement reinforcing, by height, for IO
    inputs:
      {performance_level: IO, concrete_walls: [{height: {x: 20 ft, y: 20.1 ft}, length: 10 ft,
       boundary_tie_spacing: 8 in, boundary_bar_diameter: 1 in}]}
    values: [{id: wall_confinement, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Confinement reinforcing, by boundary tie spacing, for IO
    inputs:
      {performance_level: IO, concrete_walls: [{height: 30 ft, length: 10 ft,
       boundary_tie_spacing: {x: 7.99 in, y: 8 in}, boundary_bar_diameter: 1 in}]}
    values: [{id: wall_confinement, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Wall thickness, by thickness, for IO
    inputs:
      {performance_level: IO, concrete_walls: [{bearing: yes, thickness: {x: 6 in, y: 5.99 in},
       unsupported_span: 150 in}]}
    values: [{id: wall_thickness, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Wall thickness, by thickness, for IO
    inputs:
      {performance_level: IO, concrete_walls: [{bearing: yes, thickness: {x: 4 in, y: 3.99 in},
       unsupported_span: 50 in}]}
    values: [{id: wall_thickness, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Wall thickness, by bearing, for IO
    inputs:
      {performance_level: IO, concrete_walls: [{bearing: {x: no, y: yes}, thickness: 3 in, unsupported_span: 50 in}]}
    values: [{id: wall_thickness, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Openings at shear walls, by floor opening length
    inputs: {concrete_walls: [{floor_opening_length: {x: 24.99 ft, y: 25 ft}, length: 100 ft}]}
    values: [{id: openings_at_walls, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Openings at shear walls, by floor opening length, for IO
    inputs: {performance_level: IO, concrete_walls: [{floor_opening_length: {x: 14.99 ft, y: 15 ft}, length: 100 ft}]}
    values: [{id: openings_at_walls, where: §3.7.9S, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete walls, by wall area
    inputs:
      {building_type: C2, fc: 2 ksi, stories: [{height: 10 ft, weight: 100 kip,
       wall_area: {x: 175.1 in^2, y: 175 in^2}}]}
    values: [{id: wall_shear, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete walls, by wall area
    inputs:
      {building_type: C2, fc: 2 ksi, stories: [{height: 10 ft, weight: 100 kip, wall_area: {x: 500 in^2, y: 0 in^2}}]}
    values: [{id: wall_shear, where: §3.7.9, printed: {x: C, y: NC}}]

  - title: Shear stress in concrete walls, by wall area
    inputs:
      {building_type: C2A, fc: 2 ksi, stories: [{height: 10 ft, weight: 100 kip,
       wall_area: {x: 250.1 in^2, y: 250 in^2}, line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: wall_shear, where: §3.7.9, printed: {x: C, y: NC}}]
