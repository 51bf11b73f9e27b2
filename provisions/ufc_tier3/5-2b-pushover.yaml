# What differs when Chapter 7's criteria for a pushover are held against the building as it stands.
format: 1
evidence: primary

provisions:
  demand_factor:
    title: Share of the spectrum from which Tier 3 finds the target displacement
    clause: §5-2b(3)
    symbol: f_e
    range: 0.75 to 1
    interpretation: A building in group I that is held to more than Life Safety takes the whole spectrum.
    given_within: {at_least: "if ufc.group = I and performance = LS then 0.75 else 1"}
    formula: if ufc.group = I and performance = LS then 0.75 else 1

  spectrum_at:
    title: Spectral acceleration for the target displacement, at any period
    clause: §5-2b(3)
    replaces: ufc_rehab.spectrum_at
    unit: g
    arguments:
      period: {title: Period, unit: s}
    interpretation: The strength ratio R follows the reduced spectrum. Walls and diaphragms keep the whole earthquake.
    formula: demand_factor * ufc_rehab.spectrum_at(period)

  diaphragm_shear:
    title: Shear in the diaphragm along its support, under the whole earthquake
    clause: §5-2b(3)
    replaces: ufc_rehab.diaphragm_shear
    symbol: v_u
    unit: plf
    formula: ufc_rehab.diaphragm_shear

  action_kappa:
    title: Knowledge factor of the component
    clause: §5-2b(3), §7-2f(5)(d)3
    replaces: ufc_rehab.action_kappa
    symbol: kappa
    range: 0.5 to 1
    description: In an evaluation every component is an existing one.
    given_within: {at_most: "first_known(kappa, 1)"}
    formula: kappa

  components_present:
    title: The table holds member actions
    clause: §5-2b(3)
    replaces: ufc_rehab.components_present
    evidence: device
    requires:
      - {that: has_actions, because: no component is checked; list the member actions at the target displacement}
      - {that: fema273.components_present, because: the stories or their primary components are not all listed}
    check: yes

  components_complete:
    title: The table of actions covers the whole building
    clause: §5-2b(3), Table 5-2
    replaces: ufc_rehab.components_complete
    answers: [C, NC]
    judgement: >
      The table holds the governing deformations and forces of every primary and secondary component, with its
      connections and foundations.

  drift_tolerated:
    title: Story drift at the target displacement
    clause: §5-2b(3), Table 5-2
    replaces: ufc_rehab.drift_tolerated
    judgement: >
      The story drifts are within the limits of TI 809-04 that Table 5-2 cites, and the components that §5-3c names
      tolerate them.
