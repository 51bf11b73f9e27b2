format: 1
title: The supports of nonstructural items, exactly on their limits
publication: Worked out by a model from Appendices E and F of UFC 3-330-03A, without the engine
origin: calculated
document: ufc

runs:
  - title: Fp refuses a factor or a weight of zero
    inputs: {SDS: 0.8 g, roof_height: 40 ft}
    values:
      - {id: Fp, where: no amplification, arguments: {ap: 0, Rp: 3, Ip: 1, Wp: 1000 lb, attachment_height: 0 ft},
         printed: unknown}
      - {id: Fp, where: no weight, arguments: {ap: 1, Rp: 3, Ip: 1, Wp: 0 lb, attachment_height: 0 ft},
         printed: unknown}

  - title: What the engineer is asked of each kind of support
    inputs:
      item_evaluated: yes
      nonstructural_items:
        - {name: Loose, support: free_standing}
        - {name: Wired, support: braced, brace_tension_only: yes}
    values:
      - {id: item_load_path, where: §9-1e(1), printed: {Loose: N/A, Wired: unknown}}
      - {id: item_sliding, where: §9-4b, printed: {Loose: unknown, Wired: N/A}}
      - {id: braces_opposed, where: §9-1d, printed: {Loose: N/A, Wired: unknown}}

  - title: A horizontal brace carries no gravity load, and yields at 0.9 Ag Fy
    inputs:
      item_evaluated: yes
      item_force: 3240 lb
      nonstructural_items:
        - {name: At, support: braced, braces: 1, brace_angle: 0 deg, brace_area: 0.1 in^2, brace_yield: 36 ksi}
        - {name: Over, support: braced, braces: 1, brace_angle: 0 deg, brace_area: 0.0999 in^2, brace_yield: 36 ksi}
    values:
      - {id: item_brace_dead, where: Example E2, printed: {At: 0.00 lb}}
      - {id: item_brace_live, where: Example E2, printed: {At: 0.00 lb}}
      - {id: item_brace_yielding, where: 0.9 × 0.1 × 36000 = 3240, printed: {At: C, Over: NC}}

  - title: Travel as far as the stops
    inputs:
      item_evaluated: yes
      spring_travel: 0.25 in
      nonstructural_items:
        - {name: At, support: isolated, snubbers: yes, stop_gap: 0.25 in}
        - {name: Over, support: isolated, snubbers: yes, stop_gap: 0.249 in}
    values: [{id: stop_gap, where: Example F2, printed: {At: C, Over: NC}}]

  - title: The load that reaches a part
    inputs:
      item_force: 1000 lb
      nonstructural_items:
        - name: Item
          support: anchored
          weight: 5000 lb
          base_width: 4 ft
          center_height: 1 ft
          parts:
            - {name: Pair, kind: rated, loaded_by: base, count: 2}
            - {name: Single, kind: rated, loaded_by: base, count: 1}
            - {name: Square, kind: rated, loaded_by: item, count: 1, takes: shear, angle: 90 deg}
            - {name: Flat, kind: rated, loaded_by: item, count: 1, takes: tension, angle: 0 deg}
            - {name: Sheared, kind: rated, loaded_by: item, count: 1, takes: shear, angle: 60 deg}
            - {name: Pulled, kind: rated, loaded_by: item, count: 1, takes: tension, angle: 30 deg}
            - {name: Shelf, kind: timber_beam, loaded_by: none}
    values:
      - {id: part_load, where: Appendices E and F,
         printed: {Pair: 1000.0 lb, Single: unknown, Square: unknown, Flat: unknown, Shelf: 0.00 lb}}
      - {id: part_tension, where: 1000 × 1 is under 0.9 × 5000 × 2; 1000 sin 30°,
         printed: {Pair: 0.00 lb, Sheared: 0.00 lb, Pulled: 500.00 lb}}
      - {id: part_shear, where: 1000 cos 60°, printed: {Sheared: 500.00 lb, Pulled: 0.00 lb}}
      - {id: fastener_shear_ratio, where: no shear, printed: {Pulled: 0.000}}

  - title: Beams
    inputs:
      item_evaluated: yes
      item_force: 1080 lb
      nonstructural_items:
        - name: Item
          support: braced
          braces: 1
          brace_angle: 0 deg
          parts:
            - {name: Steel at, kind: steel_beam, loaded_by: item, angle: 90 deg, count: 1, span: 10 ft,
               dead_load: 0 plf, laterally_braced: yes, plastic_modulus: 0.5 in^3, yield_stress: 36 ksi}
            - {name: Steel over, kind: steel_beam, loaded_by: item, angle: 90 deg, count: 1, span: 10 ft,
               dead_load: 0 plf, laterally_braced: yes, plastic_modulus: 0.499 in^3, yield_stress: 36 ksi}
            - {name: Timber at, kind: timber_beam, loaded_by: item, angle: 90 deg, count: 1, span: 10 ft,
               dead_load: 0 plf, width: 2 in, depth: 6 in, allowable_stress: 1350 psi}
            - {name: Timber over, kind: timber_beam, loaded_by: item, angle: 90 deg, count: 1, span: 10 ft,
               dead_load: 0 plf, width: 2 in, depth: 6 in, allowable_stress: 1349 psi}
            - {name: Braced at its end, kind: timber_beam, loaded_by: brace, angle: 90 deg, span: 10 ft,
               load_position: 10 ft, dead_load: 0 plf}
    values:
      - {id: steel_supports, where: 1080 × 120 / 8 = 0.9 × 0.5 × 36000, printed: {Steel at: C, Steel over: NC}}
      - {id: timber_supports, where: 16200 / (2 × 6² / 6) = 1350, printed: {Timber at: C, Timber over: NC}}
      - {id: part_moment, where: the brace is not within the span, printed: {Braced at its end: unknown}}

  - title: A bolt across a spacer, in bending alone
    inputs:
      item_evaluated: yes
      spacer_bolt_bending: {At: 22.78 ksi, Over: 22.79 ksi}
      spacer_bolt_shear: 0 ksi
      spacer_bolt_tension: 0 ksi
      nonstructural_items:
        - {name: Item, support: anchored, parts: [{name: At, kind: spacer_bolt}, {name: Over, kind: spacer_bolt}]}
    values: [{id: spacer_bolts, where: 0.67 × 20 × 1.7 = 22.78, printed: {At: C, Over: NC}}]

  - title: Ballast and a waler, at their limits
    inputs:
      part_checked: yes
      part_shear: 900 lb
      waler_deflection: 0.4 in
      nonstructural_items:
        - name: Parapet
          parts:
            - &ballast {name: Enough, kind: ballast, loaded_by: brace, takes: shear, ballast_weight: 1000 lb}
            - {<<: *ballast, name: Light, ballast_weight: 999 lb}
            - {<<: *ballast, name: Pulled, takes: both}
            - &waler {name: Stiff, kind: steel_beam, loaded_by: item, span: 8 ft, span_ratio: 240}
            - {<<: *waler, name: Soft, span_ratio: 241}
    values:
      - {id: brace_held_down, where: 0.9 × 1000, printed: {Enough: C, Light: NC, Pulled: unknown}}
      - {id: waler_stiffness, where: 96 / 240, printed: {Stiff: C, Soft: NC}}
