# Which column of an analysis program's table is which input.
#
# Headings match in any letter case, without spaces or punctuation. Where two tables give the same input,
# the one listed first here is taken. No mapping was checked against the programs themselves.
format: 1

# Spellings that the programs use in a units row.
units: {ton: t, Ton: t, Unitless: "", Text: "", Tonf-s2/m: tonf-s^2/m}

# A load case that is taken for the earthquake along LABEL, if it is the only such one.
seismic_case: (eq?|s|seis\w*|sismo|quake|rs|spec)[ _-]?LABEL[+-]?

tables:
  - program: ETABS
    titles: [Story Definitions, Story Data]
    checked_against: The headings that several public scripts read from these exports.
    list: stories
    order: top first
    row: [Story, Name]
    skip: [Base]
    columns:
      height: Height

  - program: ETABS
    titles: [Mass Summary by Story]
    checked_against: The headings that several public scripts read from these exports.
    list: stories
    order: top first
    row: [Story]
    skip: [Base]
    columns:
      weight: UX

  - program: ETABS
    titles: [Centers of Mass and Rigidity, Center Mass Rigidity]
    checked_against: The headings and units rows listed in public scripts; for version 9, Virk (2010), Table B.2.
    list: stories
    order: top first
    row: [Story, Level]
    skip: [Base]
    columns:
      weight: [Mass X]
      mass_center.x: [XCM, CMX]
      mass_center.y: [YCM, CMY]
      rigidity_center.x: [XCR, CRX]
      rigidity_center.y: [YCR, CRY]

  - program: ETABS
    titles: [Story Stiffness]
    checked_against: The headings and units rows listed in public scripts.
    list: stories
    order: top first
    row: [Story]
    skip: [Base]
    case: &case [Output Case, Load Case, Load Case/Combo, Load]
    columns:
      stiffness.x: {from: [Stiff X, Stiffness X], case: x, take: least}
      stiffness.y: {from: [Stiff Y, Stiffness Y], case: y, take: least}
