# What the screening checklists ask of steel and precast construction. Each value is that of the worst member.
format: 1

inputs:
  panel_zone_capacity_share:
    title: Least shear strength of a panel zone, over the shear from its girders' full moment strengths
    range: more than 0 and at most 20

  strong_column_joint_share:
    title: Least share of a frame line's joints, in one story, whose columns are stronger than their beams
    unit: "%"
    range: 0% to 100%

  web_opening_depth_share:
    title: Deepest opening in a frame beam's web, over the beam's depth
    unit: "%"
    range: 0% to 100%

  web_openings_central:
    title: All openings in frame beams lie in the middle half of the span
    type: yes-no

  braced_lines:
    title: Number of lines of braced frame
    per: [story, direction]
    type: count
    range: 0 to 500
    remedy: increase

  braced_bays:
    title: Least number of braced bays in a line
    per: [story, direction]
    type: count
    range: 0 to 500
    remedy: increase

  compression_brace_slenderness:
    title: Greatest slenderness of a brace that must carry compression
    symbol: KL/r
    range: 5 to 2000

  tension_only_share:
    title: Share of the story's lateral strength that comes from tension-only braces
    per: [story, direction]
    unit: "%"
    range: 0% to 100%

  brace_side_opening_share:
    title: Greatest share of a braced frame's length that has floor openings alongside
    unit: "%"
    range: 0% to 100%

  roof_panel_fastener_spacing:
    title: Greatest spacing of the fasteners that join roof panels to each other
    unit: in
    range: 1 in to 240 in
    remedy: decrease

  precast_connection_moment:
    title: Moment strength of the weakest precast frame connection
    symbol: M_n
    per: [story, direction]
    unit: kip-ft
    range: 0 kip-ft to 200000 kip-ft

  precast_connections_carry_shear:
    title: The precast frame connections can carry the shear that goes with the quick check's moment
    type: yes-no

  perimeter_opening_share:
    title: Greatest share of a precast perimeter wall's length that is open
    unit: "%"
    range: 0% to 100%

  precast_pier_aspect_ratio:
    title: Height over length of the narrowest pier between those openings
    range: 0.01 to 50

  anchors_per_panel:
    title: Least number of anchors from a precast wall panel into the diaphragm
    type: count
    range: 0 to 200
    remedy: increase

  wall_anchors_develop_panels:
    title: Those anchors are as strong as the panels
    type: yes-no

  corbel_bearing_length:
    title: Shortest bearing of a frame girder on a corbel
    unit: in
    range: 0 in to 60 in
    remedy: increase
