# Chapter 8's options for diaphragms and their connections.
# The first provision names the techniques, and the others choose among them.
format: 1
evidence: primary

provisions:
  concrete_diaphragm_options:
    title: Options for shear in a cast or precast concrete diaphragm
    clause: §8-2f(1)(b), §8-2f(3)(b)
    type: list
    choices:
      new_elements: Add walls, braces or frames, to relieve it
      topping: Cast a reinforced concrete topping
      cast_chord: Cast a new chord into the slab's edge
      new_chord: Add a continuous chord member
      splice_chord: Splice the existing chord
      drag_struts: Add collectors or drag struts
      trim_opening: Reinforce the edge of the opening
      fill_opening: Fill the opening
      welds: Add welds
      plan_bracing: Add horizontal steel bracing
      replace_bracing: Strengthen or replace the bracing members
      steel_deck: Add a steel deck
      nails: Add nails, staples or bolts
      plywood: Overlay with plywood
      cross_walls: Add cross walls
      dowels: Grout in dowels
      anchor_bolts: Add anchor bolts
      bolted_member: Bolt a steel member to the floor and the wall
      studs: Weld on shear studs
      straps: Add steel straps
      joist_anchors: Anchor the joists to the wall
      continuity_ties: Add ties across the diaphragm
    formula: "[topping, new_elements]"

  deck_options:
    title: Options for shear in a steel deck
    clause: §8-2f(4)(b)
    like: concrete_diaphragm_options
    formula: "[welds, topping, plan_bracing, new_elements]"

  timber_diaphragm_options:
    title: Options for shear in a timber diaphragm
    clause: §8-2f(5)(b)
    like: concrete_diaphragm_options
    formula: "[nails, plywood, new_elements]"

  diaphragm_stiffness_options:
    title: Options for a timber diaphragm that moves too far
    clause: §8-2f(5)(e)
    like: concrete_diaphragm_options
    formula: "[plywood, cross_walls, new_elements]"

  plan_bracing_options:
    title: Options for horizontal steel bracing
    clause: §8-2f(6)(b)
    like: concrete_diaphragm_options
    formula: "[replace_bracing, plan_bracing, steel_deck, new_elements]"

  chord_options:
    title: Options for chords
    clause: §8-2f(1)(d), §8-2f(4)(c), §8-2f(5)(c)
    like: concrete_diaphragm_options
    formula: >
      if has_flexible_floors then [splice_chord, new_chord, new_elements] else [cast_chord, new_chord, new_elements]

  opening_options:
    title: Options at openings and breaks in plan
    clause: §8-2f(1)(e), §8-2f(4)(d), §8-2f(5)(d)
    like: concrete_diaphragm_options
    formula: >
      if has_flexible_floors then [drag_struts, trim_opening, plywood, new_elements] else [drag_struts, topping,
      fill_opening, new_elements]

  transfer_options:
    title: Options for passing a diaphragm's shear to a wall or frame
    clause: §8-3a
    like: concrete_diaphragm_options
    formula: >
      if has_flexible_floors then [nails, welds, anchor_bolts, drag_struts, new_elements] else [drag_struts, dowels,
      studs, bolted_member, new_elements]

  anchorage_options:
    title: Options for anchoring walls out of plane
    clause: §8-3a
    like: concrete_diaphragm_options
    formula: >
      if has_flexible_floors then [straps, joist_anchors, continuity_ties, anchor_bolts] else [dowels, bolted_member]

  has_flexible_floors:
    title: The diaphragms are of timber or bare steel deck
    clause: §8-2f
    evidence: device
    formula: any(overlap(systems, [W1, W1A, W2, S1A, S2A, S3, S5A, C2A, C3A, PC1, RM1, URM]) over direction)
