# What the screening checklists ask of masonry walls and infill. Each value is that of the worst wall.
format: 1

inputs:
  masonry_unit_material:
    title: Material of the masonry units
    description: Where both occur, give clay.
    choices: {clay: Fired clay brick or tile, concrete: Concrete block, stone_or_earth: "Stone, adobe or any other"}

  drawn_without_masonry:
    title: The drawings show masonry walls, and none in this story
    per: story
    type: yes-no
    filled_only: yes

  masonry_least_thickness:
    title: Thickness of the story's most slender masonry wall
    worse: lower
    description: Without plaster. For a cavity wall, that of one leaf.
    symbol: t
    per: story
    unit: in
    range: 2 in to 120 in
    remedy: increase

  masonry_clear_height:
    title: Height of that wall between its lateral supports
    description: State it for a gable, or a wall that passes a floor without support.
    symbol: h_w
    per: story
    unit: ft
    range: 2 ft to 150 ft
    default: height
    remedy: decrease

  bed_joint_offset:
    title: Greatest out-of-plane offset at a bed joint
    unit: in
    range: 0 in to 12 in

  infill_reinforced:
    title: All the infill is reinforced masonry
    type: yes-no
    default: no

  infill_cracked_through:
    title: A diagonal crack crosses a whole infill panel
    type: yes-no

  boundary_column_crack_width:
    title: Width of the widest diagonal crack in a column beside infill
    unit: in
    range: 0 in to 12 in

  masonry_vertical_steel:
    title: Vertical steel over the gross section of a masonry wall
    symbol: rho_v
    range: 0 to 0.04
    remedy: increase

  masonry_horizontal_steel:
    title: Horizontal steel over the gross section of a masonry wall
    symbol: rho_h
    range: 0 to 0.04
    remedy: increase

  masonry_bar_spacing:
    title: Greatest spacing of bars in a masonry wall, either way
    unit: in
    range: 2 in to 240 in

  masonry_bars_reach_top:
    title: All vertical bars run to the top of the masonry walls
    type: yes-no
