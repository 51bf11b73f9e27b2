# Which column of an analysis program's table is which input. docs/buildings.md says how to import one.
#
# Titles and headings match in any letter case, without spaces or punctuation. Where two tables give the same
# input, the one listed first here is taken. No mapping was checked against the programs themselves.
#
# A table:
#   list, row   The list that it fills, and the heading that names each row. The top row comes first.
#   joint       In place of `row`: the heading of the joints, which the import assigns to rows.
#   columns     An input, and its heading or rule. AXIS stands for x and then y, and NUMBER for a row's number.
# A rule:
#   from        The heading, in its spellings.
#   plus        A further heading to add, with `weights` for the two.
#   times       An input of the same row to multiply by.
#   unit        In terms of force and length, for a table with no units row. `none` drops the unit.
#   case        Only the rows of the load case that is chosen for this direction, or of the modal case.
#   only, not   Only the rows whose cell under a heading, if the table has it, does or does not match a pattern.
#   number      The heading that gives NUMBER, and `most`, the last that is taken.
#   across      Of a row's joints in one step: `middle`, which is halfway between the extremes.
#   take        Of several steps: the `greatest` or `least` in size, the `lowest` with its sign, or the `count`.
#               Each choice is the one that errs towards failing.
#   at          `lowest` takes the list's lowest row, as a value of the whole building.
format: 1

axes: [x, y]

# Spellings that the programs use in a units row.
units: {ton: t, Ton: t, Unitless: "", Text: ""}

case: [Output Case, Load Case, Load Case/Combo, Case, Load]
step: [Step Type, Step Number, Step Num, Step Label]

# A load case is taken for the earthquake along AXIS if it is named so, and no other's name starts so.
seismic_case: (eq?|s|seis[a-z]*?|sismo|quake|rs|spec)[ _-]?AXIS

tables:
  - program: ETABS
    titles: [Story Definitions, Story Data]
    checked_against: &scripts The headings in excerpts of public scripts that read this table.
    list: stories
    row: [Story, Name]
    skip: [Base]
    columns:
      height: {from: Height, unit: length}

  - program: ETABS
    titles: [Mass Summary by Story]
    checked_against: *scripts
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      weight: {from: UX, unit: force-s^2/length}

  - program: ETABS
    titles: [Centers of Mass and Rigidity, Center Mass Rigidity]
    checked_against: &observed >-
      The headings and units that components/inputs/etabs_table_bundle.py, in the GitHub repository
      bikenshrestha2024/etabs-opensees-thesis, records from its own exports.
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      weight: {from: Mass X, unit: force-s^2/length}
      mass_center.AXIS: {from: AXISCM, unit: length}
      rigidity_center.AXIS: {from: AXISCR, unit: length}

  - program: ETABS
    titles: [Story Stiffness]
    checked_against: *observed
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      stiffness.AXIS: {from: [Stiff AXIS, Stiffness AXIS], unit: force/length, case: AXIS, take: least}

  - program: ETABS
    titles: [Story Max Over Avg Drifts, Story Max/Avg Drifts]
    checked_against: *observed
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      worse_end_drift.AXIS: {from: Max Drift, unit: length, case: AXIS, only: &along {Direction|Dir: AXIS}, take: greatest}
      other_end_drift.AXIS:
        {from: Avg Drift, plus: Max Drift, weights: [2, -1], unit: length, case: AXIS, only: *along, take: lowest}

  - program: ETABS
    titles: [Diaphragm Max Over Avg Drifts, Diaphragm Max/Avg Drifts]
    checked_against: *observed
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      worse_end_drift.AXIS: {from: Max Drift, times: height, case: AXIS, only: &item {Item: .* AXIS}, take: greatest}
      other_end_drift.AXIS:
        {from: Avg Drift, plus: Max Drift, weights: [2, -1], times: height, case: AXIS, only: *item, take: lowest}

  - program: ETABS
    titles: [Story Drifts]
    checked_against: >-
      The headings in components/inputs/etabs_table_bundle.py of bikenshrestha2024/etabs-opensees-thesis on GitHub,
      and the older printout, with drifts as fractions, in Virk (2010).
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      worse_end_drift.AXIS: {from: [Drift, Max Drift], times: height, case: AXIS, only: *along, take: greatest}

  - program: ETABS
    titles: [Story Max Over Avg Displacements, Story Max Over Avg Disp, Story Max/Avg Displacements]
    checked_against: *observed
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      greatest_displacement.AXIS: {from: Maximum, unit: length, case: AXIS, only: *along, take: greatest}
      average_displacement.AXIS: {from: Average, unit: length, case: AXIS, only: *along, take: least}

  - program: ETABS
    titles: [Story Forces]
    checked_against: >-
      The headings and units in components/inputs/etabs_table_bundle.py of bikenshrestha2024/etabs-opensees-thesis
      on GitHub, and the older printout in Virk (2010).
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      analysis_base_shear.AXIS:
        {from: VAXIS, unit: force, case: AXIS, only: {Location: Bottom}, take: least, at: lowest}

  - program: ETABS
    titles: [Base Reactions]
    checked_against: *scripts
    columns:
      analysis_base_shear.AXIS: {from: FAXIS, unit: force, case: AXIS, take: least}

  - program: SAP2000
    titles: [Base Reactions]
    checked_against: *scripts
    columns:
      analysis_base_shear.AXIS: {from: GlobalFAXIS, unit: force, case: AXIS, take: least}

  - program: ETABS
    titles: [Modal Participating Mass Ratios, Modal Periods and Frequencies]
    checked_against: *observed
    columns:
      imported_modes: {from: Mode, case: modal, number: Mode, most: &most 12, take: count}
      mode_period.modeNUMBER: {from: Period, unit: s, case: modal, number: Mode, most: *most}
      mode_mass_ratio.AXIS.modeNUMBER: {from: UAXIS, case: modal, number: Mode, most: *most}

  - program: SAP2000
    titles: [Modal Participating Mass Ratios, Modal Periods and Frequencies]
    checked_against: *scripts
    columns:
      imported_modes: {from: StepNum, case: modal, number: StepNum, most: *most, take: count}
      mode_period.modeNUMBER: {from: Period, unit: s, case: modal, number: StepNum, most: *most}
      mode_mass_ratio.AXIS.modeNUMBER: {from: UAXIS, case: modal, number: StepNum, most: *most}

  - program: ETABS
    titles: [Diaphragm Center of Mass Displacements, Diaphragm CM Displacements]
    checked_against: >-
      The headings in components/inputs/etabs_table_bundle.py of bikenshrestha2024/etabs-opensees-thesis on GitHub.
      That a modal case's rows have the step type Mode is recalled.
    list: stories
    row: [Story]
    skip: [Base]
    columns:
      mode_shape.AXIS.modeNUMBER:
        {from: UAXIS, unit: none, case: modal, only: &modes {Step Type: Mode}, number: Step Number, most: *most}

  - program: SAP2000
    titles: [Joint Displacements]
    checked_against: >-
      The headings in excerpts of public scripts that read this table. That a modal case's rows have the step type
      Mode is recalled.
    list: stories
    joint: [Joint]
    columns:
      greatest_displacement.x: {from: U1, unit: length, case: x, not: *modes, take: greatest}
      greatest_displacement.y: {from: U2, unit: length, case: y, not: *modes, take: greatest}
      average_displacement.x: {from: U1, unit: length, case: x, not: *modes, across: middle, take: least}
      average_displacement.y: {from: U2, unit: length, case: y, not: *modes, across: middle, take: least}
      mode_shape.x.modeNUMBER:
        {from: U1, unit: none, case: modal, only: *modes, number: StepNum, most: *most, across: middle}
      mode_shape.y.modeNUMBER:
        {from: U2, unit: none, case: modal, only: *modes, number: StepNum, most: *most, across: middle}
