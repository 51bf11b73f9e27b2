format: 1
title: Tier 1 limits on diaphragms and wall anchors
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  Each run puts a value that just passes along x and one that just fails along y. Where a limit is a number, one of
  the two lies exactly on it.
document: asce31
building: {performance_level: LS, site_class: B, Ss: 0.75 g, S1: 0.3 g}

runs:
  - title: Straight sheathing, by length
    inputs: {diaphragm_spans: [{sheathing: straight, length: {x: 19.99 ft, y: 20 ft}, depth: 10 ft}]}
    values: [{id: straight_sheathing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Straight sheathing, by length, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: straight, length: {x: 9.99 ft, y: 10 ft}, depth: 10 ft}]}
    values: [{id: straight_sheathing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Straight sheathing, by sheathing
    inputs: {diaphragm_spans: [{sheathing: {x: diagonal, y: straight}, length: 30 ft, depth: 10 ft}]}
    values: [{id: straight_sheathing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Spans of wood diaphragms, by length
    inputs: {diaphragm_spans: [{sheathing: straight, length: {x: 24 ft, y: 24.01 ft}, depth: 30 ft}]}
    values: [{id: wood_spans, where: §3.7, printed: {x: C, y: NC}}]

  - title: Spans of wood diaphragms, by length, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: straight, length: {x: 12 ft, y: 12.01 ft}, depth: 30 ft}]}
    values: [{id: wood_spans, where: §3.7, printed: {x: C, y: NC}}]

  - title: Spans of wood diaphragms, by sheathing
    inputs: {diaphragm_spans: [{sheathing: {x: diagonal, y: straight}, length: 30 ft, depth: 30 ft}]}
    values: [{id: wood_spans, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by length
    inputs: {diaphragm_spans: [{sheathing: unblocked, length: {x: 39.99 ft, y: 40 ft}, depth: 30 ft}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by length, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: unblocked, length: {x: 29.99 ft, y: 30 ft},
       depth: 30 ft}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by depth
    inputs: {diaphragm_spans: [{sheathing: unblocked, length: 20 ft, depth: {x: 5 ft, y: 4.999 ft}}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by depth, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: unblocked, length: 15 ft, depth: {x: 5 ft, y: 4.999 ft}}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by sheathing
    inputs: {diaphragm_spans: [{sheathing: {x: blocked, y: diagonal}, length: 50 ft, depth: 30 ft}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Unblocked diaphragms, by sheathing, under FEMA 310
    document: fema310
    inputs: {diaphragm_spans: [{sheathing: {x: diagonal, y: unblocked}, length: 50 ft, depth: 30 ft}]}
    values: [{id: unblocked_diaphragms, where: §3.7, printed: {x: C, y: NC}}]

  - title: Metal decks without concrete fill, by length, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: bare_deck, length: {x: 39.99 ft, y: 40 ft},
       depth: 30 ft}]}
    values: [{id: bare_decks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Metal decks without concrete fill, by depth, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: bare_deck, length: 20 ft, depth: {x: 5.001 ft, y: 5 ft}}]}
    values: [{id: bare_decks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Metal decks without concrete fill, by sheathing, for IO
    inputs:
      {performance_level: IO, diaphragm_spans: [{sheathing: {x: blocked, y: bare_deck}, length: 50 ft, depth: 30 ft}]}
    values: [{id: bare_decks, where: §3.7, printed: {x: C, y: NC}}]

  - title: Wall anchorage, by wall anchor strength
    inputs:
      {wall_unit_weight: 100 psf, anchor_tributary_area: 40 ft^2, walls_anchored: yes,
       wall_anchor_strength: {x: 1.8 kip, y: 1.799 kip}}
    values: [{id: wall_anchorage, where: §3.7, printed: {x: C, y: NC}}]

  - title: Wall anchorage, by wall anchor strength, for IO
    inputs:
      {performance_level: IO, wall_unit_weight: 100 psf, anchor_tributary_area: 40 ft^2, walls_anchored: yes,
       wall_anchor_strength: {x: 2.8 kip, y: 2.799 kip}}
    values: [{id: wall_anchorage, where: §3.7, printed: {x: C, y: NC}}]

  - title: Wall anchorage, by walls anchored
    inputs:
      {wall_unit_weight: 100 psf, anchor_tributary_area: 40 ft^2, walls_anchored: {x: yes, y: no},
       wall_anchor_strength: 5 kip}
    values: [{id: wall_anchorage, where: §3.7, printed: {x: C, y: NC}}]

  - title: Wall anchorage, by walls anchored, under FEMA 310
    document: fema310
    inputs: {walls_anchored: {x: yes, y: no}}
    values: [{id: wall_anchorage, where: §3.7, printed: {x: C, y: NC}}]

  - title: Anchor spacing, by wall anchor spacing
    inputs: {wall_anchor_spacing: {x: 4 ft, y: 4.01 ft}, building_type: URM}
    values: [{id: anchor_spacing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Anchor spacing, by wall anchor spacing, under FEMA 310
    document: fema310
    inputs: {wall_anchor_spacing: {x: 4 ft, y: 4.01 ft}}
    values: [{id: anchor_spacing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Anchor spacing, by wall anchor spacing, for IO, under FEMA 310
    document: fema310
    inputs: {performance_level: IO, wall_anchor_spacing: {x: 3 ft, y: 3.01 ft}}
    values: [{id: anchor_spacing, where: §3.7, printed: {x: C, y: NC}}]

  - title: Stiffness of wall anchors, by wall anchor slack
    inputs: {wall_anchor_slack: {x: 0.125 in, y: 0.1251 in}}
    values: [{id: anchor_stiffness, where: §3.7, printed: {x: C, y: NC}}]
