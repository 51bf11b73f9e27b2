format: 1
evidence: secondary
source: FEMA P-807, as quoted in Bahmani (2015)

provisions:
  structural_panel:
    title: The sheathing is a wood structural panel
    clause: §4.4
    type: yes-no
    formula: sheathing_layer.material not in [HWS, GWB, tested_finish]

  layered_force:
    title: Force in the wall, with a share of each kind of sheathing
    clause: §4.4
    unit: lb/ft
    arguments:
      Delta: {title: Displacement, unit: in}
      panels: {title: Share of the wood structural panels}
      others: {title: Share of the other sheathing}
    formula: sum((if structural_panel then panels else others) * sheathing_layer.faces * sheathing_force(Delta))

  composite_peak:
    title: Peak of a composite curve
    clause: §4.4
    unit: lb/ft
    arguments:
      panels: {title: Share of the wood structural panels}
      others: {title: Share of the other sheathing}
    interpretation: The peak is sought up to a displacement of 8 in, far past that of any panel.
    formula: peak(sampled(layered_force, 0 in, 8 in, panels, others))

  reduced_share:
    title: Share of the sheathing that is not counted in full
    clause: §4.4
    unit: "%"
    formula: 50%

  peak_with_panels:
    title: Peak with the panels in full
    clause: §4.4
    unit: lb/ft
    formula: composite_peak(1, reduced_share)

  peak_with_others:
    title: Peak with the other sheathing in full
    clause: §4.4
    unit: lb/ft
    formula: composite_peak(reduced_share, 1)

  combination:
    title: How the wall's sheathing combines
    clause: §4.4
    choices:
      added: All in full
      panels_govern: Panels in full, and the rest reduced
      others_govern: Panels reduced, and the rest in full
    applies: lateral_element.kind = wood_wall
    interpretation: >
      The rule is for panels together with other sheathing. On any other wall the layers add, as they do in the
      dissertation's own model.
    cases:
      - when: all(structural_panel) or not any(structural_panel)
        then: added
      - when: peak_with_panels >= peak_with_others
        then: panels_govern
      - otherwise: others_govern

  wall_force:
    title: Force in the wall, per length
    clause: §4.4
    symbol: F_w
    unit: lb/ft
    arguments:
      Delta: {title: Displacement, unit: in}
    description: The curve with the higher peak serves at every displacement.
    cases:
      - when: combination = panels_govern
        then: layered_force(Delta, 1, reduced_share)
      - when: combination = others_govern
        then: layered_force(Delta, reduced_share, 1)
      - otherwise: layered_force(Delta, 1, 1)
