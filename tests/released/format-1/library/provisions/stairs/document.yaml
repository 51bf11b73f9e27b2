format: 1
name: Stair Code
title: An invented code for stairs, which shows that the engine knows no field
