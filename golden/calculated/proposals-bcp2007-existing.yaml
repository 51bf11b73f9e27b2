format: 1
title: The proposed BCP chapter on existing buildings
publication: None. A model worked the values out apart from the engine.
origin: calculated
amend: bcp2007-existing-buildings
document: bcp2007_existing

runs:
  - title: A place and a soil profile
    note: Zone 2B on soil SD has Ca = 0.28 and Cv = 0.40. V = 1.0 x 0.70 x 5450 kN.
    building: rawalpindi-flats
    values:
      - {id: hazard_source, where: §12.3.1, printed: zone_and_soil}
      - {id: site, where: §12.3.2, printed: D}
      - {id: SDS, where: §12.3.3, printed: 0.7000 g}
      - {id: SD1, where: §12.3.4, printed: 0.4000 g}
      - {id: Fa, where: §12.3.5, printed: not applicable}
      - {id: Fv, where: §12.3.6, printed: not applicable}
      - {id: V, where: §12.4, printed: 3815.0 kN}

  - title: Zone 4, near a fault
    note: Na = 1.2 and Nv = 1.6, so SDS = 2.5 x 0.40 x 1.2 and SD1 = 0.56 x 1.6.
    inputs: {zone: 4, soil_profile: SC, source_type: A, source_distance: 5 km}
    values:
      - {id: site, where: §12.3.2, printed: C}
      - {id: SDS, where: §12.3.3, printed: 1.2000 g}
      - {id: SD1, where: §12.3.4, printed: 0.8960 g}

  - title: Zone 1 on hard rock
    inputs: {zone: 1, soil_profile: SA}
    values:
      - {id: site, where: §12.3.2, printed: A}
      - {id: SDS, where: §12.3.3, printed: 0.1500 g}
      - {id: SD1, where: §12.3.4, printed: 0.0600 g}
      - {id: seismicity, where: §12.4, printed: low}

  - title: Site values take the place of the zone
    note: Fa = 1.18 and Fv = 2.2, so SDS = 2 / 3 x 1.18 x 0.8 and SD1 = 2 / 3 x 2.2 x 0.15.
    inputs: {place: Islamabad, soil_profile: SD, Ss: 0.8 g, S1: 0.15 g}
    values:
      - {id: hazard_source, where: §12.3.1, printed: site_values}
      - {id: SDS, where: §12.3.3, printed: 0.6293 g}
      - {id: SD1, where: §12.3.4, printed: 0.2200 g}

  - {title: Rock, inputs: {soil_profile: SB}, values: [{id: site, where: §12.3.2, printed: B}]}
  - {title: Soft soil, inputs: {soil_profile: SE}, values: [{id: site, where: §12.3.2, printed: E}]}
  - {title: Special soil, inputs: {soil_profile: SF}, values: [{id: site, where: §12.3.2, printed: F}]}
  - {title: Built in 2006, inputs: {year_built: 2006}, values: [{id: tier1_required, where: §12.1.1, printed: yes}]}
  - {title: Built in 2007, inputs: {year_built: 2007}, values: [{id: tier1_required, where: §12.1.1, printed: no}]}

  - title: Tier 3
    note: The spectrum is 0.75 x 0.70 g on the plateau, and 0.75 x 0.40 g / 2 at 2 s.
    document: bcp2007_existing_tier3
    inputs: {zone: 2B, soil_profile: SD}
    values:
      - {id: site, where: §12.5.1, printed: D}
      - {id: SXS, where: §12.5.2, printed: 0.7000 g}
      - {id: SX1, where: §12.5.3, printed: 0.4000 g}
      - {id: spectrum_at, where: §12.5.4, arguments: {period: 0.3 s}, printed: 0.5250 g}
      - {id: spectrum_at, where: §12.5.4, arguments: {period: 2 s}, printed: 0.1500 g}
