# Chapter 12 is a proposed number. The code has no such chapter, and a committee would assign its own.
format: 1
title: Existing buildings in BCP 2007, by ASCE 31-03
proposer: >
  None; it has not been put to a committee. It encodes the first two recommendations of M. H. S. Virk (MS thesis,
  NUST, 2010). A model drafted the clauses.
status: draft
summary: >
  The seismic provisions of the Building Code of Pakistan (BCP 2007) are written for new buildings. A new chapter, whose
  number is provisional, adopts the three tiers of ASCE 31-03 for existing ones. It requires a Tier 1 screening,
  supervised by the building authority, of every building from before 2007. That much is Virk's recommendation. The rest
  is this proposal's own: chiefly, a building without a study of its site takes its earthquake from the code's zone and
  soil profile, so that a whole city can be screened. The impact study compares the chapter with ASCE 31-03 used alone.
  Neither document was read first-hand, so values marked as recalled need checking, and the code's 2021 edition is not
  considered. The proposal after the New Zealand draft is an alternative to this one.
rules: bcp2007-existing
examples: [rawalpindi-flats, islamabad-tower, infilled-frame, brick-house]

changes:
  - add: bcp2007_existing
    document:
      name: BCP 2007 Chapter 12
      title: Evaluation of existing buildings
      note: Tier 1 screens a building by checklists and quick checks, and Tier 2 checks its members by linear analysis.
      adopts:
        - {document: asce31, clause: §12.4 (proposed), evidence: primary}
      not_encoded:
        - what: Whatever is not encoded of ASCE 31-03.
          harmless: The chapter's rulesets extend the standard's, and so keep all their open items.
        - what: Time limits for screening, and what an owner must do about a building that fails. Virk recommends none.
          harmless: They follow from a verdict, and no verdict rests on them.
    reason: >
      Virk compares ASCE 31-03 with the New Zealand draft and Eurocode 8, and finds that it suits Pakistan best. It
      covers mixed structural systems, and its first tier is quantitative and quick.

  # Scope

  - add: bcp2007_existing.voluntary_screening
    input:
      title: Screen the building although it dates from 2007 or later
      type: yes-no
      default: no
    reason: A later building may not have been built to the code, and its owner may want it screened.

  - add: bcp2007_existing.tier1_required
    provision:
      title: Tier 1 screening is required
      clause: §12.1.1 (proposed)
      evidence: secondary
      source: Virk (2010), Chapter 6, recommendation 2
      type: yes-no
      description: Every building from before 2007 is screened.
      interpretation: This proposal's own reading is that a building whose year is not known is screened too.
      formula: presumed(year_built < 2007) or voluntary_screening
    reason: Virk's second recommendation. Buildings from before the code were not designed to its seismic provisions.

  - add: bcp2007_existing.benchmark
    provision:
      title: The structure is exempt from screening
      clause: §12.1.2 (proposed)
      replaces: asce31.benchmark
      arguments:
        system: {title: Building type, like: building_type}
      description: Only a building that needs no screening is exempt. The benchmark codes of ASCE 31-03 do not count.
      formula: not tier1_required
    reason: >
      ASCE 31-03 exempts buildings designed to certain American codes, some from the 1970s. Virk's recommendation
      makes no exception.

  - replace: bcp2007_existing.checklists
    was: a6269e8d
    provision:
      clause: §12.1.3 (proposed)
      description: The checklists depend on the seismicity, and on the level, Life Safety or Immediate Occupancy.
      applies: tier1_required
    reason: The table is that of ASCE 31-03. A building that needs no screening needs no checklist.

  - add: bcp2007_existing.authority_supervision
    provision:
      title: Supervision
      clause: §12.2.1 (proposed)
      evidence: secondary
      source: Virk (2010), Chapter 6, recommendation 2
      answers: [C, NC]
      judgement: The building authority supervises the screening.
    reason: Virk's second recommendation.

  - add: bcp2007_existing.built_to_bcp2007
    provision:
      title: Later buildings
      clause: §12.2.2 (proposed)
      follow_up: Tier 1, with voluntary_screening
      answers: [C, NC]
      judgement: A building that is not screened has records which show that it was designed and built to this code.
    reason: This proposal's own. A date alone does not show that a building is safe.

  - add: bcp2007_existing.known_faults_designed_for
    provision:
      title: Known irregularities of a later building
      clause: §12.2.2 (proposed)
      follow_up: Tier 1, with voluntary_screening
      answers: [C, NC]
      applies: >
        shown(or_else(not vertical_discontinuities, no)) or shown(or_else(any(not all(captive_columns over direction)), no))
        or shown(any(any(not stated(strength) and or_else(not weak_story, no)
                         or not basement and wall_area = 0 and or_else(above(wall_area) > 0, no)) over direction))
      judgement: >
        The records show that the design allowed for the weak story, captive columns or interrupted walls and columns
        that the file reports.
    reason: This proposal's own. The code allows these only with further design, which a general record does not show.

  - add: bcp2007_existing.screened_first
    provision:
      title: Screening comes before the higher tiers
      clause: §12.2.3 (proposed)
      check: tier1_required or unknown("a later building takes a higher tier only with voluntary_screening")
    reason: This proposal's own. The higher tiers take up the deficiencies that screening finds.

  # Hazard

  - add: bcp2007_existing.hazard_source
    provision:
      title: Source of the earthquake
      clause: §12.3.1 (proposed)
      choices: {site_values: Spectral accelerations of the site, zone_and_soil: Zone and soil profile}
      description: >
        The earthquake comes from the site's spectral accelerations where either is stated, and then both are needed.
        Otherwise it comes from the seismic zone and the soil profile.
      formula: if stated(Ss) or stated(S1) then site_values else zone_and_soil
    reason: >
      This proposal's own. ASCE 31-03 needs mapped spectral accelerations, which BCP 2007 lacks. Virk takes them from a
      study of the site, and recommends that the country be mapped. Until it is, most buildings have only a zone.

  - add: bcp2007_existing.site
    provision:
      title: Site class
      clause: §12.3.2 (proposed)
      replaces: asce31.site
      like: site_class
      description: The site class follows the soil profile. Where both are stated, they must agree.
      table:
        columns: bcp2007.soil_profile
        grid: |
          SA | SB | SC | SD | SE | SF
          A  | B  | C  | D  | E  | F
      requires:
        - that: presumed(bcp2007.profile_by_class = bcp2007.soil_profile)
          because: the site class and the soil profile disagree
        - that: presumed(asce31.site >= A)
          because: ASCE 31-03 refuses the site class
      agrees:
        - {with: asce31.measured_class, lenient: lower, from: the soil data}
        - with: >
            if bcp2007.soil_profile = SE and Ss > 0.75 g and presumed(soft_clay_thickness <= 10 ft)
            then asce31.measured_class else not_applicable
          lenient: higher
          from: the soil data
    reason: This proposal's own. The code's soil profiles are defined as the standard's site classes are.

  - add: bcp2007_existing.SDS
    provision:
      title: Design spectral acceleration at short periods
      clause: §12.3.3 (proposed)
      replaces: asce31.SDS
      symbol: S_DS
      unit: g
      range: more than 0 g and at most 6 g
      description: The value from the zone and soil is this proposal's own. It is in neither ASCE 31-03 nor Virk (2010).
      requires: &ordinary_soil
        - {that: site != F, because: soil profile SF needs a site-specific study of its soil and response}
      interpretation: A rarer earthquake is no weaker, so Ss is at least 2.5 times the zone's least ground acceleration.
      agrees: [{with: 2 / 3 * Fa * 2.5 * bcp2007.least_acceleration, lenient: lower, from: the least shaking of the zone}]
      cases:
        - {when: hazard_source = site_values, then: 2 / 3 * Fa * Ss}
        - otherwise: 2.5 * bcp2007.Ca * 1 g
    reason: >
      This proposal's own. The plateau of the code's spectrum is 2.5 Ca, so an existing building is screened for the
      earthquake of a new one. That has a 10% chance in 50 years, where the standard takes two thirds of a rarer one.

  - add: bcp2007_existing.SD1
    provision:
      title: Design spectral acceleration at one second
      clause: §12.3.4 (proposed)
      replaces: asce31.SD1
      symbol: S_D1
      unit: g
      range: more than 0 g and at most 6 g
      description: The value from the zone and soil is this proposal's own. It is in neither ASCE 31-03 nor Virk (2010).
      requires: *ordinary_soil
      interpretation: S1 is at least a fifth of the least Ss that suits the zone.
      agrees: [{with: 2 / 3 * Fv * 0.5 * bcp2007.least_acceleration, lenient: lower, from: the least shaking of the zone}]
      cases:
        - {when: hazard_source = site_values, then: 2 / 3 * Fv * S1}
        - otherwise: bcp2007.Cv * 1 g
    reason: >
      This proposal's own. The code's spectrum is Cv at one second. The two sources can differ widely: Virk's site in
      Islamabad has 0.22 g, and its zone and soil give 0.40 g. The committee may wish to set a higher floor.

  - replace: bcp2007_existing.Fa
    was: cd854d70
    provision: {clause: §12.3.5 (proposed), applies: hazard_source = site_values}
    reason: The table is that of ASCE 31-03. It serves site values only, since Ca already allows for the soil.

  - replace: bcp2007_existing.Fv
    was: c3f73aa1
    provision: {clause: §12.3.6 (proposed), applies: hazard_source = site_values}
    reason: The table is that of ASCE 31-03. It serves site values only, since Cv already allows for the soil.

  # Tier 3 has a document of its own, as in ASCE 31-03, since it takes its analysis from FEMA 356.

  - add: bcp2007_existing_tier3
    document:
      name: BCP 2007 Chapter 12, Tier 3
      title: Detailed evaluation of existing buildings
      note: It runs a procedure of FEMA 356 at three quarters of the chapter's earthquake.
      adopts:
        - {document: asce31_tier3, clause: §12.5 (proposed), evidence: primary}
    reason: A building that fails Tier 2 may still pass a detailed evaluation, as Virk's first case study does.

  - add: bcp2007_existing_tier3.site
    provision:
      title: Site class in Tier 3
      clause: §12.5.1 (proposed)
      replaces: asce31_tier3.site
      like: site_class
      description: Tier 3 takes the site class of §12.3.2.
      formula: bcp2007_existing.site
    reason: All three tiers have one site.

  - add: bcp2007_existing_tier3.SXS
    provision:
      title: Spectral acceleration at short periods in Tier 3
      clause: §12.5.2 (proposed)
      replaces: asce31_tier3.SXS
      symbol: S_XS
      unit: g
      description: Tier 3 takes the acceleration of §12.3.3.
      formula: bcp2007_existing.SDS
      given_within: {at_least: site_specific_floor * bcp2007_existing.SDS}
    reason: All three tiers have one earthquake.

  - add: bcp2007_existing_tier3.SX1
    provision:
      title: Spectral acceleration at one second in Tier 3
      clause: §12.5.3 (proposed)
      replaces: asce31_tier3.SX1
      symbol: S_X1
      unit: g
      description: Tier 3 takes the acceleration of §12.3.4.
      formula: bcp2007_existing.SD1
      given_within: {at_least: site_specific_floor * bcp2007_existing.SD1}
    reason: All three tiers have one earthquake.

  - replace: bcp2007_existing_tier3.spectrum_at
    was: a7ecf93f
    provision:
      clause: §12.5.4 (proposed)
      description: Tier 3 takes three quarters of the spectrum that §12.3.3 and §12.3.4 define.
      formula: demand_factor * bcp2007_existing.spectrum_at(period)
    reason: The standard's factor of 0.75 applies to the chapter's spectrum.

  # Procedures

  - add: bcp2007-existing
    ruleset:
      title: BCP 2007 proposed Chapter 12, Tier 1 screening
      document: bcp2007_existing
      description: Screens a building from before 2007 by the checklists and quick checks of ASCE 31-03.
      extends: asce31-tier1
      without: [benchmark_frames, benchmark_wood]
      next: bcp2007-existing-tier2
      basis: [tier1_required, hazard_source]
      steps:
        supervision:
          title: Buildings that are screened
          clause: §12.2.1 (proposed)
          when: tier1_required
          checks: [authority_supervision]
        later_buildings:
          title: Buildings that are not screened
          clause: §12.2.2 (proposed)
          when: not tier1_required
          checks: [built_to_bcp2007, known_faults_designed_for]
          where_stated:
            [load_path, concrete_deterioration, steel_deterioration, wood_deterioration, liquefaction, slope_failure,
             fault_rupture, foundation_performance, wall_anchorage, bcp2007.concrete_suits_code]
        later_deficiencies:
          title: Deficiencies of a later building under the code
          clause: §12.2.2 (proposed)
          when: not tier1_required
          carries: bcp2007-static
        further_evaluation:
          title: Need for further evaluation
          clause: §12.4 (proposed)
          when: tier1_required
          checks: [tier1_sufficient]
    reason: Virk's first recommendation. Screening finds the buildings that need an analysis.

  - add: bcp2007-existing-tier2
    ruleset:
      title: BCP 2007 proposed Chapter 12, Tier 2 evaluation
      document: bcp2007_existing
      description: Checks the members of a building that fails Tier 1.
      extends: asce31-tier2
      next: bcp2007-existing-tier3
      basis: [hazard_source]
      steps:
        screening: {title: Screening, clause: §12.2.3 (proposed), checks: [screened_first]}
        earlier: {title: Deficiencies that Tier 1 finds, clause: §12.4 (proposed), carries: bcp2007-existing}
    reason: Virk's first recommendation. An analysis may clear a deficiency that screening finds.

  - add: bcp2007-existing-tier3
    ruleset:
      title: BCP 2007 proposed Chapter 12, Tier 3 evaluation
      document: bcp2007_existing_tier3
      description: Evaluates in detail a building that fails Tier 2.
      extends: asce31-tier3
      basis: [bcp2007_existing.hazard_source]
      steps:
        screening: {title: Screening, clause: §12.2.3 (proposed), checks: [bcp2007_existing.screened_first]}
        earlier: {title: Deficiencies that Tier 1 finds, clause: §12.5 (proposed), carries: bcp2007-existing}
    reason: Virk's first recommendation. It allows a nonlinear analysis.
