# Each member action under the seismic combinations, in both senses.
format: 1
evidence: recalled

provisions:
  Eh_along:
    title: Action from the design base shear along the direction
    clause: §5.30.1 (UBC-97 §1630.1.1)
    symbol: E_h1
    formula: analysis_scale * abs(action.seismic)

  Eh:
    title: Action from the horizontal earthquake
    clause: §5.33 (UBC-97 §1633.1)
    symbol: E_h
    description: A component of both directions' systems also takes 30% of the other direction, except in zone 1.
    cases:
      - when: action.intersecting and zone != "1"
        then: Eh_along + 30% * at(Eh_along, direction = (if direction = x then y else x))
      - otherwise: Eh_along

  E_action:
    title: Earthquake action
    clause: §5.30.1 (UBC-97 Eq. 30-1)
    symbol: E
    interpretation: The vertical part acts up or down, whichever is worse.
    formula: rho * Eh + abs(Ev(action.dead))

  Em:
    title: Greatest earthquake action
    clause: §5.30.1 (UBC-97 Eq. 30-2)
    symbol: E_m
    formula: Omega0 * Eh

  in_sense:
    title: A gravity action, positive where it acts in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    arguments:
      load: {title: Action}
    formula: if sense = positive then load else -load

  acting_dead:
    title: Dead load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: D
    formula: in_sense(action.dead)

  acting_live:
    title: Live load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: L
    interpretation: Live load and snow count only where they add to the action.
    formula: max(in_sense(action.live), 0)

  acting_snow:
    title: Snow load action in the sense that is checked
    clause: §5.12 (UBC-97 §1612)
    symbol: S
    formula: if first_known(design_snow_load = 0, no) then 0 else max(in_sense(action.snow), 0)

  material_factor:
    title: Factor on the seismic combinations
    clause: §5.12.2 (UBC-97 §1612.2.1)
    symbol: gamma
    interpretation: A component whose material is not named is taken as concrete.
    formula: >
      if action.component in [steel_beam, steel_column, steel_brace, wood_wall] then 1 else concrete_seismic_factor

  seismic_demand:
    title: Factored action of the seismic combinations
    clause: §5.12.2 (UBC-97 Eqs. 12-5 and 12-6)
    symbol: U_E
    formula: >
      material_factor * max(strength_combination(seismic, acting_dead, acting_live, 0, acting_snow, 0, E_action),
                            strength_combination(seismic_uplift, acting_dead, 0, 0, 0, 0, E_action))

  special_demand:
    title: Factored action of the special seismic combinations
    clause: §5.12.4, §5.30.8 (UBC-97 Eqs. 12-17 and 12-18, §1630.8.2)
    symbol: U_Em
    applies: action.supports_offset
    formula: >
      max(strength_combination(special, acting_dead, acting_live, 0, 0, 0, Em),
          strength_combination(special_uplift, acting_dead, 0, 0, 0, 0, Em))

  factored_action:
    title: Governing factored action
    clause: §5.12 (UBC-97 §1612)
    symbol: U
    interpretation: The combinations of gravity and wind alone are no part of a seismic check.
    formula: max(seismic_demand, special_demand, 0)

  member_strength:
    title: Strength of members
    clause: §5.12.2 (UBC-97 §1612.2)
    answers: [C, NC]
    judgement: Every member and connection of the lateral system resists the seismic load combinations.
    check: factored_action <= action.phi * action.strength

  listed_members_checked:
    title: Each listed action has what its check needs
    clause: §5.12.2 (UBC-97 §1612.2)
    applies: first_known(count(action) > 0, no)
    description: An answer stands for members that are not listed, and never for a row that lacks a value.
    check: all(all(factored_action / (action.phi * action.strength) >= 0) over sense)

  members_covered:
    title: Completeness of the member checks
    clause: §5.12.2 (UBC-97 §1612.2)
    answers: [C, NC]
    judgement: >
      The member checks cover every element of the load path, and their strengths allow for the axial force
      and the moment about the other axis that act with them.
