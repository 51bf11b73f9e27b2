format: 1
title: Tiers, checklists, acceptance, review and Appendix H
publication: Worked out by a model from the text of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: URMA, 20 stories, low seismicity
    inputs: {use_group: I, building_type: URMA, seismicity: low, story_count: 20}
    values: [{id: tier, where: §4-2b, printed: tier1}]

  - title: URMA, 6 stories, moderate seismicity
    inputs: {use_group: I, building_type: URMA, seismicity: moderate, story_count: 6}
    values: [{id: tier, where: §4-2b, printed: tier1}]

  - title: URMA, 7 stories, moderate seismicity
    inputs: {use_group: I, building_type: URMA, seismicity: moderate, story_count: 7}
    values: [{id: tier, where: §4-2b, printed: tier2}]

  - title: URMA, 3 stories, high seismicity
    inputs: {use_group: I, building_type: URMA, seismicity: high, story_count: 3}
    values: [{id: tier, where: §4-2b, printed: tier1}]

  - title: URMA, 4 stories, high seismicity
    inputs: {use_group: I, building_type: URMA, seismicity: high, story_count: 4}
    values: [{id: tier, where: §4-2b, printed: tier2}]

  - title: URM, 20 stories, high seismicity
    inputs: {use_group: I, building_type: URM, seismicity: high, story_count: 20}
    values: [{id: tier, where: §4-2b, printed: tier1}]

  - title: Group II cannot stop at Tier 1
    inputs: {use_group: II, evaluation_tier: tier1}
    values: [{id: tier, where: §4-3b, printed: tier2}]

  - title: Checklists in category A, route screening
    inputs: {SDC: A, route: screening}
    values: [{id: checklists, where: Table 4-3, printed: "low_seismicity"}]

  - title: Checklists in category A, route exempted
    inputs: {SDC: A, route: exempted}
    values: [{id: checklists, where: Table 4-3, printed: "geologic"}]

  - title: Checklists in category A, route linear
    inputs: {SDC: A, route: linear}
    values: [{id: checklists, where: Table 4-3, printed: "[]"}]

  - title: Checklists in category B, route screening
    inputs: {SDC: B, route: screening}
    values: [{id: checklists, where: Table 4-3, printed: "basic, geologic, nonstructural"}]

  - title: Checklists in category C, route linear
    inputs: {SDC: C, route: linear}
    values: [{id: checklists, where: Table 4-3, printed: "geologic, nonstructural"}]

  - title: Checklists in category C, route exempted
    inputs: {SDC: C, route: exempted}
    values: [{id: checklists, where: Table 4-3, printed: "geologic, nonstructural"}]

  - title: Checklists in category E, route exempted
    inputs: {SDC: E, route: exempted}
    values: [{id: checklists, where: Table 4-3, printed: "geologic, nonstructural, supplemental_nonstructural"}]

  - title: Checklists in category D, route screening
    inputs: {SDC: D, route: screening}
    values: [{id: checklists, where: Table 4-3, printed: "basic, supplemental, geologic, nonstructural,
              supplemental_nonstructural"}]

  - title: Checklists in category F, route nonlinear
    inputs: {SDC: F, route: nonlinear}
    values: [{id: checklists, where: Table 4-3, printed: "geologic, nonstructural, supplemental_nonstructural"}]

  - title: Tier 3 demand in group I
    inputs: {use_group: I}
    values: [{id: ufc_tier3.demand_factor, where: §5-2b(3), printed: 0.750}]

  - title: Tier 3 demand in group II
    inputs: {use_group: II}
    values: [{id: ufc_tier3.demand_factor, where: §5-2b(3), printed: 1.000}]

  - title: Tier 3 demand in group I, at a higher objective
    inputs: {use_group: I, performance_level: IO}
    values: [{id: ufc_tier3.demand_factor, where: §5-2b(3), printed: 1.000}]

  - title: Tier 3 spectrum in group I
    inputs: {use_group: I, site_class: B, Ss: 1.2 g, S1: 0.6 g}
    values:
      - {id: ufc_tier3.spectrum_at, where: 0.75 × 0.8, arguments: {period: 0.3 s}, printed: 0.600 g}
      - {id: ufc_tier3.spectrum_at, where: 0.75 × 0.4 / 2, arguments: {period: 2 s}, printed: 0.150 g}

  - title: Gravity in Tier 2 is the worst of Eq. 7-1 and FEMA 310's two
    inputs:
      design_snow_load: 40 psf
      actions:
        - {name: Floor, dead: 100, live: 40, snow: 0}
        - {name: Roof, dead: 100, live: 0, snow: 100}
        - {name: Hogging, dead: -100, live: -40, snow: 0}
    values:
      - {id: QG, where: 1.2 × 100 + 0.5 × 40, printed: {Floor: {positive: 140.0, negative: 90.0}}}
      - {id: QG, where: 1.1 × (100 + 0.7 × 100), printed: {Roof: {positive: 187.0, negative: 90.0}}}
      - {id: QG, where: Eq. 7-1, printed: {Hogging: {positive: -90.0, negative: -140.0}}}

  - title: m-factor in group I
    inputs:
      use_group: I
      actions:
        - {component: unlisted, kind: shear, unit: kip, dead: 0, live: 0, strength: 100, m_LS: 3, m_IO: 2,
           control: deformation}
    values:
      - {id: action_m, where: §4-2a, printed: 3.00}

  - title: m-factor in group II
    inputs:
      use_group: II
      actions:
        - {component: unlisted, kind: shear, unit: kip, dead: 0, live: 0, strength: 100, m_LS: 3, m_IO: 2,
           control: deformation}
    values:
      - {id: action_m, where: §4-2a, printed: 2.50}

  - title: m-factor in group IIIE
    inputs:
      use_group: IIIE
      actions:
        - {component: unlisted, kind: shear, unit: kip, dead: 0, live: 0, strength: 100, m_LS: 3, m_IO: 2,
           control: deformation}
    values:
      - {id: action_m, where: §4-2a, printed: 2.00}

  - title: A reduction of 15% leaves gravity alone
    inputs:
      use_group: I
      QG: 10
      QE: 400
      QF: 100
      actions:
        - {name: Ductile, component: unlisted, kind: shear, unit: kip, dead: 0, live: 0, strength: 100, m_LS: 3,
           m_IO: 2, control: deformation, demand_reduction: 15%}
        - {name: Brittle, component: unlisted, kind: shear, unit: kip, dead: 0, live: 0, strength: 100, m_LS: 3,
           m_IO: 2, control: force, demand_reduction: 15%}
    values:
      - {id: deformation_demand, where: 10 + 0.85 × 400, printed: {Ductile: {positive: 350.0, negative: 330.0}}}
      - {id: force_demand, where: 10 + 0.85 × 100, printed: {Brittle: {positive: 95.0, negative: 75.0}}}

  - title: Force-controlled actions at the nominal strength
    inputs:
      QG: 0
      QF: 100
      actions:
        - {name: Under, control: force, kind: shear, unit: kip, strength: 99.9}
        - {name: At, control: force, kind: shear, unit: kip, strength: 100}
        - {name: Over, control: force, kind: shear, unit: kip, strength: 100.1}
    values:
      - {id: force_controlled, where: Eq. 5-2, printed: {Under: NC, At: C, Over: C}}

  - title: The evaluator finds none
    inputs: {structural_need: none}
    values: [{id: structural_assessment, where: §6-1a(2), printed: acceptable}]

  - title: The evaluator finds quick fix
    inputs: {structural_need: quick_fix}
    values: [{id: structural_assessment, where: §6-1a(2), printed: deficient}]

  - title: The evaluator finds strengthening
    inputs: {structural_need: strengthening}
    values: [{id: structural_assessment, where: §6-1a(2), printed: hazardous}]

  - title: Review. Piles in category A
    inputs: {review_grounds: [deep_foundations], SDC: A, route: linear}
    values: [{id: review_required, where: §10-2, printed: no}]

  - title: Review. Piles in category B
    inputs: {review_grounds: [deep_foundations], SDC: B, route: linear}
    values: [{id: review_required, where: §10-2, printed: yes}]

  - title: Review. Frames, from deficiencies only
    inputs: {review_grounds: [moment_frames], SDC: D, route: linear, evaluation_scope: deficiencies}
    values: [{id: review_required, where: §10-2, printed: no}]

  - title: Review. Isolation in category A
    inputs: {review_grounds: [isolation], SDC: A}
    values: [{id: review_required, where: §10-2, printed: yes}]

  - title: Review. No grounds
    inputs: {review_grounds: []}
    values: [{id: review_required, where: §10-2, printed: no}]

  - title: Shear limit of URM, clay
    inputs: {building_type: URM, masonry_unit_material: clay}
    values: [{id: urm_shear_limit, where: Appendix H, printed: 30.0 psi}]

  - title: Shear limit of URMA, concrete
    inputs: {building_type: URMA, masonry_unit_material: concrete}
    values: [{id: urm_shear_limit, where: Appendix H, printed: 70.0 psi}]

  - title: Shear limit of C3, clay
    inputs: {building_type: C3, masonry_unit_material: clay}
    values: [{id: urm_shear_limit, where: Appendix H, printed: 15.0 psi}]

  - title: Shear limit of URM, stone or earth
    inputs: {building_type: URM, masonry_unit_material: stone_or_earth}
    values: [{id: urm_shear_limit, where: Appendix H, printed: unknown}]

  - title: URM, 11.99 in from a lower neighbour
    inputs: {building_type: URM, roof_height: 50 ft, adjacent_height: 25 ft, adjacent_gap: 11.99 in}
    values: [{id: adjacent_buildings, where: Appendix H1, printed: NC}]

  - title: URM, 12 in from a lower neighbour
    inputs: {building_type: URM, roof_height: 50 ft, adjacent_height: 25 ft, adjacent_gap: 12 in}
    values: [{id: adjacent_buildings, where: Appendix H1, printed: C}]

  - title: C1, 23.99 in from a lower neighbour
    inputs: {building_type: C1, roof_height: 50 ft, adjacent_height: 25 ft, adjacent_gap: 23.99 in}
    values: [{id: adjacent_buildings, where: Appendix H1, printed: NC}]

  - title: C1, 24 in from a lower neighbour
    inputs: {building_type: C1, roof_height: 50 ft, adjacent_height: 25 ft, adjacent_gap: 24 in}
    values: [{id: adjacent_buildings, where: Appendix H1, printed: C}]

  - title: A wall anchor of 3.599 kip
    inputs: {SDS: 0.8 g, wall_unit_weight: 100 psf, anchor_tributary_area: 50 ft^2, wall_anchor_strength: 3.599 kip}
    values: [{id: wall_anchor_capacity, where: 0.9 × 0.8 × 100 × 50, printed: NC}]

  - title: A wall anchor of 3.6 kip
    inputs: {SDS: 0.8 g, wall_unit_weight: 100 psf, anchor_tributary_area: 50 ft^2, wall_anchor_strength: 3.6 kip}
    values: [{id: wall_anchor_capacity, where: 0.9 × 0.8 × 100 × 50, printed: C}]

  - title: Panel joints at 0.249 g
    inputs: {SDS: 0.249 g}
    values: [{id: panel_joint_options, where: §8-2a(2)(c), printed: "tie_downs, join_panels, bolted_plates"}]

  - title: Panel joints at 0.25 g
    inputs: {SDS: 0.25 g}
    values: [{id: panel_joint_options, where: §8-2a(2)(c), printed: "tie_downs, join_panels"}]

  - title: The caps apply only above them
    inputs: {use_group: I, site_class: D, Ss: 1.5 g, S1: 0.6 g}
    values:
      - {id: capped_motion, where: §5-1a, printed: N/A}

  - title: The short-period cap
    inputs: {use_group: I, site_class: D, Ss: 1.501 g, S1: 0.6 g}
    values:
      - {id: capped_motion, where: §5-1a, printed: unknown}

  - title: The one-second cap
    inputs: {use_group: I, site_class: D, Ss: 1.5 g, S1: 0.601 g}
    values:
      - {id: capped_motion, where: §5-1a, printed: unknown}
