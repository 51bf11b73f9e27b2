format: 1
title: Site class, seismicity and the choice of checklists
publication: None. Worked out by a model, apart from the engine.
origin: calculated
note: >
  The directions x and y carry two cases of each run.
document: asce31

runs:
  - title: Shear wave velocity on and over 5000 ft/s
    inputs: {shear_wave_velocity: {x: 5000 ft/s, y: 5000.01 ft/s}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: B, y: A}}]

  - title: Shear wave velocity on and over 2500 ft/s
    inputs: {shear_wave_velocity: {x: 2500 ft/s, y: 2500.01 ft/s}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: C, y: B}}]

  - title: Shear wave velocity on and over 1200 ft/s
    inputs: {shear_wave_velocity: {x: 1200 ft/s, y: 1200.01 ft/s}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: D, y: C}}]

  - title: Shear wave velocity on and over 600 ft/s
    inputs: {shear_wave_velocity: {x: 600 ft/s, y: 600.01 ft/s}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: E, y: D}}]

  - title: Blow count on and over 50
    inputs: {blow_count: {x: 50, y: 50.01}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: D, y: C}}]

  - title: Blow count on and over 15
    inputs: {blow_count: {x: 15, y: 15.01}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: E, y: D}}]

  - title: Undrained shear strength on and over 2000 psf
    inputs: {undrained_shear_strength: {x: 2000 psf, y: 2000.01 psf}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: D, y: C}}]

  - title: Undrained shear strength on and over 1000 psf
    inputs: {undrained_shear_strength: {x: 1000 psf, y: 1000.01 psf}, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: E, y: D}}]

  - title: Soft clay on and over 10 ft
    inputs: {blow_count: 51, special_soils: no, soft_clay_thickness: {x: 10 ft, y: 10.01 ft}}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: C, y: E}}]

  - title: Special soils
    inputs: {blow_count: 51, special_soils: {x: no, y: yes}, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: {x: C, y: F}}]

  - title: A velocity comes before a blow count
    inputs: {shear_wave_velocity: 3000 ft/s, blow_count: 10, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: B}]

  - title: A blow count comes before a strength
    inputs: {undrained_shear_strength: 3000 psf, blow_count: 10, special_soils: no, soft_clay_thickness: 0 ft}
    values: [{id: site, where: §3.5.2.3.1, printed: E}]

  - title: SDS under and on 0.167 g
    inputs: {site_class: B, Ss: {x: 0.2504 g, y: 0.2505 g}, S1: {x: 0.05 g, y: 0.05 g}}
    values: [{id: seismicity, where: §2.5, printed: {x: low, y: moderate}}]

  - title: SDS under and on 0.5 g
    inputs: {site_class: B, Ss: {x: 0.7499 g, y: 0.75 g}, S1: {x: 0.05 g, y: 0.05 g}}
    values: [{id: seismicity, where: §2.5, printed: {x: moderate, y: high}}]

  - title: SD1 under and on 0.067 g
    inputs: {site_class: B, Ss: {x: 0.1 g, y: 0.1 g}, S1: {x: 0.1004 g, y: 0.1005 g}}
    values: [{id: seismicity, where: §2.5, printed: {x: low, y: moderate}}]

  - title: SD1 under and on 0.2 g
    inputs: {site_class: B, Ss: {x: 0.1 g, y: 0.1 g}, S1: {x: 0.2999 g, y: 0.3 g}}
    values: [{id: seismicity, where: §2.5, printed: {x: moderate, y: high}}]

  - title: Checklists in low seismicity
    inputs: {site_class: B, Ss: 0.1 g, S1: 0.05 g, performance_level: {x: LS, y: IO}}
    values: [{id: checklists, where: §3.3, printed: {x: low_seismicity, y: "basic, geologic, nonstructural"}}]

  - title: Checklists in moderate seismicity
    inputs: {site_class: B, Ss: 0.5 g, S1: 0.05 g, performance_level: {x: LS, y: IO}}
    values:
      - {id: checklists, where: §3.3, printed: {x: "basic, geologic, nonstructural",
         y: "basic, supplemental, geologic, nonstructural, supplemental_nonstructural"}}

  - title: Checklists in high seismicity
    inputs: {site_class: B, Ss: 1 g, S1: 0.05 g, performance_level: {x: LS, y: IO}}
    values:
      - {id: checklists, where: §3.3, printed: {x: "basic, supplemental, geologic, nonstructural",
         y: "basic, supplemental, geologic, nonstructural, supplemental_nonstructural"}}

  - title: The spectrum
    inputs: {site_class: D, Ss: 0.75 g, S1: 0.3 g}
    given: {T: {value: {x: 0.5 s, y: 1.2 s}, reason: Chosen.}}
    values:
      - {id: SDS, where: 2/3 × 1.2 × 0.75, printed: 0.6000 g}
      - {id: SD1, where: 2/3 × 1.8 × 0.3, printed: 0.3600 g}
      - {id: Sa, where: 0.36 / 1.2, printed: {x: 0.6000 g, y: 0.3000 g}}
      - {id: spectrum_at, arguments: {period: 0.599 s}, where: §3.5.2.3.1, printed: 0.6000 g}
      - {id: spectrum_at, arguments: {period: 0.601 s}, where: §3.5.2.3.1, printed: 0.5990 g}
      - {id: spectrum_at, arguments: {period: 2 s}, where: §3.5.2.3.1, printed: 0.1800 g}
