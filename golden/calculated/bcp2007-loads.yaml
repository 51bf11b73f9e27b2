format: 1
title: BCP 2007 load combinations, member strength and component forces
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  Zone 3 on soil SD, so Ca is 0.36. Numbers such as §1630, Table 16-N and Eq. 30-7 are those of UBC-97.
document: bcp2007
building: {zone: 3, soil_profile: SD, occupancy_category: standard, roof_height: 20 m}

runs:
  - title: Combinations with the greater factors on live load and snow
    values:
      - {id: strength_combination, where: Eq. 12-1, arguments: {combination: dead, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 140.000}
      - {id: strength_combination, where: Eq. 12-2, arguments: {combination: live, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 189.000}
      - {id: strength_combination, where: Eq. 12-3, arguments: {combination: roof, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 176.000}
      - {id: strength_combination, where: Eq. 12-4, arguments: {combination: wind, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 204.000}
      - {id: strength_combination, where: Eq. 12-5, arguments: {combination: seismic, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 234.900}
      - {id: strength_combination, where: Eq. 12-6, arguments: {combination: wind_uplift, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 129.000}
      - {id: strength_combination, where: Eq. 12-6, arguments: {combination: seismic_uplift, D: 100, L: 40, Lr: 10,
         S: 7, Wind: 30, E: 70}, printed: 160.000}
      - {id: strength_combination, where: Eq. 12-17, arguments: {combination: special, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 230.000}
      - {id: strength_combination, where: Eq. 12-18, arguments: {combination: special_uplift, D: 100, L: 40, Lr: 10,
         S: 7, Wind: 30, E: 70}, printed: 160.000}
      - {id: allowable_combination, where: Eq. 12-7, arguments: {combination: dead, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 100.000}
      - {id: allowable_combination, where: Eq. 12-8, arguments: {combination: live, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 150.000}
      - {id: allowable_combination, where: Eq. 12-9, arguments: {combination: lateral, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 150.000}
      - {id: allowable_combination, where: Eq. 12-10, arguments: {combination: seismic_uplift, D: 100, L: 40, Lr: 10,
         S: 7, Wind: 30, E: 70}, printed: 140.000}
      - {id: allowable_combination, where: Eq. 12-11, arguments: {combination: all_loads, D: 100, L: 40, Lr: 10, S: 7,
         Wind: 30, E: 70}, printed: 175.000}
  - title: Combinations with the lesser factors on live load and snow
    inputs: {heavy_live_load: no, roof_holds_snow: no}
    values:
      - {id: strength_combination, where: Eq. 12-1, arguments: {combination: dead, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 140.000}
      - {id: strength_combination, where: Eq. 12-2, arguments: {combination: live, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 189.000}
      - {id: strength_combination, where: Eq. 12-3, arguments: {combination: roof, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 184.000}
      - {id: strength_combination, where: Eq. 12-4, arguments: {combination: wind, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 223.000}
      - {id: strength_combination, where: Eq. 12-5, arguments: {combination: seismic, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 212.000}
      - {id: strength_combination, where: Eq. 12-6, arguments: {combination: wind_uplift, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 168.000}
      - {id: strength_combination, where: Eq. 12-6, arguments: {combination: seismic_uplift, D: 100, L: 40, Lr: 7,
         S: 10, Wind: 60, E: 70}, printed: 160.000}
      - {id: strength_combination, where: Eq. 12-17, arguments: {combination: special, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 210.000}
      - {id: strength_combination, where: Eq. 12-18, arguments: {combination: special_uplift, D: 100, L: 40, Lr: 7,
         S: 10, Wind: 60, E: 70}, printed: 160.000}
      - {id: allowable_combination, where: Eq. 12-7, arguments: {combination: dead, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 100.000}
      - {id: allowable_combination, where: Eq. 12-8, arguments: {combination: live, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 150.000}
      - {id: allowable_combination, where: Eq. 12-9, arguments: {combination: lateral, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 160.000}
      - {id: allowable_combination, where: Eq. 12-10, arguments: {combination: seismic_uplift, D: 100, L: 40, Lr: 7,
         S: 10, Wind: 60, E: 70}, printed: 140.000}
      - {id: allowable_combination, where: Eq. 12-11, arguments: {combination: all_loads, D: 100, L: 40, Lr: 7, S: 10,
         Wind: 60, E: 70}, printed: 182.500}
  - title: Member actions, scaled by 2, with a redundancy factor of 1.2
    inputs:
      structural_system: steel_SMRF
      analysis_base_shear: 500 kN
      actions:
        - {name: Concrete, component: concrete_column, supports_offset: no, dead: 100, live: 40, snow: 10,
           seismic: {x: -50, y: 20}, phi: 0.8, strength: 1000}
        - {name: Steel, component: steel_beam, supports_offset: no, intersecting: no, dead: 100, live: 40, snow: 10,
           seismic: {x: -50, y: 20}, phi: 0.8, strength: 1000}
        - {name: Transfer, component: steel_column, supports_offset: yes, dead: 100, live: 40, snow: 10,
           seismic: {x: -50, y: 20}, phi: 0.8, strength: 1000}
    given: {V: {value: 1000 kN, reason: Assumed}, rho: {value: 1.2, reason: Assumed}}
    values:
      - {id: Eh, where: §1633.1, printed: {x: {Concrete: 112.000, Steel: 100.000}, y: {Concrete: 70.0000}}}
      - {id: E_action, where: Eq. 30-1, printed: {x: {Concrete: 152.400}}}
      - {id: factored_action, where: §1612, at: {direction: x}, printed: {positive: {Concrete: 351.340, Steel: 305.000,
         Transfer: 473.600}, negative: {Concrete: 68.6400, Steel: 48.0000, Transfer: 223.600}}}
  - title: One direction at a time in zone 1
    inputs: {zone: 1, actions: [{seismic: {x: 50, y: 20}}]}
    given: {analysis_scale: {value: 1, reason: Assumed}}
    values: [{id: Eh, where: §1633.1, printed: {x: 50.0000, y: 20.0000}}]
  - title: A site with no snow
    inputs: {design_snow_load: 0 psf, actions: [{dead: 1}]}
    values: [{id: acting_snow, where: §1612, printed: 0.0000}]
  - title: A member on its limit, and one just past it
    inputs: {actions: [{name: On_limit, phi: 0.8, strength: 125}, {name: Past, phi: 0.8, strength: 124.9}]}
    given: {factored_action: {value: 100, reason: Assumed}}
    values: [{id: member_strength, where: §1612.2, printed: {On_limit: C, Past: NC}}]
  - title: Components, of which the chimney is at the cap and the partition at the floor
    inputs:
      anchored_items:
        - {name: Parapet, kind: cantilever, anchors: ductile, life_safety: no, weight: 10 kN, elevation: 20 m,
           strength: 12 kN}
        - {name: Sign, kind: cantilever, anchors: shallow, life_safety: no, weight: 10 kN, elevation: 5 m}
        - {name: Chimney, kind: cantilever, anchors: brittle, life_safety: no, weight: 10 kN, elevation: 20 m,
           strength: 14.39 kN}
        - {name: Partition, kind: braced, anchors: ductile, life_safety: no, weight: 10 kN, elevation: 0 m}
        - {name: Pump, kind: braced, anchors: brittle, life_safety: yes, weight: 10 kN, elevation: -3 m}
        - {name: Rack, kind: penthouse_or_rack, anchors: ductile, life_safety: no, weight: 10 kN, elevation: 10 m}
        - {name: Shelf, kind: penthouse_or_rack, anchors: shallow, life_safety: no, weight: 10 kN, elevation: 0 m}
        - {name: Hut, kind: penthouse_or_rack, anchors: brittle, life_safety: no, weight: 10 kN, elevation: 0 m}
    values:
      - {id: item_force, where: Eq. 32-2, printed: {Parapet: 12.0000 kN, Sign: 10.5000 kN, Chimney: 14.4000 kN,
         Partition: 2.52000 kN, Pump: 5.40000 kN, Rack: 5.62500 kN, Shelf: 6.00000 kN, Hut: 9.00000 kN}}
      - {id: item_strength, where: §1632.2, printed: {Parapet: C, Chimney: NC}}
  - title: The least factors that a component can have
    values:
      - {id: Fp, where: Eq. 32-2, arguments: {ap: 1, Rp: 1, Ip: 1, Wp: 10 kN, attachment_height: 0 m},
         printed: 3.6000 kN}
      - {id: Fp, where: Eq. 32-2, arguments: {ap: 0.99, Rp: 1, Ip: 1, Wp: 10 kN, attachment_height: 0 m},
         printed: unknown}
      - {id: Fp, where: Eq. 32-2, arguments: {ap: 1, Rp: 0.99, Ip: 1, Wp: 10 kN, attachment_height: 0 m},
         printed: unknown}
      - {id: Fp, where: Eq. 32-2, arguments: {ap: 1, Rp: 1, Ip: 0.99, Wp: 10 kN, attachment_height: 0 m},
         printed: unknown}
      - {id: Fp, where: Eq. 32-2, arguments: {ap: 1, Rp: 1, Ip: 1, Wp: 0 kN, attachment_height: 0 m}, printed: unknown}
  - title: Live load and snow that relieve an action do not count, and nor does a sense that is never reached
    inputs:
      structural_system: steel_SMRF
      analysis_base_shear: 1000 kN
      actions:
        - {name: Transfer, component: steel_column, supports_offset: yes, intersecting: no, dead: 100, live: 40,
           snow: 10, seismic: 10}
    given: {V: {value: 1000 kN, reason: Assumed}, rho: {value: 1, reason: Assumed}}
    values:
      - {id: acting_live, where: §1612, printed: {positive: 40.000, negative: 0.000}}
      - {id: acting_snow, where: §1612, printed: {positive: 10.000, negative: 0.000}}
      - {id: seismic_demand, where: 120 + 40 + 7 + (10 + 18); -90 + 28, printed: {positive: 195.000, negative: -62.000}}
      - {id: special_demand, where: 120 + 40 + 2.8 × 10; -90 + 28, printed: {positive: 188.000, negative: -62.000}}
      - {id: factored_action, where: §1612, printed: {positive: 195.000, negative: 0.000}}
