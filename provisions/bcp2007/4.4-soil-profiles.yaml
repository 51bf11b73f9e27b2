format: 1
evidence: recalled
source: The values of UBC-97, as the Pressure Vessel Design Manual quotes them

inputs:
  soil_profile:
    title: Soil profile type
    worse: higher
    description: Leave it out to have it found from the site class or the soil data, as averages over the top 30 m.
    ordered: yes
    choices:
      SA: Hard rock
      SB: Rock
      SC: Very dense soil or soft rock
      SD: Stiff soil
      SE: Soft soil
      SF: Soil that needs a site study
    default: profile_from_site
    agrees:
      - {with: profile_by_class, lenient: lower, from: the site class}
      - {with: least_profile, lenient: lower, from: the soil data}
    asked_early: 2

  soil_not_investigated:
    title: The soil has not been investigated, and nothing suggests that it is soft
    type: yes-no
    default: no

provisions:
  profile_by_class:
    title: Soil profile type of a site class
    clause: §4.4 (UBC-97 Table 16-J)
    choices: [SA, SB, SC, SD, SE, SF]
    ordered: yes
    interpretation: The site classes of the later American codes have the same definitions.
    table:
      columns: site_class
      grid: |
        A  | B  | C  | D  | E  | F
        SA | SB | SC | SD | SE | SF

  profile_by_velocity:
    title: Soil profile type by shear wave velocity
    clause: §4.4 (UBC-97 Table 16-J)
    like: profile_by_class
    interpretation: A value that two ranges share takes the softer type.
    table:
      rows: shear_wave_velocity
      grid: |
        shear wave velocity                    | type
        more than 1500 m/s                     | SA
        more than 760 m/s and at most 1500 m/s | SB
        more than 360 m/s and at most 760 m/s  | SC
        at least 180 m/s and at most 360 m/s   | SD
        less than 180 m/s                      | SE

  profile_by_blow_count:
    title: Soil profile type by blow count
    clause: §4.4 (UBC-97 Table 16-J)
    like: profile_by_class
    table:
      rows: blow_count
      grid: |
        blow count   | type
        more than 50 | SC
        15 to 50     | SD
        less than 15 | SE

  profile_by_strength:
    title: Soil profile type by undrained shear strength
    clause: §4.4 (UBC-97 Table 16-J)
    like: profile_by_class
    table:
      rows: undrained_shear_strength
      grid: |
        undrained shear strength | type
        more than 100 kPa        | SC
        50 kPa to 100 kPa        | SD
        less than 50 kPa         | SE

  profile_by_measures:
    title: Soil profile type by the measures that there are
    clause: §4.4 (UBC-97 §1636)
    like: profile_by_class
    interpretation: A measured velocity is preferred. Without one, the softer type of the other two measures holds.
    formula: >
      first_known(profile_by_velocity,
                  max(first_known(profile_by_blow_count, profile_by_strength),
                      first_known(profile_by_strength, profile_by_blow_count)))

  profile_from_soil:
    title: Soil profile type from the soil data
    clause: §4.4 (UBC-97 §1636)
    like: profile_by_class
    cases:
      - when: special_soils or soft_clay_thickness > 120 ft
        then: SF
      - when: soft_clay_thickness > 3 m
        then: SE
      - otherwise: profile_by_measures

  least_profile:
    title: Firmest soil profile type that the stated soil data allow
    clause: §4.4 (UBC-97 §1636)
    evidence: device
    like: profile_by_class
    description: It asks for nothing.
    cases:
      - when: shown(special_soils or soft_clay_thickness > 120 ft)
        then: SF
      - when: shown(soft_clay_thickness > 3 m)
        then: SE
      - otherwise: first_known(profile_by_measures, SA)

  described_profile:
    title: Softest soil profile type that the site class and the soil data show
    clause: §4.4 (UBC-97 Table 16-J)
    evidence: device
    like: profile_by_class
    formula: max(least_profile, first_known(profile_by_class, SA))

  assumed_profile:
    title: Soil profile type of a site that has not been investigated
    clause: §5.29.3 (UBC-97 §1629.3, §1630.2.3)
    like: profile_by_class
    formula: max(least_profile, if static_method = simplified and not high_zone then SE else SD)

  profile_from_site:
    title: Soil profile type from what is known of the site
    clause: §5.29.3 (UBC-97 §1629.3)
    like: profile_by_class
    interpretation: Type SD is assumed only where the engineer says that the soil has not been investigated.
    cases:
      - when: soil_not_investigated
        then: first_known(profile_by_class, first_known(profile_from_soil, assumed_profile))
      - otherwise: first_known(profile_by_class, profile_from_soil)
