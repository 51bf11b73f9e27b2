format: 1
name: Drawings
title: A building as it is drawn
note: >
  Takes off weights, areas, stiffnesses and details from a building's sections and members, and fills the inputs that
  the codes ask for. It follows no single document, and counts only for a building that lists sections or members.
