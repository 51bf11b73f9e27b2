# Which column of an analysis program's table is which input. docs/imports.md says how to import one.
#
# Titles and headings match in any letter case, without spaces or punctuation. Where two tables give the same
# input from the same load case, the one listed first here is taken. No mapping was checked against the programs
# themselves. `real_files` names the public exports that a mapping has read as they are; one without it has met none.
#
# A table:
#   list, row   The list that it fills, and the heading that names each row.
#   label       The heading of the joints within a row, of which the import may name some.
#   base        For a table with a row for the base, under any name: the lowest row, if what it has under the headings
#               `from` is at most this `share` of the row above, or with `anywhere`, any row that has 0.
#   summed      A heading, and that of its sum from the top down, which show the order of the rows.
#   curve       A rule for the `side` of a curve that the table gives, step by step.
#   joint       In place of `row`: the heading of the joints, which the import assigns to rows.
#   columns     An input, and its heading or rule. AXIS stands for x and then y, ORDINAL for 1 and then 2,
#               and NUMBER for a row's number.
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
#   second      The same for a second import of the table, where `take` does not say.
#   fewest      A row with fewer joints than this gives no value.
#   at          `lowest` takes the list's lowest row, as a value of the whole building.
format: 1

axes: [x, y]

# Spellings that the programs use in a units row.
units: {ton: t, Ton: t, Unitless: "", Text: ""}

case: [Output Case, Load Case, Load Case/Combo, Case, Load]
step_type: [Step Type]
step_number: [Step Number, Step Num]
step_label: [Step Label]

# Under these headings, a table with no column for the step writes it after the case's name, as in PUSH 7 or RSX Max.
# The number is a mode's if the case is named like `modal_case`, or is the import's modal case.
case_with_step: [Load Case/Combo, Load Case, Load]
modal_case: (modal|ritz|eigen).*

# What shows the order of a table's levels. Patterns match a name in small letters, without its spaces.
levels:
  base: Base
  elevation: [Elevation, Z]
  numbered: (?P<noun>story|storey|level|floor|piso|nivel|l|f|)(?P<number>\d{1,3})(st|nd|rd|th)?(f|fl|floor|story|storey)?
  footing: footings?|foundations?|fnd|fdn|raft|pilecap|cimentaci.n|fundaci.n
  bottom: ground(floor)?|gf|basement\d*|plinth
  top: roof|rf|top|terrace|azotea|cubierta|techo
  # Any of these may stand above a level that is named like the top.
  high: .*(roof|top|rf|terrace|azotea|cubierta|techo|penthouse|mumty|tank|parapet|lift|machine|stair|ridge|upper).*|[pr].{0,3}

# Of several columns that could be one side of a curve, one whose heading starts so is taken. PEER's search results
# list the site's spectrum beside the mean of the records.
preferred_series: target p?sa\b

# A load case is taken for the earthquake along AXIS if it is named so, and no other's name starts so.
seismic_case: (eq?|s|seis[a-z]*?|sismo|quake|rs|spec)[ _-]?AXIS

# The table that names the program which wrote a file. Traces give that name in place of a mapping's.
program: {titles: [Program Control], row: [ProgramName], columns: {version: {from: Version}}}

# Forces of members. A table has:
#   row       The heading of the story, or of the member if there are no stories.
#   member    The heading of the member's label, and `unique`, that of a name which the engineer may have given it.
#   station   The heading of the distance along the whole member, or of a word among the `ends`.
#   kinds     The kinds of section that its members can have.
forces:
  P: {from: P, unit: force}
  V2: {from: V2, unit: force}
  V3: {from: V3, unit: force}
  M2: {from: M2, unit: force-length}
  M3: {from: M3, unit: force-length}

ends: {bottom: 0, left: 0, top: 1, right: 1}

member_forces:
  - program: ETABS
    titles: [Element Forces - Columns, Column Forces]
    real_files: &ingeo Workbooks of ETABS 22 in wilterwhite/ingeo-structures on GitHub, which hold only combinations.
    checked_against: &older The files above. The titles and headings of ETABS 2016 and 9 are recalled.
    row: [Story]
    member: [Column]
    unique: [Unique Name]
    station: [Station, Loc]
    kinds: [column]

  - program: ETABS
    titles: [Element Forces - Beams, Beam Forces]
    real_files: *ingeo
    checked_against: *older
    row: [Story]
    member: [Beam]
    unique: [Unique Name]
    station: [Station, Loc]
    kinds: [beam, spandrel]

  - program: ETABS
    titles: [Element Forces - Braces, Brace Forces]
    checked_against: Taken to be laid out as the table of columns is.
    row: [Story]
    member: [Brace]
    unique: [Unique Name]
    station: [Station, Loc]
    kinds: []

  - program: ETABS
    titles: [Pier Forces]
    real_files: *ingeo
    checked_against: *older
    row: [Story]
    member: [Pier]
    station: [Location, Loc]
    kinds: [wall, masonry, infill]

  - program: ETABS
    titles: [Spandrel Forces]
    real_files: *ingeo
    checked_against: *older
    row: [Story]
    member: [Spandrel]
    station: [Location, Loc]
    kinds: [spandrel]

  - program: SAP2000
    titles: [Element Forces - Frames]
    checked_against: The headings are recalled.
    row: [Frame]
    member: [Frame]
    station: [Station]
    kinds: [column, beam, spandrel, wall]

# What a load case is, where the import does not say. Patterns match the whole name or type, in any letter case.
load_cases:
  type: [Case Type]
  # By the type of the case. The first that matches holds.
  types:
    combination: .*comb.*
    spectrum: .*spec.*
    other: .*(modal|ritz|eigen|hist|buckl|non|staged|hyper|moving|steady|psd).*
  # By the type of its load pattern, where a model is imported too.
  patterns:
    dead: (super ?)?dead
    live: (reduc\w* ?|roof ?)?live
    snow: snow
    other: wind|notional|temperature|prestress.*
  # By its name. A quake's is `seismic_case`, and then `seismic_suffix`.
  names:
    combination: (u?dcon|dstl|dwal|dslb|comb|env|uls|sls).*|.*\d\.\d+ ?\*? ?[a-z]+ ?[-+].*|.*[-+] ?\d\.\d+ ?\*? ?[a-z].*|\d\.\d+ ?[a-z]+
    dead: (d|dl|sd|sdl|sidl|sw|ff|self[ _-]?weight|(super(imposed)?[ _-]?)?dead([ _-]?load)?|(floor[ _-]?)?finish(es)?|partitions?)([ _-]?\d+)?
    live: (l|ll|lr|llr|rll|(roof[ _-]?|reducible[ _-]?)?live([ _-]?(load|roof))?)([ _-]?\d+)?
    snow: snow([ _-]?load)?([ _-]?\d+)?
    other: (modal|ritz|eigen|wind|push|~).*|wl?[ _-]?[xy]([^a-z].*|[pn])?
  seismic_suffix: ([pn]|e|ecc|pos|neg|static|dynamic)?([^a-z].*)?

tables:
  - program: ETABS
    titles: [Story Definitions, Story Data]
    real_files: >-
      Story Data and .e2k models of 9.7 and 2016 in skyran1278/thesis, and an .e2k of ETABS 22 in
      wilterwhite/ingeo-structures, both on GitHub.
    checked_against: &scripts The headings in excerpts of public scripts that read this table.
    list: stories
    row: [Story, Name]
    base: {from: [Height], anywhere: yes}
    columns:
      height: {from: Height, unit: length}

  - program: ETABS
    titles: [Mass Summary by Story]
    real_files: &thesis Workbooks of ETABS 2016 in skyran1278/thesis on GitHub.
    checked_against: *scripts
    list: stories
    row: [Story]
    base: {from: [UX], share: 0.33}
    columns:
      weight: {from: UX, unit: force-s^2/length, second: greatest}

  - program: ETABS
    titles: [Centers of Mass and Rigidity, Center Mass Rigidity]
    checked_against: &observed >-
      The headings and units that components/inputs/etabs_table_bundle.py, in the GitHub repository
      bikenshrestha2024/etabs-opensees-thesis, records from its own exports.
    list: stories
    row: [Story]
    summed: [Mass X, [Cum Mass X, Cumulative X]]
    columns:
      weight: {from: Mass X, unit: force-s^2/length, second: greatest}
      mass_center.AXIS: {from: AXISCM, unit: length}
      rigidity_center.AXIS: {from: AXISCR, unit: length}

  - program: ETABS
    titles: [Story Stiffness]
    checked_against: *observed
    list: stories
    row: [Story]
    columns:
      stiffness.AXIS: {from: [Stiff AXIS, Stiffness AXIS], unit: force/length, case: AXIS, take: least}

  - program: ETABS
    titles: [Story Max Over Avg Drifts, Story Max/Avg Drifts]
    checked_against: *observed
    list: stories
    row: [Story]
    columns:
      worse_end_drift.AXIS:
        {from: Max Drift, unit: length, case: AXIS, only: &along {Direction|Dir|Item: "(max drift )?AXIS"}, take: greatest}
      other_end_drift.AXIS:
        {from: Avg Drift, plus: Max Drift, weights: [2, -1], unit: length, case: AXIS, only: *along, take: lowest}

  - program: ETABS
    titles: [Diaphragm Max Over Avg Drifts, Diaphragm Max/Avg Drifts]
    checked_against: *observed
    list: stories
    row: [Story]
    columns:
      worse_end_drift.AXIS: {from: Max Drift, times: height, case: AXIS, only: &item {Item: .* AXIS}, take: greatest}
      other_end_drift.AXIS:
        {from: Avg Drift, plus: Max Drift, weights: [2, -1], times: height, case: AXIS, only: *item, take: lowest}

  - program: ETABS
    titles: [Story Drifts]
    real_files: *thesis
    checked_against: >-
      The headings in components/inputs/etabs_table_bundle.py of bikenshrestha2024/etabs-opensees-thesis on GitHub,
      and the older printout, with drifts as fractions, in Virk (2010).
    list: stories
    row: [Story]
    columns:
      worse_end_drift.AXIS: {from: [Drift, Max Drift], times: height, case: AXIS, only: *along, take: greatest}

  - program: ETABS
    titles: [Story Max Over Avg Displacements, Story Max Over Avg Disp, Story Max/Avg Displacements]
    real_files: *thesis
    checked_against: *observed
    list: stories
    row: [Story]
    base: {from: [Maximum], share: 0}
    curve: {side: x, from: Average, only: *along}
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
    curve: {side: y, from: VAXIS, only: {Location: Bottom}}
    columns:
      analysis_base_shear.AXIS:
        {from: VAXIS, unit: force, case: AXIS, only: {Location: Bottom}, take: least, at: lowest}

  - program: ETABS
    titles: [Base Reactions]
    real_files: *thesis
    checked_against: *scripts
    curve: {side: y, from: FAXIS}
    columns:
      analysis_base_shear.AXIS: {from: FAXIS, unit: force, case: AXIS, take: least}

  - program: SAP2000
    titles: [Base Reactions]
    checked_against: *scripts
    curve: {side: y, from: GlobalFAXIS}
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
    real_files: *thesis
    checked_against: >-
      The headings in components/inputs/etabs_table_bundle.py of bikenshrestha2024/etabs-opensees-thesis on GitHub.
      That a modal case's rows have the step type Mode is recalled.
    list: stories
    row: [Story]
    curve: {side: x, from: UAXIS}
    columns:
      mode_shape.AXIS.modeNUMBER:
        {from: UAXIS, unit: none, case: modal, only: &modes {Step Type: Mode}, number: Step Number, most: *most}

  - program: ETABS
    titles: [Joint Displacements]
    real_files: *thesis
    checked_against: The files above, and a description of the headings that ETABS 21 and 22 write.
    list: stories
    row: [Story]
    label: [Label]
    base: {from: [UX, UY], share: 0}
    curve: {side: x, from: UAXIS}
    columns:
      greatest_displacement.AXIS: {from: UAXIS, unit: length, case: AXIS, not: *modes, fewest: 2, take: greatest}
      average_displacement.AXIS:
        {from: UAXIS, unit: length, case: AXIS, not: *modes, fewest: 2, across: middle, take: least}
      mode_shape.AXIS.modeNUMBER:
        {from: UAXIS, unit: none, case: modal, only: *modes, number: Step Number, most: *most, across: middle}

  - program: SAP2000
    titles: [Joint Displacements]
    checked_against: >-
      The headings in excerpts of public scripts that read this table. That a modal case's rows have the step type
      Mode is recalled.
    list: stories
    joint: [Joint]
    curve: {side: x, from: UORDINAL}
    columns:
      greatest_displacement.AXIS: {from: UORDINAL, unit: length, case: AXIS, not: *modes, take: greatest}
      average_displacement.AXIS: {from: UORDINAL, unit: length, case: AXIS, not: *modes, across: middle, take: least}
      mode_shape.AXIS.modeNUMBER:
        {from: UORDINAL, unit: none, case: modal, only: *modes, number: StepNum, most: *most, across: middle}
