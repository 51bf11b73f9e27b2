format: 1
title: BCP 2007 seismic coefficients and near-source factors
publication: None. A model worked the values out apart from the engine.
origin: calculated
note: >
  The table cells are a second transcription of the UBC-97 values. In zone 4, Ca is multiplied by Na and Cv by Nv.
  Numbers such as §1630, Table 16-N and Eq. 30-7 are those of UBC-97.
document: bcp2007

runs:
  - title: Zone 1, soil SA
    inputs: {zone: 1, soil_profile: SA}
    values:
      - {id: Ca, where: Table 16-Q, printed: 0.0600}
      - {id: Cv, where: Table 16-R, printed: 0.0600}
      - {id: Z, where: Table 16-I, printed: 0.0750}
  - title: Zone 2A, soil SA
    inputs: {zone: 2A, soil_profile: SA}
    values:
      - {id: Ca, where: Table 16-Q, printed: 0.1200}
      - {id: Cv, where: Table 16-R, printed: 0.1200}
      - {id: Z, where: Table 16-I, printed: 0.1500}
  - title: Zone 2B, soil SA
    inputs: {zone: 2B, soil_profile: SA}
    values:
      - {id: Ca, where: Table 16-Q, printed: 0.1600}
      - {id: Cv, where: Table 16-R, printed: 0.1600}
      - {id: Z, where: Table 16-I, printed: 0.2000}
  - title: Zone 3, soil SA
    inputs: {zone: 3, soil_profile: SA}
    values:
      - {id: Ca, where: Table 16-Q, printed: 0.2400}
      - {id: Cv, where: Table 16-R, printed: 0.2400}
      - {id: Z, where: Table 16-I, printed: 0.3000}
  - title: Zone 4, soil SA
    inputs: {zone: 4, soil_profile: SA, source_type: A, source_distance: 5 km}
    values:
      - {id: Ca, where: Table 16-Q, printed: 0.3840}
      - {id: Cv, where: Table 16-R, printed: 0.5120}
      - {id: Z, where: Table 16-I, printed: 0.4000}
  - title: Zone 1, soil SB
    inputs: {zone: 1, soil_profile: SB}
    values: [{id: Ca, where: Table 16-Q, printed: 0.0800}, {id: Cv, where: Table 16-R, printed: 0.0800}]
  - title: Zone 2A, soil SB
    inputs: {zone: 2A, soil_profile: SB}
    values: [{id: Ca, where: Table 16-Q, printed: 0.1500}, {id: Cv, where: Table 16-R, printed: 0.1500}]
  - title: Zone 2B, soil SB
    inputs: {zone: 2B, soil_profile: SB}
    values: [{id: Ca, where: Table 16-Q, printed: 0.2000}, {id: Cv, where: Table 16-R, printed: 0.2000}]
  - title: Zone 3, soil SB
    inputs: {zone: 3, soil_profile: SB}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3000}, {id: Cv, where: Table 16-R, printed: 0.3000}]
  - title: Zone 4, soil SB
    inputs: {zone: 4, soil_profile: SB, source_type: A, source_distance: 5 km}
    values: [{id: Ca, where: Table 16-Q, printed: 0.4800}, {id: Cv, where: Table 16-R, printed: 0.6400}]
  - title: Zone 1, soil SC
    inputs: {zone: 1, soil_profile: SC}
    values: [{id: Ca, where: Table 16-Q, printed: 0.0900}, {id: Cv, where: Table 16-R, printed: 0.1300}]
  - title: Zone 2A, soil SC
    inputs: {zone: 2A, soil_profile: SC}
    values: [{id: Ca, where: Table 16-Q, printed: 0.1800}, {id: Cv, where: Table 16-R, printed: 0.2500}]
  - title: Zone 2B, soil SC
    inputs: {zone: 2B, soil_profile: SC}
    values: [{id: Ca, where: Table 16-Q, printed: 0.2400}, {id: Cv, where: Table 16-R, printed: 0.3200}]
  - title: Zone 3, soil SC
    inputs: {zone: 3, soil_profile: SC}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3300}, {id: Cv, where: Table 16-R, printed: 0.4500}]
  - title: Zone 4, soil SC
    inputs: {zone: 4, soil_profile: SC, source_type: A, source_distance: 5 km}
    values: [{id: Ca, where: Table 16-Q, printed: 0.4800}, {id: Cv, where: Table 16-R, printed: 0.8960}]
  - title: Zone 1, soil SD
    inputs: {zone: 1, soil_profile: SD}
    values: [{id: Ca, where: Table 16-Q, printed: 0.1200}, {id: Cv, where: Table 16-R, printed: 0.1800}]
  - title: Zone 2A, soil SD
    inputs: {zone: 2A, soil_profile: SD}
    values: [{id: Ca, where: Table 16-Q, printed: 0.2200}, {id: Cv, where: Table 16-R, printed: 0.3200}]
  - title: Zone 2B, soil SD
    inputs: {zone: 2B, soil_profile: SD}
    values: [{id: Ca, where: Table 16-Q, printed: 0.2800}, {id: Cv, where: Table 16-R, printed: 0.4000}]
  - title: Zone 3, soil SD
    inputs: {zone: 3, soil_profile: SD}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3600}, {id: Cv, where: Table 16-R, printed: 0.5400}]
  - title: Zone 4, soil SD
    inputs: {zone: 4, soil_profile: SD, source_type: A, source_distance: 5 km}
    values: [{id: Ca, where: Table 16-Q, printed: 0.5280}, {id: Cv, where: Table 16-R, printed: 1.0240}]
  - title: Zone 1, soil SE
    inputs: {zone: 1, soil_profile: SE}
    values: [{id: Ca, where: Table 16-Q, printed: 0.1900}, {id: Cv, where: Table 16-R, printed: 0.2600}]
  - title: Zone 2A, soil SE
    inputs: {zone: 2A, soil_profile: SE}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3000}, {id: Cv, where: Table 16-R, printed: 0.5000}]
  - title: Zone 2B, soil SE
    inputs: {zone: 2B, soil_profile: SE}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3400}, {id: Cv, where: Table 16-R, printed: 0.6400}]
  - title: Zone 3, soil SE
    inputs: {zone: 3, soil_profile: SE}
    values: [{id: Ca, where: Table 16-Q, printed: 0.3600}, {id: Cv, where: Table 16-R, printed: 0.8400}]
  - title: Zone 4, soil SE
    inputs: {zone: 4, soil_profile: SE, source_type: A, source_distance: 5 km}
    values: [{id: Ca, where: Table 16-Q, printed: 0.4320}, {id: Cv, where: Table 16-R, printed: 1.5360}]
  - title: Soil SF has no coefficients
    inputs: {zone: 3, soil_profile: SF}
    values: [{id: Ca, where: Table 16-Q, printed: unknown}, {id: Cv, where: Table 16-R, printed: unknown}]
  - title: Source A at 1 km
    inputs: {zone: 4, source_type: A, source_distance: 1 km}
    values: [{id: Na, where: Table 16-S, printed: 1.5000}, {id: Nv, where: Table 16-T, printed: 2.0000}]
  - title: Source A at 3.5 km
    inputs: {zone: 4, source_type: A, source_distance: 3.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.3500}, {id: Nv, where: Table 16-T, printed: 1.8000}]
  - title: Source A at 7.5 km
    inputs: {zone: 4, source_type: A, source_distance: 7.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.1000}, {id: Nv, where: Table 16-T, printed: 1.4000}]
  - title: Source A at 12.5 km
    inputs: {zone: 4, source_type: A, source_distance: 12.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.1000}]
  - title: Source A at 20 km
    inputs: {zone: 4, source_type: A, source_distance: 20 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.0000}]
  - title: Source B at 1 km
    inputs: {zone: 4, source_type: B, source_distance: 1 km}
    values: [{id: Na, where: Table 16-S, printed: 1.3000}, {id: Nv, where: Table 16-T, printed: 1.6000}]
  - title: Source B at 3.5 km
    inputs: {zone: 4, source_type: B, source_distance: 3.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.1500}, {id: Nv, where: Table 16-T, printed: 1.4000}]
  - title: Source B at 7.5 km
    inputs: {zone: 4, source_type: B, source_distance: 7.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.1000}]
  - title: Source B at 12.5 km
    inputs: {zone: 4, source_type: B, source_distance: 12.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.0000}]
  - title: Source B at 20 km
    inputs: {zone: 4, source_type: B, source_distance: 20 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.0000}]
  - title: Source C at 3.5 km
    inputs: {zone: 4, source_type: C, source_distance: 3.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.0000}]
  - title: Source C at 12.5 km
    inputs: {zone: 4, source_type: C, source_distance: 12.5 km}
    values: [{id: Na, where: Table 16-S, printed: 1.0000}, {id: Nv, where: Table 16-T, printed: 1.0000}]
  - title: Magnitude 7, slipping 5 mm a year
    inputs: {source_magnitude: 7, source_slip: 5 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: A}]
  - title: Magnitude 6.99, slipping 5 mm a year
    inputs: {source_magnitude: 6.99, source_slip: 5 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: B}]
  - title: Magnitude 7, slipping 4.99 mm a year
    inputs: {source_magnitude: 7, source_slip: 4.99 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: B}]
  - title: Magnitude 6.49, slipping 2 mm a year
    inputs: {source_magnitude: 6.49, source_slip: 2 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: C}]
  - title: Magnitude 6.5, slipping 2 mm a year
    inputs: {source_magnitude: 6.5, source_slip: 2 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: B}]
  - title: Magnitude 6.49, slipping 2.01 mm a year
    inputs: {source_magnitude: 6.49, source_slip: 2.01 mm}
    values: [{id: type_of_fault, where: Table 16-U, printed: B}]
  - title: Na at its optional limit, so Ca is 0.44 x 1.1
    inputs:
      zone: 4
      soil_profile: SD
      source_type: A
      source_distance: 2 km
      limit_near_source_factor: yes
      structural_system: concrete_SMRF
    given: {rho: {value: 1, reason: Assumed}, has_severe_irregularity: {value: no, reason: Assumed}}
    values: [{id: Ca, where: §1629.4.2, printed: 0.4840}, {id: Cv, where: §1629.4.2, printed: 1.2800}]
  - title: No limit on Na on soft soil
    inputs:
      zone: 4
      soil_profile: SE
      source_type: A
      source_distance: 2 km
      limit_near_source_factor: yes
      structural_system: concrete_SMRF
    given: {rho: {value: 1, reason: Assumed}, has_severe_irregularity: {value: no, reason: Assumed}}
    values: [{id: Ca, where: §1629.4.2, printed: unknown}]
  - title: No limit on Na with an ordinary frame
    inputs:
      zone: 4
      soil_profile: SD
      source_type: A
      source_distance: 2 km
      limit_near_source_factor: yes
      structural_system: steel_OMRF
    given: {rho: {value: 1, reason: Assumed}, has_severe_irregularity: {value: no, reason: Assumed}}
    values: [{id: Ca, where: §1629.4.2, printed: unknown}]
  - title: No limit on Na without redundancy
    inputs:
      zone: 4
      soil_profile: SD
      source_type: A
      source_distance: 2 km
      limit_near_source_factor: yes
      structural_system: concrete_SMRF
    given: {rho: {value: 1.01, reason: Assumed}, has_severe_irregularity: {value: no, reason: Assumed}}
    values: [{id: Ca, where: §1629.4.2, printed: unknown}]
  - title: No limit on Na with an irregularity
    inputs:
      zone: 4
      soil_profile: SD
      source_type: A
      source_distance: 2 km
      limit_near_source_factor: yes
      structural_system: concrete_SMRF
    given: {rho: {value: 1, reason: Assumed}, has_severe_irregularity: {value: yes, reason: Assumed}}
    values: [{id: Ca, where: §1629.4.2, printed: unknown}]
