"""Simulates the hints that people give."""
