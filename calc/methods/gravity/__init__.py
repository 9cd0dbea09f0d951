"""Gravity quay walls, per unit length: the study of their density, and their four conditions of stability."""
