format: 1
evidence: secondary
source: Virk (2010) §3.3, Table 3.3

provisions:
  nonstructural_components:
    title: Nonstructural components
    clause: §3.9
    judgement: >
      The nonstructural checklists that this seismicity and performance level call for were completed
      from the standard, and every statement is met. Answer N/A if they are outside this evaluation's scope.
    description: >
      The library's own statements are recalled, and may be incomplete. So this answer is needed even where each
      of them is met.
    out_of_scope: {N/A: Nonstructural components were not evaluated.}

  nonstructural_itemized:
    title: The nonstructural statements are taken one by one
    clause: §3.9
    evidence: device
    interpretation: >
      They come in where the engineer asks for them. Those that the file has data or answers for also come in where
      one of them fails, so that no failure hides behind the answer for the whole.
    cases:
      - when: itemize_nonstructural
        then: yes
      - otherwise: basic_component_fails or supplemental_component_fails

  basic_component_fails:
    title: A basic nonstructural statement is known to fail
    clause: §3.9.1
    evidence: device
    formula: >
      shown(
      not (masonry_partitions and ceiling_support and emergency_lighting and cladding_anchors and
      cladding_deterioration and cladding_isolation and cladding_connections and cladding_inserts and
      veneer_shelf_angles and veneer_ties and veneer_weak_planes and masonry_parapets and canopies and
      concrete_parapets and appendages and masonry_chimneys and chimney_anchorage and stair_walls and
      stair_details and tall_contents and emergency_power and hazardous_equipment and equipment_deterioration and
      attached_equipment and sprinkler_piping and flexible_couplings and toxic_substances))

  supplemental_component_fails:
    title: A supplemental nonstructural statement is known to fail
    clause: §3.9.2
    evidence: device
    formula: >
      shown(
      not (partition_drift and partition_joints and partition_tops and lay_in_tiles and ceiling_bracing and
      ceiling_edges and light_supports and pendant_lights and glazing and veneer_condition and veneer_backing and
      cabinets and access_floors and heavy_equipment and electrical_equipment and vibration_isolators and
      pipe_bracing and shut_off_valves and duct_bracing and gas_cylinders and elevators))
