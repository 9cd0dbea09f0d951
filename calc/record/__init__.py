"""The record of a calculation: its steps and checks, their printed digits, and its form as data."""
