format: 1
title: Tier 1 limits on wood walls
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it. The site gives SDS = 0.5 g, so one story of 100 kip has V = 50 kip times C.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Fasteners of wood shear panels, by overdriven fastener share, for IO
    inputs: {performance_level: IO, overdriven_fastener_share: {x: 15%, y: 15.01%}}
    values: [{id: panel_fasteners, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 560 kip, weakest_wall_sheathing: panel,
       sheathed_wall_length: {x: 91.1 ft, y: 91 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 560 kip, weakest_wall_sheathing: diagonal,
       sheathed_wall_length: {x: 130.1 ft, y: 130 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 560 kip, weakest_wall_sheathing: straight,
       sheathed_wall_length: {x: 910.1 ft, y: 910 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 560 kip, weakest_wall_sheathing: finish,
       sheathed_wall_length: {x: 910.1 ft, y: 910 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length, under FEMA 310
    document: fema310
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 560 kip, weakest_wall_sheathing: straight,
       sheathed_wall_length: {x: 1137.6 ft, y: 1137.5 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Shear in wood shear walls, by sheathed wall length
    inputs:
      {building_type: W1, stories: [{height: 10 ft, weight: 100 kip, weakest_wall_sheathing: panel,
       sheathed_wall_length: {x: 100 ft, y: 0 ft}}]}
    values: [{id: wood_shear, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Narrow wood shear walls, by wood wall aspect ratio
    inputs: {wood_wall_aspect_ratio: {x: 2, y: 2.001}}
    values: [{id: narrow_wood_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Narrow wood shear walls, by wood wall aspect ratio, for IO
    inputs: {performance_level: IO, wood_wall_aspect_ratio: {x: 1.5, y: 1.501}}
    values: [{id: narrow_wood_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Hillside site, by grade difference
    inputs:
      {grade_difference: {x: 5 ft, y: 5.01 ft}, hillside_wall_aspect_ratio: 2, stories: [{height: 10 ft},
       {height: 20 ft}]}
    values: [{id: hillside_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Hillside site, by hillside wall aspect ratio
    inputs:
      {hillside_wall_aspect_ratio: {x: 0.999, y: 1}, grade_difference: 8 ft, stories: [{height: 10 ft},
       {height: 20 ft}]}
    values: [{id: hillside_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Hillside site, by hillside wall aspect ratio, for IO
    inputs:
      {performance_level: IO, hillside_wall_aspect_ratio: {x: 0.499, y: 0.5}, grade_difference: 8 ft,
       stories: [{height: 10 ft}, {height: 20 ft}]}
    values: [{id: hillside_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Large openings in wood walls, by wood wall opening share
    inputs: {wood_wall_opening_share: {x: 80%, y: 80.01%}, open_walls_braced: no}
    values: [{id: open_wood_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Large openings in wood walls, by open walls braced
    inputs: {open_walls_braced: {x: yes, y: no}, wood_wall_opening_share: 90%}
    values: [{id: open_wood_walls, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Wood sill bolts, by sill bolt spacing
    inputs: {sill_bolt_spacing: {x: 6 ft, y: 6.01 ft}, sill_bolt_edges_adequate: yes}
    values: [{id: sill_bolts, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Wood sill bolts, by sill bolt spacing, for IO
    inputs: {performance_level: IO, sill_bolt_spacing: {x: 4 ft, y: 4.01 ft}, sill_bolt_edges_adequate: yes}
    values: [{id: sill_bolts, where: §3.7.1, printed: {x: C, y: NC}}]

  - title: Wood sill bolts, by sill bolt edges adequate
    inputs: {sill_bolt_edges_adequate: {x: yes, y: no}, sill_bolt_spacing: 2 ft}
    values: [{id: sill_bolts, where: §3.7.1, printed: {x: C, y: NC}}]
