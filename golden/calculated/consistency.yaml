format: 1
title: Limits on descriptions that disagree with themselves, and columns that are force-controlled
publication: Worked out by a model, apart from the engine
origin: calculated
note: Two equal stories on rock. In Tier 2, V = 1.2 × 0.6 × 1000 = 720 kip, which is twice that of the analysis.
document: fema310
building:
  building_type: C2
  performance_level: LS
  site_class: B
  Ss: 0.9 g
  S1: 0.45 g
  design_snow_load: 0 psf
  analysis_method: linear_static
  analysis_base_shear: 360 kip
  model_3d: yes
  stories:
    - {name: Ground, height: 12 ft, weight: 500 kip}
    - {name: Top, height: 10 ft, weight: 500 kip}

runs:
  - title: A roof just under half the lowest story above the stories
    inputs: {roof_height: 26.99 ft}
    values: [{id: W, where: 22 + 10 / 2 = 27, printed: 1000 kip}]

  - title: A roof half the lowest story above them
    inputs: {roof_height: 27 ft}
    values: [{id: W, where: 22 + 10 / 2 = 27, printed: unknown}]

  - title: Soft clay on its limit
    inputs: {soft_clay_thickness: 10 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: B}]

  - title: Soft clay past its limit, under class D
    inputs: {soft_clay_thickness: 10.01 ft, site_class: D}
    values: [{id: site, where: §3.5.2.3.1, printed: unknown}]

  - title: Soft clay past its limit, under class E
    inputs: {soft_clay_thickness: 10.01 ft, site_class: E}
    values: [{id: site, where: §3.5.2.3.1, printed: E}]

  - title: Soft clay on the limit of BCP 2007
    document: bcp2007
    inputs: {soft_clay_thickness: 3 m, zone: 2B, soil_profile: SD}
    values: [{id: Ca, where: §5.29.4, printed: 0.28}]

  - title: Soft clay past that limit
    document: bcp2007
    inputs: {soft_clay_thickness: 3.01 m, zone: 2B, soil_profile: SD}
    values: [{id: Ca, where: §5.29.4, printed: unknown}]

  - title: Force-controlled columns in Tier 2
    inputs: &columns
      actions:
        - {name: Concrete, component: concrete_column, kind: flexure, control: force, unit: kip_ft, dead: 0, live: 0,
           seismic: {x: 6, y: 0}, strength: 100, other_axis_ratio: 0.2, axial_ratio: 0.4}
        - {name: Steel, component: steel_column, kind: flexure, control: force, unit: kip_ft, dead: 0, live: 0,
           seismic: {x: 6, y: 0}, strength: 100, other_axis_ratio: 0.2, axial_ratio: -0.4}
    values:
      - {id: interaction_ratio, where: 6 × 2 / 1.2 / 100 + 0.2 + 0.4, printed: {Concrete: 0.300, Steel: 0.700}}

  - title: Force-controlled columns in FEMA 356
    document: fema356
    inputs: *columns
    given:
      QUF: {value: 10, reason: As in Tier 2.}
      kappa: {value: 0.75, reason: Little is known.}
    values:
      - {id: interaction_ratio, where: (0.1² + 0.2²) / 0.75² and 0.7 / 0.75, printed: {Concrete: 0.0889, Steel: 0.933}}

  - title: Columns at the load that crushes their concrete
    inputs:
      actions:
        - {name: Under, component: concrete_column, kind: flexure, behavior: flexure, axial_ratio: 0.849}
        - {name: Crushed, component: concrete_column, kind: flexure, behavior: flexure, axial_ratio: 0.85}
    values: [{id: action_may_yield, where: 0.85 Ag f'c, printed: {Under: yes, Crushed: no}}]

  - title: Periods against an oscillator of 2π √(386.09 / (386.09 × 39.478)) = 1 s
    document: dynamics
    values:
      - {id: period_suits, where: half, arguments: {period: 0.499 s, W: 386.09 kip, K: 39.478 kip/in}, printed: no}
      - {id: period_suits, where: half, arguments: {period: 0.501 s, W: 386.09 kip, K: 39.478 kip/in}, printed: yes}
      - {id: period_suits, where: twice, arguments: {period: 1.999 s, W: 386.09 kip, K: 39.478 kip/in}, printed: yes}
      - {id: period_suits, where: twice, arguments: {period: 2.001 s, W: 386.09 kip, K: 39.478 kip/in}, printed: no}
