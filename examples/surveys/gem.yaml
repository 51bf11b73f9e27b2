# For the exposure files of GEM's Global Exposure Model. A row stands for many buildings, and goes by its line.
# A taxonomy says less than a building type does, so the types below are assumptions: check them for your country.
format: 1
rules: asce31-tier1

columns:
  BUILDINGS: count
  TAXONOMY:
    - to: building_type
      patterns:                   # the first that fits; floors are taken as stiff
        "CR+PC*": ""              # precast: the taxonomy does not tell tilt-up from frames
        "CR*/LFINF*": C3
        "CR*/LFM*": C1
        "CR*/LWAL*": C2
        "S/LFINF*": S5
        "S/LFM*": S1
        "S/LFBR*": S2
        "MR*/LWAL*": RM2
        "MUR+ADO*": ""            # adobe and rubble stone have no type
        "MUR+STRUB*": ""
        "MUR*/LWAL*": URMA
        "W+WLI*": W1
        "*": ""                   # confined masonry, earth and the rest: not known
    - to: stories
      patterns:
        "*/H:#*": "#"
        "*/HBET:*-#*": "#"        # the top of a range, such as 3-6
        "*": ""                   # no height, or a range with no top
