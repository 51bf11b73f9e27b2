format: 1
name: Drawings
title: A building as it is drawn
note: >
  Takes off weights, areas, stiffnesses and details from a building's sections and members, and fills the inputs that
  the codes ask for. It follows no single document, and counts only for a building that lists sections or members.

outline:
  - title: The building as drawn
    show: [drawings]
  - title: Results by member
    subsection: yes
    show: [member_summary]
  - title: Schedule of sections
    subsection: yes
    show: [schedule]
  - title: Take-off of weights
    subsection: yes
    text: The seismic weight at the level on top of each story.
    values: [floor_area, slab_weight, beam_weight, column_weight, wall_weight, imposed_weight, level_weight]
  - title: Counts, areas and centers
    subsection: yes
    values:
      - column_count
      - frame_count
      - wall_line_count
      - total_column_area
      - total_wall_area
      - level_mass_center
      - story_rigidity_center
  - title: Stiffness and strength
    subsection: yes
    text: Estimates from the drawings, without the infill and with it.
    values: [bare_stiffness, story_stiffness, bare_strength, story_strength]
