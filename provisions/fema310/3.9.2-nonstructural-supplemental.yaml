format: 1
evidence: recalled

provisions:
  partition_drift:
    title: Drift of partitions
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: In a moment frame, rigid partitions can follow a story drift ratio of 0.02.
    check: partition_drift_capacity >= nonstructural_drift

  partition_joints:
    title: Partitions at structural separations
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: A partition that crosses a structural separation has a movement joint there.

  partition_tops:
    title: Tops of partitions
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: A partition that stops at the ceiling is braced to the structure along its top.

  lay_in_tiles:
    title: Lay-in ceiling tiles
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Clips hold the ceiling tiles over exits and corridors.

  ceiling_bracing:
    title: Bracing of suspended ceilings
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Suspended grid, plaster and gypsum board ceilings are braced or anchored against lateral force.

  ceiling_edges:
    title: Ceiling edges and joints
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: A suspended ceiling stands clear of the walls round it, and does not run across a structural separation.

  light_supports:
    title: Support of light fixtures
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: A light in a suspended ceiling hangs from the structure by wires of its own.

  pendant_lights:
    title: Pendant lights and lens covers
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Pendant lights can swing without breaking their supports, and lens covers cannot drop.

  glazing:
    title: Glazing
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Large panes over exits and walkways are of safety glass, and stay in their frames when cracked.

  veneer_condition:
    title: Condition of veneer
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Veneer has sound mortar and working weep holes, and no cracks or rust that weaken it.

  veneer_backing:
    title: Backing of veneer
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: >
      The wall behind veneer is not unreinforced masonry, is fastened to the structure, and is framed round openings.

  cabinets:
    title: Cabinets
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: File cabinets in a row are joined to each other, and doors and drawers have latches.

  access_floors:
    title: Access floors
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Raised floors are braced, and the equipment on them is tied to the structure.

  heavy_equipment:
    title: Heavy equipment
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Equipment of over 100 lb is anchored to the structure.
    check: unanchored_equipment_weight <= 100 lb

  electrical_equipment:
    title: Electrical equipment
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Switchgear and other electrical equipment is braced to the structure.

  vibration_isolators:
    title: Vibration isolators
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Equipment on isolators has snubbers or restraints.

  pipe_bracing:
    title: Fluid and gas piping
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Fluid and gas pipes are braced to the structure, and no large one hangs from one-sided C-clamps.

  shut_off_valves:
    title: Shut-off valves
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Gas and high-temperature services can be shut off where they enter the building.

  duct_bracing:
    title: Ducts
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: >
      Large ducts and smoke ducts are braced, can move at structural separations, and hang from no pipe or conduit.

  gas_cylinders:
    title: Gas cylinders
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: Cylinders of compressed gas are restrained.

  elevators:
    title: Elevators
    clause: §3.9.2
    follow_up: Tier 2 §4.8
    judgement: >
      Elevator machinery, rails and counterweights are anchored, ropes have retainers, and a seismic switch is fitted.
