format: 1
title: Importance, exemptions, forces and supports of nonstructural items
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Importance in group II
    inputs:
      use_group: II
      nonstructural_items:
        - {name: Egress, roles: [egress]}
        - {name: Hazard, roles: [hazardous]}
        - {name: Rack, roles: [public_rack]}
        - {name: Operation, roles: [operation]}
    values:
      - {id: item_importance, where: §4-4b(1), printed: {Egress: 1.50, Hazard: 1.50, Rack: 1.50, Operation: 1.00}}

  - title: Exemptions in category A
    inputs:
      use_group: I
      SDC: A
      nonstructural_items:
        - {name: Parapet, kind: parapet, roles: [egress]}
    values:
      - {id: item_exempt, where: §4-4b(2), printed: {Parapet: yes}}

  - title: Exemptions in category B
    inputs:
      use_group: I
      SDC: B
      nonstructural_items:
        - {name: Ceiling, kind: ceiling, roles: []}
        - {name: Exit ceiling, kind: ceiling, roles: [egress]}
        - {name: Parapet, kind: parapet, roles: [], on_structural_wall: yes}
        - {name: Frame parapet, kind: parapet, roles: [], on_structural_wall: no}
        - {name: Tank, kind: equipment, roles: [hazardous]}
    values:
      - {id: item_exempt, where: §4-4b(2), printed: {Ceiling: yes, Exit ceiling: no, Parapet: no, Frame parapet: yes,
         Tank: yes}}

  - title: Exemptions in category C
    inputs:
      use_group: I
      SDC: C
      nonstructural_items:
        - {name: Ceiling, kind: ceiling, roles: []}
        - {name: Fan, kind: equipment, roles: []}
        - {name: Tank, kind: equipment, roles: [hazardous], weight: 100 lb, mounting_height: 0 ft}
    values:
      - {id: item_exempt, where: §4-4b(2), printed: {Ceiling: no, Fan: yes, Tank: no}}

  - title: Exemptions in category D
    inputs:
      use_group: I
      SDC: D
      nonstructural_items:
        - {name: Light, kind: equipment, roles: [], weight: 20 lb, mounting_height: 9 ft}
        - {name: Not light, kind: equipment, roles: [], weight: 20.01 lb, mounting_height: 9 ft}
        - {name: Low, kind: equipment, roles: [], weight: 400 lb, mounting_height: 4 ft}
        - {name: Heavy, kind: equipment, roles: [], weight: 400.1 lb, mounting_height: 4 ft}
        - {name: High, kind: equipment, roles: [], weight: 400 lb, mounting_height: 4.01 ft}
        - {name: Critical, kind: equipment, roles: [operation], weight: 100 lb, mounting_height: 0 ft}
        - {name: Thin pipe, kind: pipe, roles: [], weight: 50 lb, length: 10 ft}
        - {name: Short pipe, kind: pipe, roles: [], weight: 5.01 lb, length: 1 ft}
    values:
      - {id: item_exempt, where: §4-4b(2), printed: {Light: yes, Not light: no, Low: yes, Heavy: no, High: no,
         Critical: no, Thin pipe: yes, Short pipe: no}}

  - title: Routing
    inputs:
      use_group: I
      item_exempt: no
      nonstructural_items:
        - {name: Plain, roles: [], passes_checklist: yes}
        - {name: Failing, roles: [], passes_checklist: no}
        - {name: Important, roles: [egress], passes_checklist: yes}
    values:
      - {id: item_evaluated, where: §4-4c(2), printed: {Plain: no, Failing: yes, Important: yes}}

  - title: Fp between and at its bounds
    inputs: {SDS: 0.8 g, roof_height: 40 ft}
    values:
      - {id: Fp, where: 0.4 × 2.5 × 1.5 × 0.8 × 1000 / 3 × 1.5, arguments: {ap: 2.5, Rp: 3, Ip: 1.5, Wp: 1000 lb,
         attachment_height: 10 ft}, printed: 600.0 lb}
      - {id: Fp, where: 1.6 × 0.8 × 1.5 × 1000, arguments: {ap: 2.5, Rp: 1, Ip: 1.5, Wp: 1000 lb,
         attachment_height: 40 ft}, printed: 1920.0 lb}
      - {id: Fp, where: 0.3 × 0.8 × 1.5 × 1000, arguments: {ap: 1, Rp: 5, Ip: 1.5, Wp: 1000 lb,
         attachment_height: 0 ft}, printed: 360.0 lb}
      - {id: Fp, where: a negative height, arguments: {ap: 1, Rp: 5, Ip: 1.5, Wp: 1000 lb, attachment_height: -1 ft},
         printed: unknown}

  - title: A reduced force
    inputs:
      item_force: 1000 lb
      nonstructural_items:
        - {name: Anchored, support: anchored, demand_reduction: 15%}
        - {name: Isolated, support: isolated, demand_reduction: 10%}
    values:
      - {id: item_design_force, where: §6-2a(2)(a), printed: {Anchored: 850.0 lb, Isolated: 1800.0 lb}}

  - title: Overturning at 0.9 of the weight
    inputs:
      item_evaluated: yes
      item_force: 450 lb
      nonstructural_items:
        - {name: At, support: free_standing, weight: 1000 lb, base_width: 2 ft, center_height: 24 in}
        - {name: Over, support: free_standing, weight: 1000 lb, base_width: 2 ft, center_height: 24.01 in}
    values:
      - {id: item_overturning, where: 450 × 2 = 0.9 × 1000 × 1, printed: {At: C, Over: NC}}

  - title: A tie at 0.9 of the dead load
    inputs:
      item_evaluated: yes
      item_force: 1350 lb
      nonstructural_items:
        - {name: At, support: tied, brace_tension_only: yes, braces: 1, brace_angle: 0 deg, weight: 1000 lb}
        - {name: Over, support: tied, brace_tension_only: yes, braces: 1, brace_angle: 0 deg, weight: 999 lb}
    values:
      - {id: tie_stays_taut, where: 2/3 × 1350 = 0.9 × 1000, printed: {At: C, Over: NC}}

  - title: Load combinations on a tie
    inputs:
      item_force: 1500 lb
      nonstructural_items:
        - {name: Quake, support: tied, braces: 1, brace_angle: 0 deg, weight: 1000 lb, live_load: 100 lb}
        - {name: Live, support: tied, braces: 1, brace_angle: 0 deg, weight: 1000 lb, live_load: 2000 lb}
        - {name: Dead, support: tied, braces: 1, brace_angle: 0 deg, weight: 10000 lb, live_load: 0 lb}
    values:
      - {id: item_brace_tension, where: 1.2 D + 0.5 L + E; 1.2 D + 1.6 L; 1.4 D, printed: {Quake: 2250.0 lb,
         Live: 4400.0 lb, Dead: 14000 lb}}

  - title: Fasteners and beams
    inputs:
      item_evaluated: yes
      item_force: 1000 lb
      nonstructural_items:
        - {name: Item, support: anchored, parts: [{name: At, kind: rated, loaded_by: item, angle: 0 deg, count: 1,
           rated_strength: 1000 lb}, {name: Over, kind: rated, loaded_by: item, angle: 0 deg, count: 1,
           rated_strength: 999 lb}, {name: Close, kind: rated, loaded_by: item, angle: 90 deg, count: 1,
           rated_strength: 4000 lb, group_factor: 0.5}, {name: Waler, kind: steel_beam, loaded_by: item,
           angle: 90 deg, span: 10 ft, dead_load: 100 plf}]}
    values:
      - {id: fasteners, where: 1000 lb on one fastener, printed: {At: C, Over: NC}}
      - {id: part_moment, where: 1.2 × 0.1 × 10² / 8 + 1 × 10 / 8, printed: {Waler: 2.750 kip-ft}}
      - {id: fastener_tension_ratio, where: 1000 / (0.5 × 4000), printed: {Close: 0.500}}

  - title: Anchor bolts near an edge
    values:
      - {id: fema302.Ba, where: 2 × π × 3² × 40, arguments: {embedment: 8 in, edge: 3 in, fm: 1600 psi,
         Ab: 0.196 in^2, Fy: 36 ksi}, printed: 2.262 kip}
      - {id: fema302.Bv, where: 875 × 313.6^0.25, arguments: {edge: 6 in, fm: 1600 psi, Ab: 0.196 in^2, Fy: 36 ksi},
         printed: 3.682 kip}
      - {id: fema302.Bv, where: under 12 diameters, arguments: {edge: 5.99 in, fm: 1600 psi, Ab: 0.196 in^2,
         Fy: 36 ksi}, printed: unknown}

  - title: Stricter limits in group I, category C
    inputs: {use_group: I, SDC: C, evaluation_tier: tier2}
    values: [{id: strict_nonstructural, where: Table 4-3, printed: no}]

  - title: Stricter limits in group I, category D
    inputs: {use_group: I, SDC: D, evaluation_tier: tier2}
    values: [{id: strict_nonstructural, where: Table 4-3, printed: yes}]

  - title: Stricter limits in group II, category B
    inputs: {use_group: II, SDC: B, evaluation_tier: tier2}
    values: [{id: strict_nonstructural, where: Table 4-3, printed: yes}]
