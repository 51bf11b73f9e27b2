format: 1
name: Coverage of member actions
title: Whether a table of member actions reaches every story, direction and component of a building
note: >
  No publication. The standards ask that every component be evaluated, and these devices of the library test
  that a table could do so. They cannot tell whether a row is the one that governs.
