# Chapter 8's options for foundations and their connections.
# The first provision names the techniques, and the others choose among them.
format: 1
evidence: primary

provisions:
  footing_options:
    title: Options for bearing pressure and uplift under footings
    clause: §8-2g(1), §8-2g(2)(b), (c)
    type: list
    choices:
      new_elements: Add walls, braces or frames, to relieve it
      underpin: Underpin and enlarge the footing
      drilled_piers: Add drilled piers or soil anchors
      improve_soil: Improve the soil
      tie_beams: Join the footings or caps with tie beams
      more_piles: Add piles under a new, larger cap
      confine_laps: Confine the laps of the dowels
      boundary_members: Add boundary members at the wall's ends
      weld_laps: Expose and weld the laps
      allow_slip: Let the bars slip, and count the stress that they develop
      steel_connection: Bolt a steel member or plate to the wall and the foundation
      base_plate: Enlarge the base plate and add anchor bolts
      pedestal: Set the column in a concrete pedestal
    formula: "[underpin, drilled_piers, tie_beams, improve_soil, new_elements]"

  sliding_options:
    title: Options for lateral load on footings
    clause: §8-2g(2)(d)
    like: footing_options
    formula: "[underpin, tie_beams, improve_soil, new_elements]"

  pile_options:
    title: Options for piles and piers
    clause: §8-2g(3)
    like: footing_options
    formula: "[more_piles, tie_beams, improve_soil, new_elements]"

  wall_dowel_options:
    title: Options for the dowels of a cast wall
    clause: §8-3b(1)(b)
    like: footing_options
    formula: "[confine_laps, boundary_members, weld_laps, allow_slip]"

  panel_base_options:
    title: Options for the base of a precast wall
    clause: §8-3b(2)
    like: footing_options
    formula: "[steel_connection, new_elements]"

  column_base_options:
    title: Options for the bases of steel columns
    clause: §8-3b(3), §8-3b(4)
    like: footing_options
    formula: "[base_plate, pedestal, new_elements]"
