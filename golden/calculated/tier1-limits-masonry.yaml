format: 1
title: Tier 1 limits on masonry and infill
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it. The site gives SDS = 0.5 g, so one story of 100 kip has V = 50 kip times C.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Masonry wall cracks, by wall crack width
    inputs: {wall_crack_width: {x: 0.1249 in, y: 0.125 in}, wall_cracks_clustered: no}
    values: [{id: masonry_cracks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Masonry wall cracks, by wall crack width, for IO
    inputs: {performance_level: IO, wall_crack_width: {x: 0.06249 in, y: 0.0625 in}, wall_cracks_clustered: no}
    values: [{id: masonry_cracks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Masonry wall cracks, by wall cracks clustered
    inputs: {wall_crack_width: 0 in, wall_cracks_clustered: {x: no, y: yes}}
    values: [{id: masonry_cracks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Offsets in unreinforced masonry, by bed joint offset
    inputs: {bed_joint_offset: {x: 0.125 in, y: 0.1251 in}}
    values: [{id: bed_joint_offsets, where: §3.7, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area
    inputs:
      {building_type: URMA, masonry_unit_material: clay, stories: [{height: 10 ft, weight: 90 kip,
       wall_area: {x: 1400.1 in^2, y: 1400 in^2}}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area
    inputs:
      {building_type: URMA, masonry_unit_material: concrete, stories: [{height: 10 ft, weight: 90 kip,
       wall_area: {x: 600.1 in^2, y: 600 in^2}}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area, under FEMA 310
    document: fema310
    inputs:
      {building_type: URMA, masonry_unit_material: clay, stories: [{height: 10 ft, weight: 90 kip,
       wall_area: {x: 2800.1 in^2, y: 2800 in^2}}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area, under FEMA 310
    document: fema310
    inputs:
      {building_type: URMA, masonry_unit_material: concrete, stories: [{height: 10 ft, weight: 90 kip,
       wall_area: {x: 1400.1 in^2, y: 1400 in^2}}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area
    inputs:
      {building_type: C3, masonry_unit_material: clay, stories: [{height: 10 ft, weight: 100 kip,
       wall_area: {x: 5000 in^2, y: 0 in^2}}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Shear stress in unreinforced masonry walls, by wall area
    inputs:
      {building_type: URM, masonry_unit_material: clay, stories: [{height: 10 ft, weight: 90 kip,
       wall_area: {x: 2000.1 in^2, y: 2000 in^2}, line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: urm_shear, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Proportions of unreinforced walls, by height
    inputs: {stories: [{height: {x: 129.9 in, y: 130 in}, masonry_least_thickness: 10 in}]}
    values: [{id: urm_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Proportions of unreinforced walls, by height
    inputs:
      {stories: [{height: 60 in, masonry_least_thickness: 10 in}, {height: {x: 89.9 in, y: 90 in},
       masonry_least_thickness: 10 in}]}
    values: [{id: urm_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Proportions of unreinforced walls, by height
    inputs:
      {stories: [{height: {x: 149.9 in, y: 150 in}, masonry_least_thickness: 10 in}, {height: 60 in,
       masonry_least_thickness: 10 in}]}
    values: [{id: urm_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Proportions of unreinforced walls, by height
    inputs:
      {stories: [{height: 60 in, masonry_least_thickness: 10 in}, {height: {x: 129.9 in, y: 130 in},
       masonry_least_thickness: 10 in}, {height: 60 in, masonry_least_thickness: 10 in}]}
    values: [{id: urm_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Proportions of unreinforced walls, by height
    inputs:
      {stories: [{height: {x: 89.9 in, y: 90 in}, masonry_least_thickness: 10 in}, {height: 60 in,
       masonry_least_thickness: 10 in, penthouse: yes}]}
    values: [{id: urm_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Thickness of walls held by flexible diaphragms, by diaphragm sway, under FEMA 310
    document: fema310
    inputs: {stories: [{diaphragm_sway: {x: 4.999 in, y: 5 in}, masonry_least_thickness: 10 in}]}
    values: [{id: urm_sway_proportions, where: §3.7.15, printed: {x: C, y: NC}}]

  - title: Openings at masonry shear walls, by wall side opening share
    inputs: {wall_side_opening_share: {x: 24.99%, y: 25%}}
    values: [{id: openings_at_masonry_walls, where: §3.7, printed: {x: C, y: NC}}]

  - title: Openings at masonry shear walls, by wall side opening share, for IO
    inputs: {performance_level: IO, wall_side_opening_share: {x: 14.99%, y: 15%}}
    values: [{id: openings_at_masonry_walls, where: §3.7, printed: {x: C, y: NC}}]

  - title: Openings at exterior masonry shear walls, by exterior side opening length
    inputs: {exterior_side_opening_length: {x: 8 ft, y: 8.01 ft}}
    values: [{id: openings_at_exterior_walls, where: §3.7, printed: {x: C, y: NC}}]

  - title: Openings at exterior masonry shear walls, by exterior side opening length, for IO
    inputs: {performance_level: IO, exterior_side_opening_length: {x: 4 ft, y: 4.01 ft}}
    values: [{id: openings_at_exterior_walls, where: §3.7, printed: {x: C, y: NC}}]

  - title: Cracks in infill walls, by wall crack width
    inputs: {wall_crack_width: {x: 0.125 in, y: 0.1251 in}, bed_joint_offset: 0 in, infill_cracked_through: no}
    values: [{id: infill_cracks, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Cracks in infill walls, by bed joint offset
    inputs: {bed_joint_offset: {x: 0.125 in, y: 0.1251 in}, wall_crack_width: 0 in, infill_cracked_through: no}
    values: [{id: infill_cracks, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Cracks in infill walls, by infill cracked through
    inputs: {infill_cracked_through: {x: no, y: yes}, wall_crack_width: 0 in, bed_joint_offset: 0 in}
    values: [{id: infill_cracks, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Cracks in boundary columns, by boundary column crack width
    inputs: {boundary_column_crack_width: {x: 0.125 in, y: 0.1251 in}}
    values: [{id: boundary_column_cracks, where: §3.7.10, printed: {x: C, y: NC}}]

  - title: Cracks in boundary columns, by boundary column crack width, for IO
    inputs: {performance_level: IO, boundary_column_crack_width: {x: 0.0625 in, y: 0.06251 in}}
    values: [{id: boundary_column_cracks, where: §3.7.10, printed: {x: C, y: NC}}]

  - title: Proportions of infill walls, by height
    inputs: {stories: [{height: {x: 89.9 in, y: 90 in}, masonry_least_thickness: 10 in}]}
    values: [{id: infill_proportions, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Proportions of infill walls, by height, for IO
    inputs: {performance_level: IO, stories: [{height: {x: 79.9 in, y: 80 in}, masonry_least_thickness: 10 in}]}
    values: [{id: infill_proportions, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Proportions of infill walls, by height, for IO, in moderate seismicity
    inputs:
      {performance_level: IO, Ss: 0.5 g, S1: 0.2 g, stories: [{height: {x: 129.9 in, y: 130 in},
       masonry_least_thickness: 10 in}]}
    values: [{id: infill_proportions, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Proportions of infill walls, by height, in moderate seismicity
    inputs: {Ss: 0.5 g, S1: 0.2 g, stories: [{height: {x: 129.9 in, y: 130 in}, masonry_least_thickness: 10 in}]}
    values: [{id: infill_proportions, where: §3.7.7, printed: {x: C, y: NC}}]

  - title: Shear stress in reinforced masonry walls, by wall area
    inputs: {building_type: RM2, stories: [{height: 10 ft, weight: 100 kip, wall_area: {x: 250.1 in^2, y: 250 in^2}}]}
    values: [{id: rm_shear, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Shear stress in reinforced masonry walls, by wall area, under FEMA 310
    document: fema310
    inputs: {building_type: RM2, stories: [{height: 10 ft, weight: 100 kip, wall_area: {x: 350.1 in^2, y: 350 in^2}}]}
    values: [{id: rm_shear, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Shear stress in reinforced masonry walls, by wall area
    inputs:
      {building_type: C3, infill_reinforced: yes, stories: [{height: 10 ft, weight: 100 kip,
       wall_area: {x: 250.1 in^2, y: 0 in^2}}]}
    values: [{id: rm_shear, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Shear stress in reinforced masonry walls, by wall area
    inputs:
      {building_type: RM1, stories: [{height: 10 ft, weight: 140 kip, wall_area: {x: 500.1 in^2, y: 500 in^2},
       line_tributary_share: 50%, line_resistance_share: 25%}]}
    values: [{id: rm_shear, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in masonry walls, by masonry vertical steel
    inputs:
      {building_type: RM2, masonry_vertical_steel: {x: 0.001001, y: 0.001}, masonry_horizontal_steel: 0.001,
       masonry_bar_spacing: 24 in, masonry_bars_reach_top: yes}
    values: [{id: rm_steel, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in masonry walls, by masonry vertical steel
    inputs:
      {building_type: RM2, masonry_vertical_steel: {x: 0.0007, y: 0.000699}, masonry_horizontal_steel: 0.002,
       masonry_bar_spacing: 24 in, masonry_bars_reach_top: yes}
    values: [{id: rm_steel, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in masonry walls, by masonry horizontal steel
    inputs:
      {building_type: RM2, masonry_vertical_steel: 0.002, masonry_horizontal_steel: {x: 0.0007, y: 0.000699},
       masonry_bar_spacing: 24 in, masonry_bars_reach_top: yes}
    values: [{id: rm_steel, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in masonry walls, by masonry bar spacing
    inputs:
      {building_type: RM2, masonry_vertical_steel: 0.002, masonry_horizontal_steel: 0.002,
       masonry_bar_spacing: {x: 47.99 in, y: 48 in}, masonry_bars_reach_top: yes}
    values: [{id: rm_steel, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Reinforcing steel in masonry walls, by masonry bars reach top
    inputs:
      {building_type: RM2, masonry_vertical_steel: 0.002, masonry_horizontal_steel: 0.002, masonry_bar_spacing: 24 in,
       masonry_bars_reach_top: {x: yes, y: no}}
    values: [{id: rm_steel, where: §3.7.13, printed: {x: C, y: NC}}]

  - title: Proportions of reinforced masonry walls, by height, for IO
    inputs: {performance_level: IO, stories: [{height: {x: 299.9 in, y: 300 in}, masonry_least_thickness: 10 in}]}
    values: [{id: rm_proportions, where: §3.7.13, printed: {x: C, y: NC}}]
