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

# An ETABS model, as .e2k text or as tables. Each kind of entry has:
#   keywords  The words that start its lines in an .e2k, and `names`, the fields that stand next on those lines.
#   titles    Its tables. The first field is never blank in them.
#   key       The fields that name an entry. Lines and rows that share them are one entry. With no key, each is its own.
#   fields    For each: its settings in an .e2k, its headings in a table, and for a number its unit.
model:
  real_files: >-
    Models of 9.7, 2016, 19 and 22 in skyran1278/thesis, wilterwhite/ingeo-structures, amole-arup/eng_utilities and
    GiorgioBurbanelli89/hekatan-struct, and the tables of points, walls, piers and sections in ingeo-structures.
  checked_against: >-
    The other tables' headings are recalled, or are as public scripts read them. So are the order of the counts in a
    pattern of bars, and the settings for corner bars, added masses, point loads and an object's own modifiers.

  entries:
    grid_system:
      keywords: [GRIDSYSTEM, COORDSYSTEM]
      names: &name [name]
      titles: [Grid Definitions - General]
      key: *name
      fields:
        name: {table: Name}
        type: {e2k: TYPE, table: Type}
        x: {e2k: UX, table: Ux, unit: length}
        y: {e2k: UY, table: Uy, unit: length}
        turn: {e2k: RZ, table: Rz, unit: none}
    grid:
      keywords: [GRID, GENGRID]
      names: [system]
      titles: [Grid Definitions - Grid Lines]
      fields:
        system: {table: Name}
        name: {e2k: LABEL, table: ID}
        axis: {e2k: DIR, table: [Grid Line Type, Line Type]}
        coordinate: {e2k: COORD, table: Ordinate, unit: length}
    material:
      keywords: [MATERIAL]
      names: *name
      titles:
        - Material Properties - General
        - Material Properties - Basic Mechanical Properties
        - Material Properties - Concrete Data
        - Material Properties - Rebar Data
        - Material Properties - Masonry Data
      key: *name
      fields:
        name: {table: [Material, Name]}
        type: {e2k: [DESIGNTYPE, TYPE], table: Type}
        density: {e2k: [WEIGHTPERVOLUME, W], table: Unit Weight, unit: force/length^3}
        fc: {e2k: FC, table: Fc, unit: &stress force/length^2}
        fm: {e2k: FM, table: Fm, unit: *stress}
        fy: {e2k: FY, table: Fy, unit: *stress}
        tie_fy: {e2k: FYS, unit: *stress}
    bar:
      keywords: [REBARDEFINITION]
      names: *name
      titles: [Reinforcing Bar Sizes]
      key: *name
      fields:
        name: {table: Name}
        area: {e2k: AREA, table: Area, unit: length^2}
    frame_section:
      keywords: [FRAMESECTION]
      names: *name
      titles:
        - Frame Section Property Definitions - Summary
        - Frame Section Property Definitions - Concrete Rectangular
        - Frame Section Property Definitions - Concrete Circle
      key: *name
      fields:
        name: {table: Name}
        material: {e2k: MATERIAL, table: Material}
        shape: {e2k: SHAPE, table: Shape}
        depth: {e2k: D, table: [Depth, Diameter, t3], unit: length}
        width: {e2k: B, table: [Width, t2], unit: length}
        flange: {e2k: TF, unit: length}
        web: {e2k: [TW, T], unit: length}
        gap: {e2k: DIS, unit: length}
        area: {e2k: AREA, table: Area, unit: length^2}
        weight_factor: &weight_factor {e2k: WMOD, table: [Weight Modifier, WMod], unit: none}
        mass_factor: &mass_factor {e2k: MMOD, table: [Mass Modifier, MMod], unit: none}
    bars:
      keywords: [CONCRETESECTION]
      names: *name
      titles:
        - Frame Section Property Definitions - Concrete Column Reinforcing
        - Frame Section Property Definitions - Concrete Beam Reinforcing
      key: *name
      fields:
        name: {table: Name}
        material: {e2k: LONGBARMATERIAL, table: [Longitudinal Bar Material, RebarMatL]}
        tie_material: {e2k: CONFINEBARMATERIAL, table: [Tie Bar Material, RebarMatC]}
        purpose: {e2k: DESIGNCHECK, table: [Is Designed?]}
        pattern: {e2k: PATTERN}
        arrangement: {table: [Reinforcement Configuration, ReinfConfig]}
        along_depth: {table: [Number Bars 2-Dir, NumBars2Dir], unit: none}
        along_width: {table: [Number Bars 3-Dir, NumBars3Dir], unit: none}
        round: {table: [Number Bars Circular, NumBarsCirc], unit: none}
        cover: {e2k: COVER, table: [Clear Cover to Ties, Cover], unit: length}
        size: {e2k: REBAR, table: [Longitudinal Bar Size, BarSizeLong]}
        size_area: {e2k: LONGBARAREA, unit: length^2}
        corner: {e2k: CORNERREBAR, table: [Corner Bar Size, BarSizeCorn]}
        corner_area: {e2k: CORNERBARAREA, unit: length^2}
        tie: {table: [Tie Bar Size, BarSizeConf]}
        tie_area: {e2k: CONFINEBARAREA, unit: length^2}
        tie_spacing: {e2k: CONFINEBARSPACING, table: [Tie Bar Spacing, SpacingConf], unit: length}
        legs_2: {e2k: NUMCONFINEBARS2, table: [Number Ties 2-Dir, NumCBars2], unit: none}
        legs_3: {e2k: NUMCONFINEBARS3, table: [Number Ties 3-Dir, NumCBars3], unit: none}
        top_cover: {e2k: COVERTOP, table: Top Cover, unit: length}
        bottom_cover: {e2k: COVERBOTTOM, table: [Bottom Cover, BotCover], unit: length}
        top_start: {e2k: ATI, table: Top I-End Area, unit: length^2}
        top_end: {e2k: ATJ, table: Top J-End Area, unit: length^2}
        bottom_start: {e2k: ABI, table: Bottom I-End Area, unit: length^2}
        bottom_end: {e2k: ABJ, table: Bottom J-End Area, unit: length^2}
    shell_section:
      keywords: [SHELLPROP]
      names: *name
      titles: [Slab Property Definitions, Wall Property Definitions - Specified]
      key: *name
      fields:
        name: {table: Name}
        material: {e2k: [MATERIAL, CONCMATERIAL], table: Material}
        shape: {e2k: [SLABTYPE, DECKTYPE, PROPTYPE], table: Property Type}
        thickness: {e2k: [SLABTHICKNESS, WALLTHICKNESS, TM, DECKSLABDEPTH], table: [Slab Thickness, Wall Thickness], unit: length}
        rib_depth: {e2k: DECKRIBDEPTH, unit: length}
        rib_top: {e2k: DECKRIBWIDTHTOP, unit: length}
        rib_bottom: {e2k: DECKRIBWIDTHBOTTOM, unit: length}
        rib_spacing: {e2k: DECKRIBSPACING, unit: length}
        sheet_weight: {e2k: DECKUNITWEIGHT, unit: *stress}
        weight_factor: *weight_factor
        mass_factor: *mass_factor

    point:
      titles: [Point Object Connectivity]
      key: *name
      fields:
        name: {table: Unique Name}
        story: {table: Story}
        label: {table: [Point Bay, Label]}
        x: {table: X, unit: length}
        y: {table: Y, unit: length}
        z: {table: Z, unit: length}
    frame_ends:
      titles: [Column Object Connectivity, Beam Object Connectivity, Brace Object Connectivity, Null Line Object Connectivity]
      fields:
        name: {table: Unique Name}
        story: {table: Story}
        label: {table: [Column Bay, Beam Bay, Brace Bay, Null Line Bay, Label]}
        start: {table: UniquePtI}
        end: {table: UniquePtJ}
    area_corners:
      titles: [Wall Object Connectivity, Floor Object Connectivity, Null Area Object Connectivity]
      fields:
        name: {table: Unique Name}
        story: {table: Story}
        label: {table: [Wall Bay, Floor Bay, Null Area Bay, Label]}
        corner_1: {table: UniquePt1}
        corner_2: {table: UniquePt2}
        corner_3: {table: UniquePt3}
        corner_4: {table: UniquePt4}
        opening: {table: [Is Opening, Opening]}
    joint:
      keywords: [POINTASSIGN]
      names: &object [label, story]
      titles: [Joint Assignments - Additional Mass]
      key: *object
      fields:
        story: &story {table: Story}
        label: &label {table: Label}
        mass: {e2k: [UXMASS, UXUYMASS, UYMASS], table: [Mass X, Mass UX, Mass X and Y], unit: force-s^2/length}
    frame:
      keywords: [LINEASSIGN]
      names: *object
      titles:
        - Frame Assignments - Section Properties
        - Frame Assignments - Local Axes
        - Frame Assignments - Property Modifiers
        - Frame Assignments - Additional Mass
      key: *object
      fields:
        story: *story
        label: *label
        section: {e2k: SECTION, table: [Section Property, SectProp]}
        angle: {e2k: ANG, table: Angle, unit: none}
        weight_factor: &own_weight_factor {e2k: PROPMODW, table: [Weight Modifier, WeightMod], unit: none}
        mass_factor: &own_mass_factor {e2k: PROPMODM, table: [Mass Modifier, MassMod], unit: none}
        mass: {e2k: [LINEMASS, MASSPERLENGTH, ADDEDMASS], table: [Mass, Added Mass], unit: force-s^2/length^2}
    area:
      keywords: [AREAASSIGN]
      names: *object
      titles:
        - Area Assignments - Section Properties
        - Area Assignments - Pier Labels
        - Area Assignments - Spandrel Labels
        - Area Assignments - Stiffness Modifiers
        - Area Assignments - Additional Mass
      key: *object
      fields:
        story: *story
        label: *label
        section: {e2k: SECTION, table: [Section Property, SectProp]}
        pier: {e2k: PIER, table: Pier Name}
        spandrel: {e2k: SPANDREL, table: Spandrel Name}
        opening: {e2k: OPENING}
        weight_factor: *own_weight_factor
        mass_factor: *own_mass_factor
        mass: {e2k: [AREAMASS, MASSPERAREA, ADDEDMASS], table: [Mass, Added Mass], unit: force-s^2/length^3}

    pattern:
      keywords: [LOADPATTERN]
      names: *name
      titles: [Load Pattern Definitions]
      key: *name
      fields:
        name: {table: Name}
        type: {e2k: TYPE, table: Type}
        own_weight: {e2k: SELFWEIGHT, table: [Self Weight Multiplier, SelfWtMult], unit: none}
    # In 9.x these lines are the patterns, each of which is a case too.
    case:
      keywords: [LOADCASE]
      names: *name
      titles: [Load Case Definitions - Linear Static]
      fields:
        name: {table: Name}
        type: {e2k: TYPE}
        own_weight: {e2k: SELFWEIGHT, unit: none}
        pattern: {e2k: LOADPAT, table: Load Name}
        factor: {e2k: SF, table: Load SF, unit: none}
        shaken: {e2k: ACCEL}
        angle: {e2k: ANGLE, unit: none}
    quake:
      keywords: [SEISMIC]
      names: *name
      key: *name
      fields: {direction: {e2k: DIR}}
    combination:
      keywords: [COMBO]
      names: *name
      titles: [Load Combination Definitions]
      key: *name
      fields: {name: {table: Name}}
    joint_load:
      keywords: [POINTLOAD]
      names: *object
      titles: [Joint Loads Assignments - Force]
      fields:
        story: *story
        label: *label
        pattern: &pattern {e2k: LC, table: Load Pattern}
        type: {e2k: TYPE}
        up: {e2k: FZ, table: FZ, unit: force}
    frame_load:
      keywords: [LINELOAD]
      names: *object
      titles: [Frame Loads Assignments - Distributed, Frame Loads Assignments - Point]
      fields:
        story: *story
        label: *label
        pattern: *pattern
        type: {e2k: TYPE, table: Load Type}
        direction: &direction {e2k: DIR, table: [Direction, Dir]}
        # An .e2k writes a force and a force per length under one word, which its type tells apart.
        value: {e2k: FVAL, unit: force/length}
        force: {e2k: FVAL, table: Force, unit: force}
        first: {e2k: FSTART, table: Force A, unit: force/length}
        last: {e2k: FEND, table: Force B, unit: force/length}
        from: {e2k: RDSTART, table: [Relative Distance A, RelDistA], unit: none}
        to: {e2k: RDEND, table: [Relative Distance B, RelDistB], unit: none}
    area_load:
      keywords: [AREALOAD]
      names: *object
      titles: [Area Load Assignments - Uniform, Area Load Assignments - Uniform Load Sets, Area Load Assignments - Non-uniform]
      fields:
        story: *story
        label: *label
        pattern: *pattern
        type: {e2k: TYPE}
        direction: *direction
        value: {e2k: FVAL, table: Load, unit: *stress}
        set: {e2k: UNIFLOADSET, table: Load Set}
    load_set:
      keywords: [SHELLUNIFORMLOADSET]
      names: *name
      titles: [Shell Uniform Load Sets]
      fields:
        name: {table: Name}
        pattern: {e2k: LOADPAT, table: Load Pattern}
        value: {e2k: VALUE, table: Load Value, unit: *stress}
    mass_source:
      keywords: [MASSSOURCE, MASSOPTIONS, MASSSOURCELOAD]
      names: [name, pattern, factor]
      titles: [Mass Source Definition]
      fields:
        name: {table: Name}
        is_default: {e2k: ISDEFAULT, table: Is Default}
        source: {e2k: SOURCE}
        of_elements: {e2k: INCLUDEELEMENTS, table: [Source Self Mass?, SourceSelf]}
        of_added: {e2k: INCLUDEADDEDMASS, table: [Source Added Mass?, SourceAdded]}
        of_loads: {e2k: INCLUDELOADS, table: [Source Load Patterns?, SourceLoads]}
        pattern: {e2k: LOAD, table: Load Pattern}
        factor: {e2k: FACTOR, table: Multiplier, unit: none}

  # Tables without which a description would lack members or weight. Any one title of each line will do.
  needs:
    - [Point Object Connectivity]
    - [Material Properties - General]
    - [Material Properties - Basic Mechanical Properties]
    - [Load Pattern Definitions]
    - [Area Assignments - Section Properties, Frame Loads Assignments - Distributed]
    - [Area Load Assignments - Uniform, Area Load Assignments - Uniform Load Sets, Frame Loads Assignments - Distributed]

  forces: {n: N, kn: kN, kgf: kgf, kg: kgf, ton: tonf, tonf: tonf, lb: lb, kip: kip}

  # Patterns, which match in any letter case.
  shapes:
    rectangle: (.* - )?(concrete )?rectang\w+|steel plate
    circle: (.* - )?(concrete )?circle|steel rod
    pipe: (steel |concrete )?pipe
    box: (steel |concrete )?(box/)?tube|(concrete )?box
    two_flanges: (steel )?(i/wide flange|channel)
    one_flange: (steel |concrete )?(angle|tee|l)
    two_angles: (steel )?double angle
    # American shapes are named by their pounds to the foot.
    by_weight: (w|m|s|hp|c|mc|wt|mt|st)[\d.]+x(?P<pounds>\d{1,4}(\.\d{1,3})?)
    solid: slab|wall|drop|mat|footing|stiff|plank|.* - specified|slab property definitions
    deck: filled
  downward: grav.*
  upward: (global[ -]?)?z.*
  sideways: (global[ -]?)?[xy].*

  # What an .e2k holds that changes no member and no weight. Anything else that is not read is listed.
  parts_passed_over: >-
    .*(DESIGN|PREFERENCES|OVERWRITES|PROPERTIES|NAMES|FUNCTIONS|PLOTS|CASES|SECTIONS|SECTION LISTS|INFORMATION|HINGE).*|FILE.*|CONTROLS|STORIES|GROUPS|LOG|END.*|ANALYSIS OPTIONS|GENERALIZED DISPLACEMENTS|SECTION CUTS|DIMENSION LINES|TABLE SETS|SPECIAL SEISMIC DATA|LOAD PATTERNS|STATIC LOADS
  settings_passed_over: >-
    .*MESH.*|PROPMOD.*|SPRING.*|DIAPH.*|.*RESTRAINT|.*CONSTRAINT|CARDINAL.*|RIGID|RIGIDZONE|DISCONNECTED|USERJOINT|MINNUMSTA|MAXSTASPC|DESIGN|TRANSFORMSTIFFNESSFOROFFSETS|HINGE|RDISTANCE|LENGTHOFF[IJ]|ANG|UZMASS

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
