"""Collate, which mends a stem by the copies of its sound and of the rest, and what it is trained on."""
