# The statements, and their division between this checklist and the supplemental one, are recalled.
format: 1
evidence: recalled

provisions:
  strict_nonstructural:
    title: The stricter nonstructural limits apply
    clause: §3.9.1
    interpretation: They apply in high seismicity, and for Immediate Occupancy in moderate seismicity.
    formula: supplemental in checklists

  nonstructural_drift:
    title: Story drift ratio that cladding must follow
    clause: §3.9.1
    range: 0.001 to 0.1
    interpretation: The smaller drift that is recalled for the milder cases is not used.
    formula: 0.02

  masonry_partitions:
    title: Unreinforced masonry partitions
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      Braces to unreinforced masonry or clay tile partitions are at most 10 ft apart (6 ft under the stricter limits).
    check: masonry_partition_brace_spacing <= (if strict_nonstructural then 6 ft else 10 ft)

  ceiling_support:
    title: Ceilings as supports
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: No partition, cabinet or shelf relies on a suspended ceiling for lateral support.

  emergency_lighting:
    title: Emergency lighting
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Emergency lights and exit signs are fixed so that they cannot fall or swing loose.

  cladding_anchors:
    title: Cladding anchors
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Anchors of cladding that weighs over 10 psf are at most 6 ft apart (4 ft under the stricter limits).
    check: cladding_anchor_spacing <= (if strict_nonstructural then 4 ft else 6 ft)

  cladding_deterioration:
    title: Deterioration of cladding
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: The cladding's connections show no rust, damage or other decay.

  cladding_isolation:
    title: Cladding isolation
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Panels on a moment frame, and panels that span several stories, can follow a story drift ratio of 0.02.
    check: cladding_drift_capacity >= nonstructural_drift

  cladding_connections:
    title: Cladding panel connections
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Each cladding panel has two or more bearing connections, and four or more that hold it out of plane.
    check: cladding_bearing_connections >= 2 and cladding_tie_connections >= 4

  cladding_inserts:
    title: Cladding inserts
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Inserts in concrete cladding are anchored to its bars.

  veneer_shelf_angles:
    title: Veneer shelf angles
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Shelf angles or the like carry masonry veneer at each upper floor.

  veneer_ties:
    title: Veneer ties
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Rustproof ties hold masonry veneer to its backing, at most 24 in apart and one for every 2 2/3 ft².
    check: veneer_tie_spacing <= 24 in and veneer_area_per_tie <= 8 ft^2 / 3

  veneer_weak_planes:
    title: Weakened planes in veneer
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Veneer is tied to its backing beside flashings and other planes of weakness.

  masonry_parapets:
    title: Unreinforced masonry parapets
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      An unbraced masonry parapet or cornice is at most 2.5 times as tall as it is thick (1.5 times under the stricter
      limits).
    check: masonry_parapet_height / masonry_parapet_thickness <= (if strict_nonstructural then 1.5 else 2.5)

  canopies:
    title: Canopies
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Anchors of canopies over exits are at most 10 ft apart (6 ft under the stricter limits).
    check: canopy_anchor_spacing <= (if strict_nonstructural then 6 ft else 10 ft)

  concrete_parapets:
    title: Concrete parapets
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: A concrete parapet over 2.5 times as tall as it is thick has vertical bars.
    check: concrete_parapet_slenderness <= 2.5

  appendages:
    title: Appendages
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Cornices, signs and other projections are reinforced and anchored to the structure.

  masonry_chimneys:
    title: Unreinforced masonry chimneys
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      An unreinforced chimney rises above the roof by at most three times its least side (twice, under the stricter
      limits).
    check: masonry_chimney_height / masonry_chimney_width <= (if strict_nonstructural then 2 else 3)

  chimney_anchorage:
    title: Anchorage of chimneys
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: A masonry chimney is tied to the roof and to every floor.

  stair_walls:
    title: Masonry walls round stairs
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      An unreinforced wall round a stair is at most 15 times as tall as it is thick (12 times under the stricter
      limits).
    check: stair_wall_slenderness <= (if strict_nonstructural then 12 else 15)

  stair_details:
    title: Stair details
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      In a moment frame, the stairs' connections can follow the story drift, and none relies on shallow anchors.

  tall_contents:
    title: Tall narrow contents
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: >
      An item over 4 ft tall is anchored if its height is over four times its least width (three times under the
      stricter limits).
    check: loose_contents_slenderness <= (if strict_nonstructural then 3 else 4)

  emergency_power:
    title: Emergency power
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Emergency generators and their gear are mounted so that they keep working after an earthquake.

  hazardous_equipment:
    title: Equipment that holds hazardous material
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Such equipment has no damaged supply line and no unbraced isolator.

  equipment_deterioration:
    title: Deterioration of equipment anchorage
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: The anchors and supports of equipment show no rust, damage or other decay.

  attached_equipment:
    title: Attached equipment
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Equipment of over 20 lb that is fixed more than 4 ft above a floor is braced.
    check: unbraced_equipment_weight <= 20 lb

  sprinkler_piping:
    title: Fire suppression piping
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Sprinkler pipes are anchored and braced as the fire code asks.

  flexible_couplings:
    title: Flexible couplings
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Pipes for gas, fluids and fire suppression have flexible couplings.

  toxic_substances:
    title: Toxic substances
    clause: §3.9.1
    follow_up: Tier 2 §4.8
    judgement: Latched doors, shelf lips or wires keep breakable containers of hazardous material from falling.
