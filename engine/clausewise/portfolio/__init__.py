"""Screens inventories of many buildings, with the same evaluator that checks one."""
