format: 1
name: Common inputs
title: The description of a building that every document shares
