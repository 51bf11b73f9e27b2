format: 1
title: BCP 2007 zones, soil profiles, importance and spectrum
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  Each band is entered on its limit and just past it. Numbers such as §1630, Table 16-N and Eq. 30-7 are those of
  UBC-97.
document: bcp2007

runs:
  - title: Lahore
    inputs: {place: Lahore}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2A}]
  - title: Faisalabad
    inputs: {place: Faisalabad}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2A}]
  - title: Multan
    inputs: {place: Multan}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2A}]
  - title: Bahawalpur
    inputs: {place: Bahawalpur}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2A}]
  - title: Karachi
    inputs: {place: Karachi}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2B}]
  - title: Islamabad
    inputs: {place: Islamabad}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2B}]
  - title: Peshawar
    inputs: {place: Peshawar}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2B}]
  - title: Rawalpindi
    inputs: {place: Rawalpindi}
    values: [{id: zone_of_place, where: Table 2.2, printed: 2B}]
  - title: Quetta
    inputs: {place: Quetta}
    values: [{id: zone_of_place, where: Table 2.2, printed: 3}]
  - title: Murree
    inputs: {place: Murree}
    values: [{id: zone_of_place, where: Table 2.2, printed: 3}]
  - title: Kotli Sattian
    inputs: {place: Kotli_Sattian}
    values: [{id: zone_of_place, where: Table 2.2, printed: 3}]
  - title: Muzaffarabad
    inputs: {place: Muzaffarabad}
    values: [{id: zone_of_place, where: Table 2.2, printed: 4}]
  - title: Elsewhere
    inputs: {place: elsewhere}
    values: [{id: zone_of_place, where: Table 2.2, printed: unknown}]
  - title: Zones by acceleration
    values:
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.0499 g}, printed: unknown}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.05 g}, printed: 1}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.0799 g}, printed: 1}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.08 g}, printed: 2A}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.1599 g}, printed: 2A}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.16 g}, printed: 2B}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.2399 g}, printed: 2B}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.24 g}, printed: 3}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.32 g}, printed: 3}
      - {id: zone_of_acceleration, where: Table 2.1, arguments: {pga: 0.3201 g}, printed: 4}
  - title: Velocity 1501 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 1501 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SA}]
  - title: Velocity 1500 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 1500 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SB}]
  - title: Velocity 761 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 761 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SB}]
  - title: Velocity 760 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 760 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SC}]
  - title: Velocity 361 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 361 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SC}]
  - title: Velocity 360 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 360 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SD}]
  - title: Velocity 180 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 180 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SD}]
  - title: Velocity 179.9 m/s
    inputs: {special_soils: no, soft_clay_thickness: 3 m, shear_wave_velocity: 179.9 m/s}
    values: [{id: profile_from_site, where: Table 16-J, printed: SE}]
  - title: 50.1 blows and 100.1 kPa
    inputs: {blow_count: 50.1, undrained_shear_strength: 100.1 kPa}
    values:
      - {id: profile_by_blow_count, where: Table 16-J, printed: SC}
      - {id: profile_by_strength, where: Table 16-J, printed: SC}
  - title: 50 blows and 100 kPa
    inputs: {blow_count: 50, undrained_shear_strength: 100 kPa}
    values:
      - {id: profile_by_blow_count, where: Table 16-J, printed: SD}
      - {id: profile_by_strength, where: Table 16-J, printed: SD}
  - title: 15 blows and 50 kPa
    inputs: {blow_count: 15, undrained_shear_strength: 50 kPa}
    values:
      - {id: profile_by_blow_count, where: Table 16-J, printed: SD}
      - {id: profile_by_strength, where: Table 16-J, printed: SD}
  - title: 14.9 blows and 49.9 kPa
    inputs: {blow_count: 14.9, undrained_shear_strength: 49.9 kPa}
    values:
      - {id: profile_by_blow_count, where: Table 16-J, printed: SE}
      - {id: profile_by_strength, where: Table 16-J, printed: SE}
  - title: The softer of two measures
    inputs: {special_soils: no, soft_clay_thickness: 3 m, blow_count: 60, undrained_shear_strength: 40 kPa}
    values: [{id: profile_from_site, where: §1636, printed: SE}]
  - title: More than 3 m of soft clay
    inputs: {special_soils: no, soft_clay_thickness: 3.01 m, blow_count: 60}
    values: [{id: profile_from_site, where: §1636, printed: SE}]
  - title: Special soils
    inputs: {special_soils: yes}
    values: [{id: profile_from_site, where: §1636, printed: SF}, {id: assumed_profile, where: §1636, printed: SF}]
  - title: Site class A
    inputs: {site_class: A}
    values: [{id: profile_from_site, where: Table 16-J, printed: SA}]
  - title: Site class B
    inputs: {site_class: B}
    values: [{id: profile_from_site, where: Table 16-J, printed: SB}]
  - title: Site class C
    inputs: {site_class: C}
    values: [{id: profile_from_site, where: Table 16-J, printed: SC}]
  - title: Site class D
    inputs: {site_class: D}
    values: [{id: profile_from_site, where: Table 16-J, printed: SD}]
  - title: Site class E
    inputs: {site_class: E}
    values: [{id: profile_from_site, where: Table 16-J, printed: SE}]
  - title: Site class F
    inputs: {site_class: F}
    values: [{id: profile_from_site, where: Table 16-J, printed: SF}]
  - title: Soil not investigated, zone 2B, standard method
    inputs: {soil_not_investigated: yes, zone: 2B, static_method: standard}
    values: [{id: profile_from_site, where: §1629.3, printed: SD}]
  - title: Soil not investigated, zone 2B, simplified method
    inputs: {soil_not_investigated: yes, zone: 2B, static_method: simplified}
    values: [{id: profile_from_site, where: §1629.3, printed: SE}]
  - title: Soil not investigated, zone 3, simplified method
    inputs: {soil_not_investigated: yes, zone: 3, static_method: simplified}
    values: [{id: profile_from_site, where: §1629.3, printed: SD}]
  - title: Use group IIIE
    inputs: {use_group: IIIE}
    values:
      - {id: category_of_use_group, where: Table 16-K, printed: essential}
      - {id: I, where: Table 16-K, printed: 1.2500}
      - {id: Ip, where: Table 16-K, printed: 1.5000}
      - {id: ordinary_occupancy, where: Table 16-K, printed: no}
  - title: Use group IIIH
    inputs: {use_group: IIIH}
    values:
      - {id: category_of_use_group, where: Table 16-K, printed: hazardous}
      - {id: I, where: Table 16-K, printed: 1.2500}
      - {id: Ip, where: Table 16-K, printed: 1.5000}
      - {id: ordinary_occupancy, where: Table 16-K, printed: no}
  - title: Use group II
    inputs: {use_group: II}
    values:
      - {id: category_of_use_group, where: Table 16-K, printed: special}
      - {id: I, where: Table 16-K, printed: 1.0000}
      - {id: Ip, where: Table 16-K, printed: 1.0000}
      - {id: ordinary_occupancy, where: Table 16-K, printed: no}
  - title: Use group I
    inputs: {use_group: I}
    values:
      - {id: category_of_use_group, where: Table 16-K, printed: standard}
      - {id: I, where: Table 16-K, printed: 1.0000}
      - {id: Ip, where: Table 16-K, printed: 1.0000}
      - {id: ordinary_occupancy, where: Table 16-K, printed: yes}
  - title: Spectral acceleration of a building
    inputs: {zone: 3, soil_profile: SD}
    given: {T: {value: 1.2 s, reason: Assumed}}
    values: [{id: Sa, where: Figure 16-3, printed: 0.450000 g}]
  - title: Spectrum of zone 2B on soil SD
    inputs: {zone: 2B, soil_profile: SD}
    values:
      - {id: Ts, where: Figure 16-3, printed: 0.571429 s}
      - {id: T0, where: Figure 16-3, printed: 0.114286 s}
      - {id: spectrum_at, where: Figure 16-3, arguments: {period: 0 s}, printed: 0.280000 g}
      - {id: spectrum_at, where: Figure 16-3, arguments: {period: 0.05 s}, printed: 0.463750 g}
      - {id: spectrum_at, where: Figure 16-3, arguments: {period: 0.3 s}, printed: 0.700000 g}
      - {id: spectrum_at, where: Figure 16-3, arguments: {period: 0.6 s}, printed: 0.666667 g}
      - {id: spectrum_at, where: Figure 16-3, arguments: {period: 2 s}, printed: 0.200000 g}
