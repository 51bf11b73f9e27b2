# Precast walls (§3.7.11) and frames (§3.7.12). Their shear, steel and thickness are checked as in §3.7.9.
format: 1
evidence: recalled

provisions:
  precast_wall_condition:
    title: Condition of precast walls
    clause: §3.7.11
    follow_up: Tier 2 §4.3.3.6
    judgement: The panels show no decay or distress, at their connections or elsewhere.

  precast_wall_openings:
    title: Openings in precast walls
    clause: §3.7.11
    follow_up: Tier 2 §4.4.2.3.3
    judgement: >
      Openings take up less than 75% of any perimeter wall's length (50% for Immediate Occupancy), and the piers
      between them are less than twice as tall as they are long.
    check: perimeter_opening_share < (if level = IO then 50% else 75%) and precast_pier_aspect_ratio < 2

  corner_openings:
    title: Corner openings
    clause: §3.7.11
    follow_up: Tier 2 §4.4.2.3.4
    judgement: Where an opening at a corner is wider than a panel, collector bars tie it back to the rest of the wall.

  panel_to_panel_connections:
    title: Connections between panels
    clause: §3.7.11
    follow_up: Tier 2 §4.4.2.3.5
    applies: level = IO
    judgement: Neighbouring panels pass overturning forces to each other by means other than welded inserts.

  topping_slab:
    title: Topping slab
    clause: §3.7.11, §3.7.12, §3.7.14
    follow_up: Tier 2 §4.5.5.1
    judgement: An unbroken reinforced topping joins the precast floor and roof units.

  panel_anchors:
    title: Anchors of precast panels
    clause: §3.7.11
    follow_up: Tier 2 §4.6.1
    answers: [C, NC]
    judgement: >
      Each panel has two or more anchors into the diaphragm. For Immediate Occupancy they are as strong as it is.
    check: anchors_per_panel >= 2 and (level = LS or wall_anchors_develop_panels)

  topping_dowels:
    title: Topping slab to walls or frames
    clause: §3.7.11, §3.7.12, §3.7.14
    follow_up: Tier 2 §4.6.2.3
    judgement: >
      Dowels join the topping to the walls or frames that take its load.
      For Immediate Occupancy they match the shear strength of those.

  panel_bases:
    title: Precast panels at the foundation
    clause: §3.7.11
    follow_up: Tier 2 §4.6.3.7
    answers: [C, NC]
    judgement: Each panel is fastened to the foundation. For Immediate Occupancy the fastenings are as strong as it is.

  girder_anchor_ties:
    title: Girders on walls or pilasters
    clause: §3.7.11, §3.7.12
    follow_up: Tier 2 §4.6.4.2
    judgement: Where a girder sits on a wall or pilaster, two or more extra ties enclose its anchor bolts.

  precast_connection_strength:
    title: Strength of precast frame connections
    clause: §3.7.12
    follow_up: Tier 2 §4.4.1.5.1
    judgement: The frame's joints can carry the shear and the moment of the quick check of §3.5.3.5.
    check: precast_girder_moment <= precast_connection_moment and precast_connections_carry_shear

  precast_frames:
    title: Precast frames beside shear walls
    clause: §3.7.12
    follow_up: Tier 2 §4.4.1.5.2
    judgement: The shear walls take the lateral load without help from the precast frames.

  precast_frame_ties:
    title: Precast connections beside shear walls
    clause: §3.7.12
    follow_up: Tier 2 §4.4.1.5.3
    judgement: Precast members that serve as chords, ties or collectors have joints as strong as themselves.

  corbel_bearing:
    title: Corbel bearing
    clause: §3.7.12
    follow_up: Tier 2 §4.6.4.3
    judgement: A frame girder bears on its corbel for more than 3 in.
    check: corbel_bearing_length > 3 in

  corbel_connections:
    title: Corbel connections
    clause: §3.7.12
    follow_up: Tier 2 §4.6.4.4
    judgement: No frame girder is welded to its corbel.
